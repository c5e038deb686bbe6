using System.Globalization;
using System.Xml.Linq;

namespace Edge.Link.Tests.Definitions;

/// <summary>Builds frames as the XTCE file alone says to, and then appends the CRC as Yamcs's postprocessor does.</summary>
internal sealed class XtceCommand(string name)
{
    /// <summary>The base first.</summary>
    private readonly XElement[] _lineage = [.. Lineage(name)];

    public XElement Argument(string? argument) =>
        _lineage.SelectMany(command => command.All("Argument")).Single(found => found.Text("name") == argument);

    public XElement TypeOf(string? argument) => XtceDocument.Named("ArgumentTypeSet", Argument(argument).Text("argumentTypeRef"));

    public (long Least, long Most) RangeOf(string argument)
    {
        XElement type = TypeOf(argument);
        return type.One("ValidRange") is { } range
            ? (range.Integer("minInclusive"), range.Integer("maxInclusive"))
            : (type.Labels().Values.Min(), type.Labels().Values.Max());
    }

    /// <param name="arguments">Numbers or labels. Those left out take their initial values.</param>
    public byte[] Build(params (string Name, object Value)[] arguments)
    {
        string bits = "";
        foreach (XElement entry in _lineage.SelectMany(command => command.One("EntryList")!.Elements()))
        {
            if (entry.Text("binaryValue") is string hex)
            {
                bits += XtceDocument.ToBits(Convert.FromHexString(hex))[^(int)entry.Integer("sizeInBits")..];
                continue;
            }

            string? argument = entry.Text("argumentRef");
            XElement type = TypeOf(argument);
            object given = arguments.SingleOrDefault(pair => pair.Name == argument).Value ?? Argument(argument).Text("initialValue")!;
            long value = given is string label && type.Labels().TryGetValue(label, out long labelled)
                ? labelled
                : Convert.ToInt64(given, CultureInfo.InvariantCulture);
            bits += $"{value:B64}"[^(int)type.One("IntegerDataEncoding")!.Integer("sizeInBits")..];
        }

        bits += $"{XtceDocument.Root.One("CRC")!.Crc(bits):B16}";
        return [.. XtceDocument.Marker, .. XtceDocument.ToBytes(bits)];
    }

    private static IEnumerable<XElement> Lineage(string? name)
    {
        XElement command = XtceDocument.Named("MetaCommandSet", name);
        return command.One("BaseMetaCommand") is { } parent ? [.. Lineage(parent.Text("metaCommandRef")), command] : [command];
    }
}
