using System.Runtime.CompilerServices;
using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Navigation.Orbits;

/// <summary>
/// EGM96 less its central term, by Pines's (1973) normalised recursion, which has no singularity at the poles.
/// It takes several points at once, so that the table is decoded once for them all.
/// </summary>
internal sealed class GravityField(int points)
{
    public const int Degree = 70;
    public const double GravitationalParameterM3PerS2 = 3.986004415e14;
    public const double RadiusM = 6378136.3;

    /// <summary>A coefficient is three digits of base 56, counted from '#', about the middle of their range.</summary>
    public const int Radix = 56;
    public const char ZeroDigit = '#';
    public const int ZeroCode = Radix * Radix * Radix / 2;
    public const double CoefficientUnit = 3e-11;

    /// <summary>One order's coefficients and factors of recursion, by degree.</summary>
    private readonly double[] _cosine = new double[Degree + 2];
    private readonly double[] _sine = new double[Degree + 2];
    private readonly double[] _fromLast = new double[Degree + 2];
    private readonly double[] _fromBeforeLast = new double[Degree + 2];

    /// <summary>One over the root of each whole number. Filled at every use, so that an upset cannot last.</summary>
    private readonly double[] _perRoots = new double[2 * Degree + 4];

    /// <summary>For each point, ((x + iy) R / r²) to the power of the order.</summary>
    private readonly double[] _real = new double[points];
    private readonly double[] _imaginary = new double[points];

    public static bool IsIntact() => BendingClimatology.Checksum(GravityTable.Coefficients) == GravityTable.Checksum;

    /// <summary>Both are Earth-fixed. A point inside the Earth gets a finite answer with no meaning.</summary>
    /// <remarks>The points before the first are left alone.</remarks>
    public void Evaluate(Vector[] positionsM, Vector[] accelerationsMPerS2, int first = 0)
    {
        for (int point = first; point < _real.Length; point++)
        {
            accelerationsMPerS2[point].Set(0, 0, 0);
            _real[point] = 1;
            _imaginary[point] = 0;
        }

        for (int i = 1; i < _perRoots.Length; i++)
        {
            _perRoots[i] = 1 / Scalar.Sqrt(i);
        }

        double diagonal = 1;
        for (int order = 0, at = 0; order <= Degree; order++)
        {
            at = Decode(order, at);
            diagonal *= order == 0 ? 1 : Scalar.Sqrt(order == 1 ? 3 : 1 + 0.5 / order);
            for (int point = first; point < _real.Length; point++)
            {
                AddOrder(order, diagonal, point, positionsM[point], accelerationsMPerS2[point]);
            }
        }
    }

    [MethodImpl(Scalar.Inline)]
    private static double CoefficientAt(string table, int at) => CoefficientUnit
        * (((table[at] - ZeroDigit) * Radix + table[at + 1] - ZeroDigit) * Radix + table[at + 2] - ZeroDigit - ZeroCode);

    private int Decode(int order, int at)
    {
        double[] perRoots = _perRoots;
        double lastInverse = 0;
        for (int n = order; n <= Degree; n++, at += 6)
        {
            _cosine[n] = n == 2 && order == 0 ? GravityTable.Oblateness : CoefficientAt(GravityTable.Coefficients, at);
            _sine[n] = CoefficientAt(GravityTable.Coefficients, at + 3);
            double perRoot = perRoots[2 * n + 1] * perRoots[2 * n + 3] * (perRoots[n + 1 - order] * perRoots[n + 1 + order]);
            double factor = (2 * n + 1) * (2 * n + 3) * perRoot;
            _fromLast[n + 1] = factor;
            _fromBeforeLast[n + 1] = factor * lastInverse;
            lastInverse = (n + 1 - order) * (n + 1 + order) * perRoot;
        }

        return at;
    }

    private void AddOrder(int order, double diagonal, int point, Vector positionM, Vector accelerationMPerS2)
    {
        double perM = 1 / Scalar.Max(positionM.Length, 0.99 * RadiusM);
        double x = positionM.X * perM, y = positionM.Y * perM, z = positionM.Z * perM, nearness = RadiusM * perM;

        // Sums over degree of the derived Legendre function, of its slope in z, and of its multiple for the radial slope.
        double[] cosines = _cosine, sines = _sine, fromLast = _fromLast, fromBeforeLast = _fromBeforeLast;
        double value = diagonal, lastValue = 0, slope = 0, lastSlope = 0, nearnessSquared = nearness * nearness, power = order + 1;
        double cosine = 0, sine = 0, cosineSlope = 0, sineSlope = 0, cosineRadial = 0, sineRadial = 0;
        for (int n = order; n <= Degree; n++, power++)
        {
            double cosineTerm = cosines[n] * value, sineTerm = sines[n] * value;
            cosine += cosineTerm;
            sine += sineTerm;
            cosineRadial += power * cosineTerm;
            sineRadial += power * sineTerm;
            cosineSlope += cosines[n] * slope;
            sineSlope += sines[n] * slope;

            double a = fromLast[n + 1] * nearness, az = a * z, b = fromBeforeLast[n + 1] * nearnessSquared;
            double nextValue = az * value - b * lastValue, nextSlope = az * slope + (a * value - b * lastSlope);
            lastValue = value;
            lastSlope = slope;
            value = nextValue;
            slope = nextSlope;
        }

        double real = _real[point], imaginary = _imaginary[point];
        double alongX = order * nearness * (cosine * real + sine * imaginary);
        double alongY = order * nearness * (sine * real - cosine * imaginary);
        if (order > 0)
        {
            _real[point] = nearness * (x * real - y * imaginary);
            _imaginary[point] = nearness * (x * imaginary + y * real);
        }

        double alongZ = cosineSlope * _real[point] + sineSlope * _imaginary[point];
        double radial = -(cosineRadial * _real[point] + sineRadial * _imaginary[point]) - x * alongX - y * alongY - z * alongZ;
        double centralMPerS2 = GravitationalParameterM3PerS2 * perM * perM;
        accelerationMPerS2.X += centralMPerS2 * (alongX + radial * x);
        accelerationMPerS2.Y += centralMPerS2 * (alongY + radial * y);
        accelerationMPerS2.Z += centralMPerS2 * (alongZ + radial * z);
    }
}
