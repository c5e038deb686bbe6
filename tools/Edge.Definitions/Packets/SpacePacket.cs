using Edge.Definitions.Model;
using Edge.Link.Framing;
using static Edge.Definitions.Model.FieldType;

namespace Edge.Definitions.Packets;

/// <summary>
/// What all packets share. Names are in operators' displays and scripts, so here and in every packet they never change.
/// </summary>
internal static class SpacePacket
{
    public static readonly PacketField Version = U(3).Named("PacketVersion");
    public static readonly PacketField Type = U(1).Named("PacketType", "1 for a command");
    public static readonly PacketField SecondaryHeader = U(1).Named("SecondaryHeaderFlag");
    public static readonly PacketField Identifier = U(11).Of<Apid>().Named("Apid");
    public static readonly PacketField SequenceFlags = U(2).Named("SequenceFlags");
    public static readonly PacketField Length = U(16).Named("PacketLength", "Bytes that follow this field, less one");
    public static readonly PacketField Format = U(8).Named("FormatVersion");
    public static readonly PacketField Crc = U(16).As("Crc", null).Named("Crc", "Of all the packet before it");

    public static PacketLayout Root => new(
        "CCSDSPacket", "A space packet: a frame without its marker",
        Version, Type, SecondaryHeader, Identifier, SequenceFlags, U(14).Named("SequenceCount", "One count for each APID"),
        Length, Format)
    {
        Variants = [.. ReceiverPackets.All, .. ProfilePackets.All, .. ControlPackets.All],
    };

    public static PacketLayout Of(Apid apid, string description, params PacketEntry[] entries) =>
        new($"{apid}", description, entries) { When = [Identifier.Is((int)apid), Format.Is(Frame.FormatVersion)] };

    /// <summary>The length field of a packet that has so many bits before its CRC.</summary>
    public static int LengthFor(int bits) => bits / 8 + Frame.CrcBytes - Frame.PrimaryHeaderBytes - 1;
}
