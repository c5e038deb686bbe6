using System.Buffers.Binary;
using Edge.Link.Framing;

namespace Edge.Cli.Commands.Bridge;

/// <summary>A datagram is a frame without its marker. Its sender computes the CRC, which so guards it from end to end.</summary>
internal static class Datagram
{
    private static readonly Crc16 Crc = new();

    public static byte[] ToFrame(ReadOnlySpan<byte> datagram)
    {
        byte[] frame = [.. new byte[Frame.MarkerBytes], .. datagram];
        BinaryPrimitives.WriteInt32BigEndian(frame, Frame.Marker);
        return frame;
    }

    /// <returns>Why the payload would not take the frame of a datagram, or null if it would.</returns>
    public static string? FaultOf(byte[] frame) =>
        frame.Length is < Frame.OverheadBytes or > Frame.LongestBytes || frame[Frame.MarkerBytes] >> 5 != 0
            ? "it is no packet of the link"
        : frame.AsSpan(Frame.MarkerBytes).StartsWith(frame.AsSpan(0, Frame.MarkerBytes)) ? "it has the marker, which the bridge adds"
        : Frame.LengthOf(frame) == frame.Length + Frame.CrcBytes ? "it lacks its CRC, which mission control must append"
        : Frame.LengthOf(frame) != frame.Length ? "its length is not the one in its header"
        : Crc.Compute(frame, Frame.MarkerBytes, frame.Length) != 0 ? "its CRC is wrong; mission control must compute it"
        : null;
}
