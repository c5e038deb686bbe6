using Edge.Ground.Forward;

namespace Edge.TestSupport;

/// <summary>Atmospheres whose bending is known from elsewhere.</summary>
internal static class KnownAir
{
    public const double RadiusM = 6370e3;

    private const double ScaleHeightM = 7e3;
    private const double LogIndexAtRadius = 400e-6;

    private static readonly double[] Table1K =
    [
        280, 274, 268, 261, 254, 246, 239, 231, 225, 221, 218, 216, 216, 216, 216, 215, 215, 216, 216, 216, 217,
        217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 229, 232, 235, 237, 240, 243, 246, 248, 251, 254,
        257, 260, 262, 264, 266, 267, 267, 266, 264, 262, 260, 258, 255, 252, 249, 246, 243, 240, 237, 234,
    ];

    /// <summary>Eyre's (1994) Table 1, for March at 40° N.</summary>
    public static AtmosphericColumn Eyre(
        double warmerK = 0, HumidityInterpolation interpolation = HumidityInterpolation.Logarithmic)
    {
        double[] pressureHpa = [.. Table1K.Select((_, level) => 1000 * Math.Pow(10, -level / 15.0))];
        IEnumerable<double> humidity = pressureHpa.Select(levelHpa => Math.Max(3e-6, 6e-3 * Math.Pow(levelHpa / 1000, 3)));
        return new AtmosphericColumn(
            40, 0, pressureHpa, Table1K.Select(kelvin => kelvin + warmerK), humidity, null, interpolation);
    }

    /// <summary>With the front under his Table 2, from −700 to 700 km.</summary>
    public static CrossSection EyresFront(HumidityInterpolation interpolation = HumidityInterpolation.Logarithmic) =>
        new(new[] { 1, 0.5, 0, 0, 0, 0, 0, 0, 0, 2, 5, 8, 11, 12, 13 }.Select(warmerK => Eyre(warmerK, interpolation)), 100e3);

    /// <summary>ln n is exponential in n·r, from about sea level.</summary>
    public static RefractivityProfile Exponential(double stepM, double topM)
    {
        double[] impactM = [.. Steps(2e3, topM, stepM).Select(heightM => RadiusM + heightM)];
        double[] index = [.. impactM.Select(x => Math.Exp(LogIndexAtRadius * Math.Exp((RadiusM - x) / ScaleHeightM)))];
        return new RefractivityProfile(impactM.Zip(index, (x, n) => x / n - RadiusM), index.Select(n => 1e6 * (n - 1)));
    }

    /// <summary>Its bending is (2a/H)·ln n(0)·K₀(a/H).</summary>
    public static double ExponentialBendingRad(double impactM) =>
        2 * impactM / ScaleHeightM * LogIndexAtRadius * Math.Exp((RadiusM - impactM) / ScaleHeightM)
        * MathNet.Numerics.SpecialFunctions.BesselK0e(impactM / ScaleHeightM);

    /// <summary>Refractivity drops by 60 between 1.4 and 1.6 km.</summary>
    public static RefractivityProfile Ducted()
    {
        double[] altitudeM = Steps(0, 40e3, 50);
        return new(altitudeM, altitudeM.Select(z => 300 * Math.Exp(-z / ScaleHeightM) + 60 * Math.Clamp((1600 - z) / 200, 0, 1)));
    }

    public static double[] Steps(double from, double to, double step) =>
        [.. Enumerable.Range(0, (int)((to - from) / step) + 1).Select(i => from + i * step)];

    public static double[] Impacts(double fromM, double toM, double stepM) => Steps(RadiusM + fromM, RadiusM + toM, stepM);

    /// <summary>The largest relative difference, written to the test's output too. NaN if any is.</summary>
    public static double Worst(IEnumerable<double> actual, IEnumerable<double> expected)
    {
        double worst = actual.Zip(expected, (a, e) => Math.Abs(a / e - 1)).Aggregate(Math.Max);
        Note($"largest relative difference: {worst:E2}");
        return worst;
    }

    public static void Note(string figure) => TestContext.Current.TestOutputHelper?.WriteLine(figure);
}
