using Edge.Ground.Forward;

namespace Edge.Ground.Assimilation;

/// <summary>The standard deviations of a background, and the correlations that make a covariance of them.</summary>
/// <param name="TemperatureK">For each level.</param>
/// <param name="LogHumidity">For each humid level.</param>
/// <param name="SurfacePressureHpa">Independent of the rest.</param>
internal sealed record BackgroundSigmas(double[] TemperatureK, double[] LogHumidity, double SurfacePressureHpa)
{
    private const double ForecastSurfaceHpa = 2.5;
    private const double ClimateSurfaceHpa = 12;
    private const double ClimateLogHumidityAtGround = 0.4;
    private const double ClimateLogHumidityAloft = 1;

    // Correlation lengths, which grow with height as the levels do.
    private const double TemperatureLengthM = 1e3;
    private const double HumidityLengthM = 800;
    private const double LengthDoublingM = 25e3;

    // A share of the variance that belongs to each level alone keeps the matrix well conditioned on any levels.
    private const double UncorrelatedShare = 0.01;

    /// <summary>Those of a short forecast as Palmer (2000) and Eyre (1994) describe them, or of the climatology.</summary>
    public static BackgroundSigmas Usual(AtmosphericColumn column, Knowledge known)
    {
        // The top level of a column is its own, whatever rounding does to its altitude.
        const double RoundingM = 1;
        bool polarWinter = known.Winter && Math.Abs(column.LatitudeDeg) >= 45;
        double TemperatureK(double altitudeM) => altitudeM <= known.TemperatureTopM + RoundingM
            ? Ramp(altitudeM, 20e3, 1.5, 50e3, 5)
            : polarWinter ? Ramp(altitudeM, 10e3, 8, 25e3, 15) : Ramp(altitudeM, 50e3, 5, 70e3, 10);
        double LogHumidity(double altitudeM) => altitudeM <= known.HumidityTopM + RoundingM
            ? Ramp(altitudeM, 0, 0.15, 5e3, 0.4)
            : Ramp(altitudeM, 0, ClimateLogHumidityAtGround, 4e3, ClimateLogHumidityAloft);

        return new(
            [.. column.AltitudeM.Select(TemperatureK)],
            [.. column.AltitudeM.Take(column.HumidLevels).Select(LogHumidity)],
            known.SurfacePressure ? ForecastSurfaceHpa : ClimateSurfaceHpa);
    }

    /// <summary>As in Palmer's, errors of different quantities are independent.</summary>
    public Covariance For(AtmosphericColumn column)
    {
        int levels = column.Levels;
        double[] stretchedM =
            [.. column.AltitudeM.Select(altitudeM => LengthDoublingM * Math.Log(1 + altitudeM / LengthDoublingM))];
        double Correlation(int first, int second, double lengthM)
        {
            double lengths = Math.Abs(stretchedM[first] - stretchedM[second]) / lengthM;
            return (1 - UncorrelatedShare) * (1 + lengths) * Math.Exp(-lengths);
        }

        return Covariance.ByKernel([.. TemperatureK, .. LogHumidity, SurfacePressureHpa], (row, other) =>
            Math.Max(row, other) < levels ? Correlation(row, other, TemperatureLengthM)
            : Math.Min(row, other) >= levels && Math.Max(row, other) < levels + column.HumidLevels
                ? Correlation(row - levels, other - levels, HumidityLengthM)
            : 0);
    }

    private static double Ramp(double altitudeM, double lowM, double low, double highM, double high) =>
        double.Lerp(low, high, Math.Clamp((altitudeM - lowM) / (highM - lowM), 0, 1));
}
