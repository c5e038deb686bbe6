using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>What is linear in the logarithm of pressure between the levels of a column.</summary>
public enum HumidityInterpolation
{
    /// <summary>
    /// The logarithm of humidity. Vapour thins out exponentially, so this leaves smaller breaks in its gradient.
    /// </summary>
    Logarithmic,

    /// <summary>Humidity itself, which reproduces the tables of Eyre (1994).</summary>
    Linear,
}

/// <summary>
/// Temperature and humidity on pressure levels, in hydrostatic balance. Between levels, temperature is linear in the
/// logarithm of pressure. Above the top the air is isothermal.
/// </summary>
public sealed class AtmosphericColumn : Atmosphere
{
    private const double DryAboveHpa = 100;

    private readonly PressureLevels _levels;

    /// <param name="latitudeDeg">For gravity.</param>
    /// <param name="surfaceAltitudeM">Of the first level, above sea level.</param>
    /// <param name="pressureHpa">Falling from the surface; two levels or more.</param>
    /// <param name="temperatureK">At each level.</param>
    /// <param name="specificHumidity">At each level, kg/kg, positive.</param>
    /// <param name="humidLevels">
    /// How many of the lowest levels have their humidity in the state. By default, those up to 100 hPa.
    /// </param>
    /// <param name="interpolation">Of humidity between levels.</param>
    /// <exception cref="UnusableInputException">The levels are out of order, or a value is not physical.</exception>
    public AtmosphericColumn(
        double latitudeDeg,
        double surfaceAltitudeM,
        IEnumerable<double> pressureHpa,
        IEnumerable<double> temperatureK,
        IEnumerable<double> specificHumidity,
        int? humidLevels = null,
        HumidityInterpolation interpolation = HumidityInterpolation.Logarithmic)
        : this(
            new(latitudeDeg, surfaceAltitudeM, [.. pressureHpa], interpolation), null, temperatureK, specificHumidity, humidLevels)
    {
    }

    private AtmosphericColumn(
        PressureLevels levels, double? surfaceHpa, IEnumerable<double> temperatureK, IEnumerable<double> humidity, int? humidLevels)
    {
        _levels = levels;
        PressureHpa = levels.PressureHpa(surfaceHpa);
        TemperatureK = Require.Within(temperatureK, 50, 1500, "a temperature in K");
        SpecificHumidity = Require.Within(humidity, 1e-30, 0.2, "a specific humidity in kg/kg");
        Require.Count(TemperatureK.Count, PressureHpa.Count, "temperatures");
        Require.Count(SpecificHumidity.Count, PressureHpa.Count, "humidities");
        HumidLevels = humidLevels ?? PressureHpa.Count(levelHpa => levelHpa >= DryAboveHpa);
        Require.Within(HumidLevels, 0, PressureHpa.Count, "the number of humid levels");
        State = [.. TemperatureK, .. SpecificHumidity.Take(HumidLevels).Select(value => Math.Log(value)), PressureHpa[0]];
    }

    /// <summary>Degrees north.</summary>
    public double LatitudeDeg => _levels.LatitudeDeg;

    /// <summary>At each level, from the surface up.</summary>
    public IReadOnlyList<double> PressureHpa { get; }

    /// <summary>At each level, from the surface up.</summary>
    public IReadOnlyList<double> TemperatureK { get; }

    /// <summary>At each level, from the surface up, kg/kg.</summary>
    public IReadOnlyList<double> SpecificHumidity { get; }

    /// <summary>How many of the lowest levels have their humidity in the state. Above them it is fixed.</summary>
    public int HumidLevels { get; }

    /// <summary>
    /// The temperature of each level in K, then the natural logarithm of specific humidity at each humid level, then the
    /// surface pressure in hPa. Every level's pressure is a fixed share of the surface's.
    /// </summary>
    public override IReadOnlyList<double> State { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> AltitudeM => field ??= Array.ConvertAll(_levels.AltitudesM(Curve), level => level.Value);

    internal int Levels => PressureHpa.Count;

    /// <summary>The same levels with another <see cref="State"/>.</summary>
    /// <exception cref="UnusableInputException">It has the wrong length, or a value is not physical.</exception>
    public AtmosphericColumn WithState(IReadOnlyList<double> state)
    {
        Require.Count(state.Count, State.Count, "elements of the state");
        IEnumerable<double> humidity =
            state.Skip(Levels).Take(HumidLevels).Select(Math.Exp).Concat(SpecificHumidity.Skip(HumidLevels));
        return new AtmosphericColumn(_levels, state[^1], state.Take(Levels), humidity, HumidLevels);
    }

    internal Active[] AltitudesOf(Active[] state) => _levels.AltitudesM(CurveOf(state));

    internal override RefractivityCurve CurveOf(Active[] state) => _levels.Curve(
        state[..Levels],
        [.. state[Levels..^1], .. Active.Constants(SpecificHumidity.Skip(HumidLevels).Select(value => Math.Log(value)))],
        state[^1]);
}
