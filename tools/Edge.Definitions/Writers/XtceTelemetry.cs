using System.Xml.Linq;
using Edge.Definitions.Model;
using Edge.Definitions.Packets;
using static Edge.Definitions.Writers.Xtce;

namespace Edge.Definitions.Writers;

/// <summary>The telemetry of the XTCE file. It gathers types and parameters as it walks the packets.</summary>
internal sealed class XtceTelemetry
{
    private readonly List<XElement> _types = [];
    private readonly List<XElement> _parameters = [];
    private readonly List<XElement> _containers = [];

    public XElement Describe(PacketLayout root, FlagGroup[] groups)
    {
        Add(root, null, 0);
        XElement[] algorithms = [.. groups.Select(Algorithm)];
        return Tag(
            "TelemetryMetaData", Set("ParameterTypeSet", _types), Set("ParameterSet", _parameters), Set("ContainerSet", _containers),
            Set("AlgorithmSet", algorithms));
    }

    private static XAttribute? Reference(PacketField field) => With("parameterRef", field.Name);

    private static XAttribute? Raw() => With("useCalibratedValue", false);

    private static XElement Comparison(PacketField field, long value, string? comparison = null) =>
        Tag("Comparison", Reference(field), With("comparisonOperator", comparison), With("value", value), Raw());

    private static XElement Dynamic(PacketField field, XElement? adjustment = null) =>
        Tag("DynamicValue", Tag("ParameterInstanceRef", Reference(field)), adjustment);

    private static XElement Criteria(PacketLayout layout) => layout switch
    {
        { When: [var only] } => Comparison(only.Field, only.Value, layout.Negated ? "!=" : null),
        { Negated: false } => Tag("ComparisonList", layout.When.Select(match => Comparison(match.Field, match.Value))),
        _ => Tag("BooleanExpression", Tag("ORedConditions", layout.When.Select(match => Tag(
            "Condition", Tag("ParameterInstanceRef", Reference(match.Field), Raw()), Tag("ComparisonOperator", "!="),
            Tag("Value", match.Value))))),
    };

    /// <summary>A container comes before those within it, since Yamcs takes the first that has no base for the root.</summary>
    private void Add(PacketLayout layout, PacketLayout? parent, int bitsBefore)
    {
        XElement entries = Tag("EntryList");
        _containers.Add(Named(
            "SequenceContainer", layout.Name, layout.Description, layout.Variants.Length > 0 ? With("abstract", true) : null, entries,
            parent is null
                ? null : Tag("BaseContainer", With("containerRef", parent.Name), Tag("RestrictionCriteria", Criteria(layout)))));
        foreach (PacketEntry entry in layout.Variants.Length > 0 ? layout.Entries : [.. layout.Entries, SpacePacket.Crc])
        {
            entries.Add(Entries(entry, bitsBefore));
            bitsBefore += (entry as PacketField)?.Type.Bits ?? 0;
        }

        Array.ForEach(layout.Variants, variant => Add(variant, layout, bitsBefore));
    }

    private XElement[] Entries(PacketEntry entry, int bitsBefore) => entry switch
    {
        PacketField field => [Entry(field, bitsBefore)],
        EntryGroup group => [Entry(group)],
        PacketTail { Groups: [] } tail => [Entry(tail, bitsBefore)],
        _ => [.. ((PacketTail)entry).Groups.Select(Entry)],
    };

    private XElement Entry(PacketField field, int bitsBefore)
    {
        Declare(field);
        int leastLength = SpacePacket.LengthFor(bitsBefore + field.Type.Bits);
        return Tag(
            "ParameterRefEntry", Reference(field),
            field.IsAddition ? Tag("IncludeCondition", Comparison(SpacePacket.Length, leastLength, ">=")) : null);
    }

    private XElement Entry(EntryGroup group)
    {
        XElement entries = Tag("EntryList");
        _containers.Add(Named("SequenceContainer", group.Name, null, With("abstract", true), entries));
        entries.Add(group.Entries.SelectMany(entry => Entries(entry, 0)));
        return Tag(
            "ContainerRefEntry", With("containerRef", group.Name),
            group.Times is null ? null : Tag("RepeatEntry", Tag("Count", Dynamic(group.Times))),
            group.If is null ? null : Tag("IncludeCondition", Comparison(group.If, 1)));
    }

    private XElement Entry(PacketTail tail, int bitsBefore)
    {
        XElement bits = Dynamic(
            SpacePacket.Length, Tag("LinearAdjustment", With("slope", 8), With("intercept", -8 * SpacePacket.LengthFor(bitsBefore))));
        _types.Add(Named("BinaryParameterType", tail.Name + "Type", null, Tag("BinaryDataEncoding", Tag("SizeInBits", bits))));
        _parameters.Add(Named("Parameter", tail.Name, tail.Description, With("parameterTypeRef", tail.Name + "Type")));
        return Tag("ParameterRefEntry", With("parameterRef", tail.Name));
    }

    private void Declare(PacketField field, XElement? properties = null)
    {
        string type = field.Type.Name + "Type";
        XElement crc = Tag("ErrorDetectCorrect", Tag(
            "CRC", With("width", 16), With("bitsFromReference", 0), With("reference", "start"),
            Tag("Polynomial", "1021"), Tag("InitRemainder", "FFFF"), Tag("FinalXOR", "0000")));
        _types.Add(TypeOf("Parameter", type, field.Type, field == SpacePacket.Crc ? crc : null));
        _parameters.Add(Named("Parameter", field.Name, field.Description, With("parameterTypeRef", type), properties));
    }

    /// <summary>
    /// An entry that overlaps the flags would be shorter, but a reader that ignores locations would misread all after it.
    /// </summary>
    private XElement Algorithm(FlagGroup group)
    {
        static XElement Operand(PacketField flag) => Tag("ParameterInstanceRefOperand", Reference(flag), Raw());
        Declare(group.Whole, Tag("ParameterProperties", With("dataSource", "derived")));
        return Named("MathAlgorithm", group.Whole.Name + "Sum", null, Tag(
            "MathOperation", With("outputParameterRef", group.Whole.Name), Operand(group.Flags[0]),
            group.Flags[1..].Select(flag =>
                new[] { Tag("ValueOperand", 2), Tag("Operator", "*"), Operand(flag), Tag("Operator", "+") }),
            Tag("TriggerSet", Tag("OnParameterUpdateTrigger", Reference(group.Flags[^1])))));
    }
}
