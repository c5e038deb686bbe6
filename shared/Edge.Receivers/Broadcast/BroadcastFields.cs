using Edge.Numerics;
using Edge.Receivers.Decoding;

namespace Edge.Receivers.Broadcast;

/// <summary>
/// Fields of a satellite's navigation message, most significant bit first. Each is scaled by two to the power of its
/// exponent.
/// </summary>
internal static class BroadcastFields
{
    /// <summary>Up to 32 bits, from a bit counted from the array's start.</summary>
    public static int Read(byte[] bytes, int bit, int bits)
    {
        int value = 0;
        for (int end = bit + bits; bit < end; bit++)
        {
            value = (value << 1) | ((bytes[bit >> 3] >> (7 - (bit & 7))) & 1);
        }

        return value;
    }

    public static double Signed(byte[] bytes, int bit, int bits, int exponent) =>
        ((Read(bytes, bit, bits) << (32 - bits)) >> (32 - bits)) * ByteFields.PowerOfTwo(exponent);

    public static double Unsigned32(byte[] bytes, int bit, int exponent) =>
        (65536.0 * Read(bytes, bit, 16) + Read(bytes, bit + 16, 16)) * ByteFields.PowerOfTwo(exponent);

    public static double SemicirclesRad(byte[] bytes, int bit, int bits, int exponent) =>
        Angle.Pi * Signed(bytes, bit, bits, exponent);
}
