using Edge.Physics;
using Edge.Physics.Air;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Edge.Ground.Humidity;

/// <summary>
/// Dry temperature below a boundary value from outside (de Groot 2008, 5.2). A value that is an outlier gives way to the
/// background's next level (6.2).
/// </summary>
internal static class BoundaryRetrieval
{
    public const double UsualBoundaryM = 35e3;

    private const int Witnesses = 3;

    /// <summary>Closer levels of a fine sounding would share a fault.</summary>
    private const double WitnessSpacingM = 1e3;

    /// <exception cref="InputException">The background has no level that can serve.</exception>
    public static MoistSolution Run(RefractivityInterpolator column, AirColumn background, MoistSettings settings)
    {
        double wantedM = settings.BoundaryM ?? UsualBoundaryM;
        double highestM = Math.Min(wantedM, column.TopM);
        AirLevel[] falling =
            [.. background.Levels.Where(level => level.AltitudeM <= highestM && level.AltitudeM > column.BottomM).Reverse()];
        if (falling.Length == 0)
        {
            throw new InputException($"the background has no level within the profile at or under {highestM:F0} m");
        }

        // The lowest levels have too few witnesses to be doubted, so one always serves.
        Descent any = Descend(column, falling[0].AltitudeM, new Estimate(falling[0].TemperatureK, 0));
        int chosen = Enumerable.Range(0, falling.Length).First(index => !IsOutlier(falling, index, column, any, settings.OutlierK));
        AirLevel boundary = falling[chosen];
        List<string> warnings = [];
        if (chosen > 0)
        {
            warnings.Add(
                $"the background's {falling[0].TemperatureK:F1} K at {falling[0].AltitudeM:F0} m is an outlier from the levels "
                + $"under it; the next sound level, at {boundary.AltitudeM:F0} m, is the boundary");
        }

        Descent descent = Descend(column, boundary.AltitudeM, new Estimate(boundary.TemperatureK, settings.TemperatureSigmaK));
        return new MoistSolution(
            descent.Levels(Closures.Dry, _ => true),
            $"Dry temperature below the background's {boundary.TemperatureK:F1} K at {boundary.AltitudeM:F0} m.",
            warnings);
    }

    public static Descent Descend(RefractivityInterpolator column, double boundaryM, Estimate temperatureK) =>
        new(column, TopPressure.Of(boundaryM, column.At(boundaryM), temperatureK), Closures.Dry);

    /// <summary>
    /// It must be far both from the trend of the levels under it, which alone would condemn a tropopause, and from what
    /// they and the refractivity between give, which alone would condemn it for their noise.
    /// </summary>
    private static bool IsOutlier(AirLevel[] falling, int index, RefractivityInterpolator column, Descent any, double limitK)
    {
        AirLevel suspect = falling[index];
        List<AirLevel> witnesses = [];
        for (int next = index + 1; next < falling.Length && witnesses.Count < Witnesses; next++)
        {
            if (witnesses.LastOrDefault(suspect).AltitudeM - falling[next].AltitudeM >= WitnessSpacingM)
            {
                witnesses.Add(falling[next]);
            }
        }

        if (witnesses.Count < 2)
        {
            return false;
        }

        // Dry pressures from different boundary values differ by the same at every height.
        double OffsetHpa(AirLevel level) =>
            column.At(level.AltitudeM) * level.TemperatureK / MoistAir.DryCoefficient - any.PressureHpa.Exponential(level.AltitudeM);
        double fromRefractivityK =
            (OffsetHpa(suspect) - witnesses.Select(OffsetHpa).Median()) * MoistAir.DryCoefficient / column.At(suspect.AltitudeM);
        (double trendK, _) = Fit.Line(
            [.. witnesses.Select(level => level.AltitudeM - suspect.AltitudeM)], [.. witnesses.Select(level => level.TemperatureK)]);
        return Math.Abs(suspect.TemperatureK - trendK) > limitK && Math.Abs(fromRefractivityK) > limitK;
    }
}
