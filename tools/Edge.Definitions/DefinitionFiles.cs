using Edge.Definitions.Packets;
using Edge.Definitions.Writers;

namespace Edge.Definitions;

/// <summary>What mission control loads, all from one description of the link.</summary>
internal static class DefinitionFiles
{
    public const string Origin = "Written by 'make definitions'. To change it, change tools/Edge.Definitions.";

    /// <summary>Each file's text, by its path within docs.</summary>
    public static Dictionary<string, string> All => new()
    {
        ["edge-ro.xtce.xml"] = XtceWriter.Write(SpacePacket.Root, ProfilePackets.FlagGroups, Telecommands.All),
        ["cosmos/tlm.txt"] = CosmosWriter.Write(SpacePacket.Root),
        ["cosmos/cmd.txt"] = CosmosWriter.Write(Telecommands.All),
    };
}
