using System.Runtime.CompilerServices;

namespace Edge.Numerics;

/// <summary>
/// What <c>System.Math</c> would give, built from + − × ÷ so that every board gets the same bits.
/// The ESP32's own rounds to <c>float</c>, and bare metal has none. No finite argument gives NaN or divides by zero.
/// </summary>
internal static class Scalar
{
    /// <summary>Marks an absent value, since NaN compares wrongly on nanoCLR. A power of two, so a float holds it.</summary>
    public const float Missing = 1267650600228229401496703205376f;

    /// <summary>Aggressive inlining, for which nanoFramework has no name. Its interpreter ignores it.</summary>
    public const MethodImplOptions Inline = (MethodImplOptions)0x100;

    private const double TwoTo32 = 4294967296.0;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Leading = 0.693145751953125;
    private const double Ln2Trailing = 1.4286068203094173e-6;
    private const double Smallest = 1e-300;
    private const int LargestWhole = 1 << 30;

    [MethodImpl(Inline)]
    public static double Abs(double x) => x < 0 ? -x : x;

    public static double Min(double a, double b) => a < b ? a : b;

    public static double Max(double a, double b) => a > b ? a : b;

    public static int Min(int a, int b) => a < b ? a : b;

    public static int Max(int a, int b) => a > b ? a : b;

    [MethodImpl(Inline)]
    public static double Clamp(double x, double low, double high) => x < low ? low : x > high ? high : x;

    public static int Clamp(int x, int low, int high) => x < low ? low : x > high ? high : x;

    public static double Square(double x) => x * x;

    /// <summary>The quotient, or zero where the divisor vanishes.</summary>
    [MethodImpl(Inline)]
    public static double Ratio(double dividend, double divisor) => divisor is > 1e-100 or < -1e-100 ? dividend / divisor : 0;

    /// <summary>Zero at <paramref name="from"/>, one at <paramref name="to"/>, and level outside them.</summary>
    public static double Ramp(double x, double from, double to) => Clamp(Ratio(x - from, to - from), 0, 1);

    /// <summary>Saturates at ±2³⁰, because processors differ in what an overflowing conversion gives.</summary>
    [MethodImpl(Inline)]
    public static int Floor(double x)
    {
        if (x >= LargestWhole)
        {
            return LargestWhole;
        }

        if (x <= -LargestWhole)
        {
            return -LargestWhole;
        }

        int whole = (int)x;
        return x < 0 && whole > x ? whole - 1 : whole;
    }

    public static int Ceiling(double x) => -Floor(-x);

    public static int Round(double x) => Floor(x + 0.5);

    /// <summary>Correctly rounded; zero for anything under 1e-300.</summary>
    [MethodImpl(Inline)]
    public static double Sqrt(double x)
    {
        if (x < Smallest)
        {
            return 0;
        }

#if NANOFRAMEWORK_1_0
        return SoftwareRoot.Sqrt(x);
#else
        return System.Math.Sqrt(x);
#endif
    }

    /// <summary>The argument is held to ±200.</summary>
    public static double Exp(double x)
    {
        x = Clamp(x, -200, 200);
        int twos = Round(x / Ln2);
        double r = x - twos * Ln2Leading - twos * Ln2Trailing;
        double tail = 1 / 720.0 + r * (1 / 5040.0 + r * (1 / 40320.0 + r * (1 / 362880.0 + r * (1 / 3628800.0 + r / 39916800.0))));
        double result = 1 + r * (1 + r * (1 / 2.0 + r * (1 / 6.0 + r * (1 / 24.0 + r * (1 / 120.0 + r * tail)))));

        double power = twos < 0 ? 0.5 : 2;
        for (int bits = twos < 0 ? -twos : twos; bits != 0; bits >>= 1)
        {
            result = (bits & 1) != 0 ? result * power : result;
            power *= power;
        }

        return result;
    }

    /// <summary>The natural logarithm. The argument is held between 1e-300 and 1e300.</summary>
    public static double Log(double x)
    {
        x = Clamp(x, Smallest, 1 / Smallest);
        int twos = 0;
        for (; x < 1; twos -= 16)
        {
            x *= 65536;
        }

        for (; x >= TwoTo32; twos += 32)
        {
            x /= TwoTo32;
        }

        for (; x >= 16; twos += 4)
        {
            x *= 1 / 16.0;
        }

        for (; x > 1.4142135623730951; twos++)
        {
            x *= 0.5;
        }

        double s = (x - 1) / (x + 1);
        double q = s * s;
        double tail = 1 / 9.0 + q * (1 / 11.0 + q * (1 / 13.0 + q * (1 / 15.0 + q / 17.0)));
        return twos * Ln2 + 2 * s * (1 + q * (1 / 3.0 + q * (1 / 5.0 + q * (1 / 7.0 + q * tail))));
    }
}
