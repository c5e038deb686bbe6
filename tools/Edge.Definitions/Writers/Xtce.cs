using System.Xml.Linq;
using Edge.Definitions.Model;

namespace Edge.Definitions.Writers;

/// <summary>The parts of XTCE 1.2 that telemetry and commands share.</summary>
internal static class Xtce
{
    private static readonly XNamespace Schema = "http://www.omg.org/spec/XTCE/20180204";

    /// <summary>Null content is left out.</summary>
    public static XElement Tag(string name, params object?[] content) => new(Schema + name, content);

    public static XAttribute? With(string name, object? value) => value is null ? null : new(name, value);

    public static XElement Named(string tag, string name, string? description, params object?[] content) =>
        Tag(tag, With("name", name), With("shortDescription", description), content);

    /// <summary>Keeps one of each. Two that differ under one name are an error.</summary>
    public static XElement Set(string tag, IEnumerable<XElement> members) =>
        Tag(tag, members.DistinctBy(member => $"{member}").ToDictionary(member => member.Attribute("name")!.Value).Values);

    /// <param name="role">Parameter or Argument.</param>
    /// <param name="name">Of the type in the file.</param>
    /// <param name="type">What it describes.</param>
    /// <param name="check">What goes within its encoding.</param>
    public static XElement TypeOf(string role, string name, FieldType type, XElement? check = null)
    {
        XElement? unit = type.Unit is null ? null : Tag("UnitSet", Tag("Unit", type.Unit));
        XElement encoding = Tag(
            "IntegerDataEncoding", With("sizeInBits", type.Bits), With("encoding", type.Signed ? "twosComplement" : "unsigned"), check,
            type.Scale is double scale
                ? Tag("DefaultCalibrator", Tag("PolynomialCalibrator", type.Offset == 0 ? null : Term(type.Offset, 0), Term(scale, 1)))
                : null);
        XElement range = Tag("ValidRange", With("minInclusive", type.Limits.Least), With("maxInclusive", type.Limits.Most));
        return type switch
        {
            _ when type == FieldType.Flag => Named($"Boolean{role}Type", name, null, encoding),
            { Labels: { } labels } => Named($"Enumerated{role}Type", name, null, encoding, Tag(
                "EnumerationList", labels.Select(each => Tag("Enumeration", With("value", each.Value), With("label", each.Label))))),
            { Scale: not null } => Named($"Float{role}Type", name, null, With("sizeInBits", 64), unit, encoding),
            _ => Named(
                $"Integer{role}Type", name, null, With("signed", type.Signed), unit, encoding,
                role == "Argument" ? Tag("ValidRangeSet", range) : type.Range is null ? null : range),
        };
    }

    private static XElement Term(double coefficient, int exponent) =>
        Tag("Term", With("coefficient", coefficient), With("exponent", exponent));
}
