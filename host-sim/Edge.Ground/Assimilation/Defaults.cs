using Edge.Ground.Forward;
using Edge.Physics.Air;

namespace Edge.Ground.Assimilation;

/// <summary>Levels and covariances to start from. The 1D-Var takes any others in their place.</summary>
public static class Defaults
{
    /// <summary>
    /// The column on 60 levels from its surface to 80 km, with the NRLMSISE-00 climatology above its own top.
    /// The lowest 29 levels, to 16 km, are humid.
    /// </summary>
    /// <param name="column">From a model or a sonde.</param>
    /// <param name="utc">For the season.</param>
    public static AtmosphericColumn WithClimatologyAbove(AtmosphericColumn column, DateTime utc)
    {
        AirColumn given = new(column.PressureHpa.Select((levelHpa, level) => new AirLevel(
            column.AltitudeM[level],
            column.TemperatureK[level],
            levelHpa,
            MoistAir.VapourPressureHpa(levelHpa, column.SpecificHumidity[level]))));
        return FirstGuess.Of(given, column.LatitudeDeg, utc).Column;
    }

    /// <summary>The errors of a short forecast: 1.5 K up to 20 km, 15 to 40 % in humidity, and 2.5 hPa at the surface.</summary>
    /// <param name="column">The background.</param>
    /// <param name="climatologyAboveM">
    /// The altitude of the model's top. Over it, the errors are the climatology's: 5 K or more.
    /// </param>
    /// <param name="winter">Poleward of 45°, this raises the climatology's error to 15 K.</param>
    public static Covariance BackgroundErrors(
        AtmosphericColumn column, double climatologyAboveM = double.PositiveInfinity, bool winter = false)
    {
        Knowledge known = new(climatologyAboveM, climatologyAboveM, climatologyAboveM > column.AltitudeM[0], winter);
        return BackgroundSigmas.Usual(column, known).For(column);
    }

    /// <summary>The errors of bending or refractivity, as <c>noise</c>, <c>forward_model</c> and <c>parameters</c>.</summary>
    /// <param name="forward">Tells the quantity and the heights.</param>
    /// <param name="background">
    /// Errors are shares of what it simulates. Shares of the observations would favour the low ones.
    /// </param>
    /// <param name="noise">The processor's own standard deviations. They count where they pass 3 µrad or 0.01 N-units.</param>
    /// <exception cref="UnusableInputException">There is not one standard deviation for each observation.</exception>
    public static IReadOnlyDictionary<string, Covariance> ObservationErrors(
        ObservationOperator forward, Atmosphere background, IReadOnlyList<double>? noise = null) =>
        BudgetFor(forward).Sources(forward.HeightsM, forward.Apply(background), noise);

    /// <summary>
    /// The noise for <see cref="ObservationErrors"/>, where a processor states only some of it, or none. Each gap takes the
    /// nearest stated value, or the scatter of the highest observations if that is more. It stays NaN if there is neither.
    /// </summary>
    /// <param name="forward">Tells the quantity and the heights.</param>
    /// <param name="background">The scatter is taken about what it simulates, scaled to the observations.</param>
    /// <param name="values">The observations.</param>
    /// <param name="stated">Their standard deviations; NaN or zero where there is none.</param>
    /// <exception cref="UnusableInputException">There is not one value and one standard deviation for each height.</exception>
    public static IReadOnlyList<double> EstimatedNoise(
        ObservationOperator forward, Atmosphere background, IReadOnlyList<double> values, IReadOnlyList<double> stated)
    {
        Require.Count(values.Count, forward.HeightsM.Count, "observed values");
        Require.Count(stated.Count, forward.HeightsM.Count, "standard deviations of noise");
        return new Departures(forward.HeightsM, values, forward.Apply(background)).Noise(stated);
    }

    internal static ObservationErrorModel BudgetFor(ObservationOperator forward) => forward is BendingOperator
        ? ObservationErrorModel.Bending
        : ObservationErrorModel.Refractivity;
}
