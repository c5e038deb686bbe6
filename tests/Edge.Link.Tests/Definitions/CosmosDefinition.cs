using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Link.Tests.Definitions;

/// <summary>A packet of docs/cosmos, with the keywords as COSMOS's PacketConfig takes them. It knows nothing of the product.</summary>
internal sealed partial class CosmosDefinition(string name)
{
    public static List<CosmosDefinition> Telemetry { get; } = Read("tlm.txt", "TELEMETRY", "ITEM");

    public static List<CosmosDefinition> Commands { get; } = Read("cmd.txt", "COMMAND", "PARAMETER");

    public string Name => name;

    public bool AllowsShort { get; private set; }

    public bool IsHazardous { get; private set; }

    public List<CosmosItem> Items { get; } = [];

    /// <summary>Of packets in the order of their file, COSMOS takes the first whose identifying items all have their values.</summary>
    public static CosmosDefinition Identify(List<CosmosDefinition> packets, string bits) =>
        packets.First(packet => packet.Items.All(item => item.Identity is null || item.Read(bits)?.Raw == item.Identity));

    /// <summary>With the CRC that the interface's CrcProtocol writes.</summary>
    public byte[] Build(params (string Name, object Value)[] arguments)
    {
        string bits = "";
        foreach (CosmosItem item in Items)
        {
            object? given = item.Identity is null ? arguments.SingleOrDefault(pair => pair.Name == item.Name).Value : null;
            Assert.Equal((bits.Length, false), (item.Offset, given is null && item.IsRequired));
            long value = item.Name == "Crc" ? XtceDocument.Root.One("CRC")!.Crc(bits)
                : given is string label ? item.States[label]
                : Convert.ToInt64(given ?? item.Default, CultureInfo.InvariantCulture);
            bits += $"{value:B64}"[^item.Bits..];
        }

        return [.. XtceDocument.Marker, .. XtceDocument.ToBytes(bits)];
    }

    private static List<CosmosDefinition> Read(string file, string packetKeyword, string itemKeyword)
    {
        List<CosmosDefinition> packets = [];
        foreach (string line in File.ReadLines(Path.Combine(Repository.Root, "docs", "cosmos", file))
            .Where(line => line is not ("" or ['#', ..])))
        {
            string[] words = [.. Word().Matches(line).Select(match => match.Value)];
            words = words[^1].StartsWith('"') ? words[..^1] : words;
            if (words is [_, "EDGE_RO", string packet, "BIG_ENDIAN"] && words[0] == packetKeyword)
            {
                packets.Add(new(packet));
            }
            else if (words[0] == itemKeyword || words[0] == "ID_" + itemKeyword)
            {
                packets[^1].Items.Add(new CosmosItem(words));
            }
            else if (words is ["ALLOW_SHORT" or "HAZARDOUS"])
            {
                packets[^1].AllowsShort |= words[0] == "ALLOW_SHORT";
                packets[^1].IsHazardous |= words[0] == "HAZARDOUS";
            }
            else
            {
                packets[^1].Items[^1].Modify(words);
            }
        }

        return packets;
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
