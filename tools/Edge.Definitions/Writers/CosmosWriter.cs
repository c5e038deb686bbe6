using Edge.Definitions.Model;
using Edge.Definitions.Packets;

namespace Edge.Definitions.Writers;

/// <summary>
/// Writes OpenC3 COSMOS's own definitions. It has no inheritance, so each packet is written whole. It tells packets apart only
/// by raw values that are equal, and takes the first that fits, so a negated condition is left to the order.
/// </summary>
internal static class CosmosWriter
{
    private const string Target = "EDGE_RO";

    public static string Write(PacketLayout root) => Text(Packets(root, [], []));

    public static string Write(Telecommand[] commands) => Text(commands.SelectMany(Command));

    private static string Text(IEnumerable<string> lines) => $"# {DefinitionFiles.Origin}\n{string.Join('\n', lines)}\n";

    private static string Quoted(string? description) => description is null ? "" : $" \"{description.Replace('"', '\'')}\"";

    private static string Place(PacketField field, int offset) =>
        $"{field.Name} {offset} {field.Type.Bits} {(field.Type.Signed ? "INT" : "UINT")}";

    private static IEnumerable<string> Packets(PacketLayout layout, PacketEntry[] before, FieldMatch[] known)
    {
        PacketEntry[] entries = [.. before, .. layout.Entries];
        FieldMatch[] matches = layout.Negated ? known : [.. known, .. layout.When];
        return layout.Variants.Length > 0
            ? layout.Variants.SelectMany(variant => Packets(variant, entries, matches))
            : Packet(layout, entries, matches);
    }

    private static List<string> Packet(PacketLayout layout, PacketEntry[] entries, FieldMatch[] matches)
    {
        List<string> lines = ["", $"TELEMETRY {Target} {layout.Name} BIG_ENDIAN{Quoted(layout.Description)}"];
        bool mayBeShort = entries.Any(entry => entry is PacketField { IsAddition: true });
        lines.AddRange(mayBeShort ? ["  ALLOW_SHORT"] : []);
        int offset = 0;
        foreach (PacketField field in entries.OfType<PacketField>())
        {
            lines.Add(matches.SingleOrDefault(match => match.Field.Name == field.Name) is { } identity
                ? $"  ID_ITEM {Place(field, offset)} {identity.Value}{Quoted(field.Description)}"
                : $"  ITEM {Place(field, offset)}{Quoted(field.Description)}");
            lines.AddRange(Meaning(field.Type, matches.Where(match => match.Field.Name == field.Name).Select(match => match.Value)));
            offset += field.Type.Bits;
        }

        PacketTail? tail = entries.OfType<PacketTail>().SingleOrDefault();
        int crcOffset = mayBeShort || tail is not null ? -SpacePacket.Crc.Type.Bits : offset;
        lines.AddRange(tail is null ? [] : [$"  ITEM {tail.Name} {offset} {crcOffset} BLOCK{Quoted(tail.Description)}"]);
        lines.Add($"  ITEM {Place(SpacePacket.Crc, crcOffset)}{Quoted(SpacePacket.Crc.Description)}");

        // COSMOS warns of an overlap wherever an item that counts from the end follows one that does not.
        lines.AddRange(mayBeShort ? ["    OVERLAP"] : []);
        return lines;
    }

    private static List<string> Command(Telecommand command)
    {
        List<string> lines = ["", $"COMMAND {Target} {command.Name} BIG_ENDIAN{Quoted(command.Description)}"];
        if (command.Hazard is not null)
        {
            lines.Add($"  HAZARDOUS{Quoted(command.Hazard)}");
        }

        int offset = 0;
        PacketField crc = SpacePacket.Crc with { Default = 0, Description = "The interface's CrcProtocol fills it in" };
        foreach (PacketField field in Telecommands.Header.Concat(command.Fields).Append(crc))
        {
            (long least, long most) = field.Fixed is long only ? (only, only) : field.Type.Limits;
            string keyword = field.Fixed is null ? "PARAMETER" : "ID_PARAMETER";
            lines.Add($"  {keyword} {Place(field, offset)} {least} {most} {field.Default ?? least}{Quoted(field.Description)}");
            lines.AddRange(field.Fixed is null ? Meaning(field.Type, []) : []);
            lines.AddRange(field is { Fixed: null, Default: null } ? ["    REQUIRED"] : []);
            offset += field.Type.Bits;
        }

        return lines;
    }

    /// <param name="type">Of the item.</param>
    /// <param name="identity">The one value that it has in this packet, if so.</param>
    private static IEnumerable<string> Meaning(FieldType type, IEnumerable<long> identity)
    {
        foreach ((string label, long value) in (type.Labels ?? []).Where(each => identity.All(only => only == each.Value)))
        {
            yield return $"    STATE {label} {value}";
        }

        if (type.Scale is double scale)
        {
            yield return $"    POLY_READ_CONVERSION {type.Offset} {scale}";
        }

        if (type.Unit is string unit)
        {
            yield return $"    UNITS {unit} {unit}";
        }
    }
}
