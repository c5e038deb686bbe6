using System.Xml.Linq;
using Edge.Definitions.Model;
using Edge.Definitions.Packets;
using Edge.Link.Framing;
using static Edge.Definitions.Writers.Xtce;

namespace Edge.Definitions.Writers;

/// <summary>Writes the XTCE file, within what Yamcs reads.</summary>
internal static class XtceWriter
{
    public static string Write(PacketLayout root, FlagGroup[] groups, Telecommand[] commands)
    {
        XElement system = Named(
            "SpaceSystem", "EdgeRo", null,
            Tag(
                "LongDescription",
                "The packets of the edge-ro payload, as link.md describes them. On the link, each follows the SyncMarker. "
                + "A command ends here before its CRC, which the sender appends: see mission-control.md."),
            Tag("AncillaryDataSet", Named("AncillaryData", "SyncMarker", null, $"{Frame.Marker:X8}")),
            Tag("Header", With("version", Frame.FormatVersion), With("validationStatus", "Working")),
            new XtceTelemetry().Describe(root, groups),
            Describe(commands));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- {DefinitionFiles.Origin} -->\n{system}\n".ReplaceLineEndings("\n");
    }

    /// <summary>Yamcs looks for an entry's argument only in the entry's own command, and computes no CRC within a command.</summary>
    private static XElement Describe(Telecommand[] commands) => Tag(
        "CommandMetaData",
        Set("ArgumentTypeSet", Arguments([.. Telecommands.Header, .. commands.SelectMany(command => command.Fields)])
            .Select(field => TypeOf("Argument", TypeName(field), field.Type))),
        Tag(
            "MetaCommandSet",
            Named("MetaCommand", "Command", null, With("abstract", true), Body("CommandHeader", Telecommands.Header, null)),
            commands.Select(command => Named(
                "MetaCommand", command.Name, command.Description,
                Tag("BaseMetaCommand", With("metaCommandRef", "Command")),
                Body(command.Name + "Packet", command.Fields, Tag("BaseContainer", With("containerRef", "CommandHeader"))),
                command.Hazard is null
                    ? null
                    : Tag("DefaultSignificance", With("reasonForWarning", command.Hazard), With("consequenceLevel", "critical"))))));

    private static XElement?[] Body(string container, PacketField[] fields, XElement? parent) =>
    [
        Arguments(fields).Any() ? Tag("ArgumentList", Arguments(fields).Select(Argument)) : null,
        Named("CommandContainer", container, null, Tag("EntryList", fields.Select(Entry)), parent),
    ];

    private static IEnumerable<PacketField> Arguments(PacketField[] fields) => fields.Where(field => field.Fixed is null);

    private static string TypeName(PacketField argument) => argument.Type.Name + "ArgumentType";

    private static XElement Argument(PacketField field) => Named(
        "Argument", field.Name, field.Description, With("argumentTypeRef", TypeName(field)),
        field.Default is long value ? With("initialValue", field.Type.LabelOf(value) ?? (object)value) : null);

    private static XElement Entry(PacketField field) => field.Fixed is long value
        ? Named("FixedValueEntry", field.Name, null,
            With("binaryValue", $"{value:X16}"[^((field.Type.Bits + 7) / 8 * 2)..]), With("sizeInBits", field.Type.Bits))
        : Tag("ArgumentRefEntry", With("argumentRef", field.Name));
}
