using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>The bending of dry air in NRLMSISE-00's zonal means, as a series in latitude and season at every 5 km.</summary>
internal sealed class BendingClimatology
{
    public const int Knots = 24;
    public const double KnotStepM = 5e3;

    /// <summary>The second knot, as interpolation needs one below.</summary>
    public const double BottomM = 2 * KnotStepM;

    /// <summary>Cosines of 0 to 6 times the colatitude, each times the mean and two harmonics of the year.</summary>
    public const int LatitudeTerms = 7;
    public const int SeasonTerms = 5;
    public const int Terms = LatitudeTerms * SeasonTerms;

    /// <summary>A coefficient is two digits of base 56, counted from '#', about the middle of their range.</summary>
    public const int Radix = 56;
    public const char ZeroDigit = '#';
    public const int ZeroCode = Radix * Radix / 2;
    public const double CoefficientUnit = 0.002;

    private const double DaysPerYear = 365.2425;
    private const double SecondsPerYear = DaysPerYear * 86400;

    /// <summary>GPS time starts five days into a year.</summary>
    private const double YearsAtGpsEpoch = 5 / DaysPerYear;

    private readonly double[] _basis = new double[Terms];
    private readonly double[] _logBending = new double[Knots];

    public static double KnotHeightM(int knot) => (knot + 1) * KnotStepM;

    /// <summary>The table holds the logarithm of bending less this, which keeps its numbers small.</summary>
    public static double Trend(double heightM) => -3.5 - heightM / 6.8e3;

    public static void FillBasis(double yearFraction, double latitudeRad, double[] basis)
    {
        double cos = Angle.Cos(Angle.Turn * yearFraction);
        double sin = Angle.Sin(Angle.Turn * yearFraction);
        for (int order = 0; order < LatitudeTerms; order++)
        {
            double zonal = Angle.Cos(order * (Angle.Pi / 2 - latitudeRad));
            int at = order * SeasonTerms;
            basis[at] = zonal;
            basis[at + 1] = zonal * cos;
            basis[at + 2] = zonal * sin;
            basis[at + 3] = zonal * (cos * cos - sin * sin);
            basis[at + 4] = zonal * 2 * sin * cos;
        }
    }

    /// <summary>Any change to one character changes it, as 31 is odd.</summary>
    public static int Checksum(string table)
    {
        int sum = 0;
        int length = table.Length;
        for (int i = 0; i < length; i++)
        {
            sum = (31 * sum + table[i]) & 0xFFFFFF;
        }

        return sum;
    }

    public static bool IsIntact() => Checksum(ClimatologyTable.Coefficients) == ClimatologyTable.Checksum;

    public void Select(double gpsS, double latitudeRad)
    {
        FillBasis(gpsS / SecondsPerYear + YearsAtGpsEpoch, latitudeRad, _basis);
        string table = ClimatologyTable.Coefficients;
        for (int knot = 0, at = 0; knot < Knots; knot++)
        {
            double sum = 0;
            for (int term = 0; term < Terms; term++, at += 2)
            {
                sum += ((table[at] - ZeroDigit) * Radix + table[at + 1] - ZeroDigit - ZeroCode) * _basis[term];
            }

            _logBending[knot] = sum * CoefficientUnit + Trend(KnotHeightM(knot));
        }
    }

    /// <summary>For impact heights of 10 to 115 km, rad.</summary>
    public double BendingAt(double heightM)
    {
        double position = heightM / KnotStepM - 1;
        int knot = position < 1 ? 1 : position > Knots - 3 ? Knots - 3 : (int)position;
        double x = position - knot;
        double lower = _logBending[knot];
        double upper = _logBending[knot + 1];
        double curveBelow = _logBending[knot - 1] - 2 * lower + upper;
        double curveAbove = lower - 2 * upper + _logBending[knot + 2];

        // Catmull-Rom: a break in slope would show as a step in temperature.
        return Scalar.Exp(lower + x * (upper - lower + 0.5 * (x - 1) * ((1 - x) * curveBelow + x * curveAbove)));
    }
}
