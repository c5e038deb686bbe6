using System.Buffers.Binary;
using Edge.Formats.Profiles;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Stations;

namespace Edge.Fuzz;

/// <summary>What the payload and the ground's decoder promise for any bytes.</summary>
internal static class LinkChecks
{
    public static void Uplink(byte[] input)
    {
        byte[] ping = Seeds.Command(Opcode.Ping, 0, 0x5EED);
        byte[] sent = FreshPayload.Run(input, ping);
        byte[] answer = [.. ping[Frame.BodyOffset..^Frame.CrcBytes], (byte)CommandStatus.Done];
        Promise.That(sent.AsSpan(..^Frame.CrcBytes).EndsWith(answer), "the payload still answers a ping");

        Promise.That(
            LinkPacket.Split(sent, out _).All(packet => packet.Apid != Apid.CompactProfile || packet.Bytes.Length <= 340),
            "a compact profile fits one message");
        DownlinkDecoder decoder = Decode(sent);
        Promise.That(decoder.SkippedBytes == 0 && decoder.MalformedPackets == 0, "the ground can read all that the payload sends");
    }

    public static void Downlink(byte[] input) => Decode(input);

    /// <summary>Makes each frame's CRC right, in place. A fuzzer would seldom get past it by chance.</summary>
    public static byte[] Reseal(byte[] stream)
    {
        const int HeadBytes = Frame.MarkerBytes + Frame.PrimaryHeaderBytes;
        Crc16 crc = new();
        for (int at = 0; at + Frame.OverheadBytes <= stream.Length; at++)
        {
            int length = HeadBytes + BinaryPrimitives.ReadUInt16BigEndian(stream.AsSpan(at + HeadBytes - 2)) + 1;
            if (BinaryPrimitives.ReadInt32BigEndian(stream.AsSpan(at)) == Frame.Marker
                && length is >= Frame.OverheadBytes and <= Frame.LongestBytes && at + length <= stream.Length)
            {
                int crcAt = at + length - Frame.CrcBytes;
                BinaryPrimitives.WriteUInt16BigEndian(
                    stream.AsSpan(crcAt), (ushort)crc.Compute(stream, at + Frame.MarkerBytes, crcAt));
                at += length - 1;
            }
        }

        return stream;
    }

    private static DownlinkDecoder Decode(byte[] downlink)
    {
        DownlinkDecoder decoder = new();
        foreach (Sounding sounding in decoder.Read(new MemoryStream(downlink)))
        {
            Promise.That(Numbers(sounding).All(double.IsFinite), "every decoded value is finite");
            SoundingCsv.WriteLevels(Stream.Null, sounding);
            SoundingCsv.WriteBending(Stream.Null, sounding);
            SoundingJson.Write(Stream.Null, sounding);
            if (sounding.Quality != SoundingQuality.Rejected)
            {
                SoundingNetCdf.Write(Stream.Null, sounding);
            }
        }

        return decoder;
    }

    private static IEnumerable<double> Numbers(Sounding sounding) =>
        sounding.Levels
            .SelectMany(at => (double[])[
                at.Refractivity, at.RefractivitySigma, at.DryTemperatureK, at.DryTemperatureSigmaK, at.DryPressureHpa,
                at.LatitudeDeg, at.LongitudeDeg])
            .Concat(sounding.Bending.SelectMany(
                at => (double[])[at.BendingRad, at.BendingSigmaRad, at.LatitudeDeg, at.LongitudeDeg]));
}
