using Edge.Numerics;

namespace Edge.Receivers.Decoding;

/// <summary>
/// Little-endian numbers, as all three makers send them. IEEE 754 fields are taken apart by hand, since flight code has neither
/// <c>BitConverter</c> nor <c>long</c>, and must never hold a NaN.
/// </summary>
internal static class ByteFields
{
    public const double TwoTo32 = 4294967296.0;

    /// <summary>No field of a receiver is larger than 2⁶⁰, nor of any account under 2⁻¹²⁰.</summary>
    private const int LargestExponent = 60;
    private const int SmallestExponent = -120;

    public static int Word(byte[] bytes, int at) => bytes[at] | (bytes[at + 1] << 8);

    public static int Integer(byte[] bytes, int at) =>
        bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

    public static double Unsigned(byte[] bytes, int at) => Word(bytes, at) + 65536.0 * Word(bytes, at + 2);

    /// <returns><see cref="Scalar.Missing"/> for a NaN, an infinity or a number beyond all reason.</returns>
    public static double Binary32(byte[] bytes, int at)
    {
        int bits = Integer(bytes, at);
        return Compose(bits < 0, 1 + (bits & 0x7FFFFF) * (1.0 / (1 << 23)), ((bits >> 23) & 0xFF) - 127);
    }

    /// <inheritdoc cref="Binary32"/>
    public static double Binary64(byte[] bytes, int at)
    {
        int high = Integer(bytes, at + 4);
        double fraction = ((high & 0xFFFFF) * TwoTo32 + Unsigned(bytes, at)) * (1 / TwoTo32 / (1 << 20));
        return Compose(high < 0, 1 + fraction, ((high >> 20) & 0x7FF) - 1023);
    }

    /// <summary>Exact, for exponents within ±1000.</summary>
    public static double PowerOfTwo(int exponent)
    {
        double power = 1;
        for (; exponent < 0; exponent += 30)
        {
            power *= 1.0 / (1 << 30);
        }

        for (; exponent > 30; exponent -= 30)
        {
            power *= 1 << 30;
        }

        return power * (1 << exponent);
    }

    private static double Compose(bool negative, double significand, int exponent) =>
        exponent > LargestExponent ? Scalar.Missing
        : exponent < SmallestExponent ? 0
        : (negative ? -significand : significand) * PowerOfTwo(exponent);
}
