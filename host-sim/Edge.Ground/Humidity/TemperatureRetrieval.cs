using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Interpolation;

namespace Edge.Ground.Humidity;

/// <summary>
/// Temperature and pressure from refractivity and outside humidity (the "wet" temperature of Rocken et al. 1997, 5.3).
/// </summary>
internal static class TemperatureRetrieval
{
    /// <summary>The levels that have a vapour pressure, in any order.</summary>
    /// <exception cref="InputException">There are fewer than two.</exception>
    public static Polyline Vapour(IEnumerable<(double AltitudeM, double VapourHpa)> levels)
    {
        var known = levels.Where(level => double.IsFinite(level.AltitudeM + level.VapourHpa))
            .DistinctBy(level => level.AltitudeM).OrderBy(level => level.AltitudeM).ToList();
        return known.Count >= 2
            ? Polyline.Of(known, level => level.AltitudeM, level => Math.Max(0, level.VapourHpa))
            : throw new InputException("the background has no humidity");
    }

    /// <param name="column">The profile.</param>
    /// <param name="vapourHpa">From outside.</param>
    /// <param name="background">Its temperature starts the integral for a profile that has no pressure, if it reaches the top.</param>
    /// <param name="settings">The errors.</param>
    public static MoistSolution Run(
        RefractivityInterpolator column, Polyline vapourHpa, AirColumn? background, MoistSettings settings)
    {
        (double bottomM, double topM) = (vapourHpa.Points[0], vapourHpa.Points[^1]);
        HumidityRetrieval.SharedLevelsM(column, bottomM, topM);
        var tail = VapourTail.Above(topM, bottomM, vapourHpa.Exponential);
        double VapourAt(double altitudeM) => altitudeM > topM ? tail.At(altitudeM) : vapourHpa.Exponential(altitudeM);

        (TopPressure top, string start) =
            (column.OwnTop(), column.HasTopPressure ? "the profile's own" : "the scale height of refractivity");
        bool guessed = !column.HasTopPressure;
        if (guessed && background?.Covers(column.TopM) == true)
        {
            // Its error has nothing to do with that of the humidity.
            Estimate temperatureK = new(background.At(column.TopM).TemperatureK, 0);
            top = TopPressure.Of(column.TopM, column.At(column.TopM), temperatureK, VapourAt(column.TopM)) with
            {
                OwnSigmaShare = settings.TemperatureSigmaK / temperatureK.Value,
            };
            (start, guessed) = ("the background's temperature", false);
        }

        Closure closure = Closures.OfVapour(VapourAt, settings.HumiditySigmaShare);
        return new MoistSolution(
            new Descent(column, top, closure).Levels(closure, altitudeM => altitudeM >= bottomM),
            $"Temperature from outside humidity. Pressure starts from {start} at {column.TopM:F0} m.",
            guessed && column.TopM < RefractivityInterpolator.ForgottenFromM
                ? [$"nothing gives the pressure at the top, {column.TopM:F0} m, so the upper temperatures are a guess"]
                : []);
    }
}
