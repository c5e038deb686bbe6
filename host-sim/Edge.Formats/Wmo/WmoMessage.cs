using System.Buffers.Binary;
using System.Text;

namespace Edge.Formats.Wmo;

/// <summary>One BUFR or GRIB message of a file, from its name to its closing <c>7777</c>.</summary>
/// <param name="Offset">Within the file.</param>
/// <param name="Bytes">Empty if it is broken.</param>
/// <param name="Fault">Why it is.</param>
internal sealed record WmoMessage(long Offset, byte[] Bytes, string? Fault = null)
{
    public const string Bufr = "BUFR";
    public const string Grib = "GRIB";

    // A bulletin's heading may come first.
    private const int HeadingBytes = 256;
    private const int StartBytes = 16;

    /// <summary>The edition of the message that the head of a file begins with, or null if there is none.</summary>
    public static int? EditionAtStart(ReadOnlySpan<byte> head, string code) =>
        head[..Math.Min(head.Length, HeadingBytes)].IndexOf(Encoding.ASCII.GetBytes(code)) is var start and >= 0
        && head[start..] is [_, _, _, _, _, _, _, >= 1 and <= 4 and var edition, ..] ? edition : null;

    /// <summary>The messages of one code, one at a time. What lies between them is skipped.</summary>
    public static IEnumerable<WmoMessage> Split(Stream content, string code)
    {
        BufferedStream file = new(content);
        byte[] name = Encoding.ASCII.GetBytes(code);
        uint wanted = BinaryPrimitives.ReadUInt32BigEndian(name);
        (long position, uint lastFour) = (0, 0);
        for (int next; (next = file.ReadByte()) >= 0;)
        {
            position++;
            lastFour = lastFour << 8 | (uint)next;
            if (lastFour == wanted)
            {
                yield return ReadRest(file, name, code, ref position);
            }
        }
    }

    private static WmoMessage ReadRest(Stream file, byte[] name, string code, ref long position)
    {
        long offset = position - name.Length;
        WmoMessage Broken(string how) => new(offset, [], $"the {code} message at byte {offset} {how}");
        byte[] bytes = [.. name, .. new byte[StartBytes - name.Length]];
        if (!Fill(file, bytes.AsSpan(name.Length), ref position))
        {
            return Broken("is cut short");
        }

        long length = code == Grib && bytes[7] != 1
            ? BinaryPrimitives.ReadInt64BigEndian(bytes.AsSpan(8))
            : BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(4)) >> 8;
        if (length is < 2 * StartBytes or > InputLimits.MaxFileBytes)
        {
            return Broken($"is damaged, or past the limit of {InputLimits.MaxFileBytes >> 20} MiB");
        }

        Array.Resize(ref bytes, (int)length);
        return !Fill(file, bytes.AsSpan(StartBytes), ref position) ? Broken("is cut short")
            : !bytes.AsSpan().EndsWith("7777"u8) ? Broken("is damaged: it does not end where its length says")
            : new WmoMessage(offset, bytes);
    }

    private static bool Fill(Stream file, Span<byte> bytes, ref long position)
    {
        int count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        position += count;
        return count == bytes.Length;
    }
}
