using Edge.Physics.Interpolation;

namespace Edge.Physics.Air;

/// <summary>The air at one height. Pressure and vapour pressure are NaN where the source has none.</summary>
/// <param name="AltitudeM">Geometric, above sea level.</param>
/// <param name="TemperatureK">Always known.</param>
/// <param name="PressureHpa">Of the moist air.</param>
/// <param name="VapourPressureHpa">Never negative.</param>
internal readonly record struct AirLevel(double AltitudeM, double TemperatureK, double PressureHpa, double VapourPressureHpa)
{
    /// <summary>Unknown humidity counts as none, which is wrong below about 10 km. NaN without pressure.</summary>
    public double Refractivity => MoistAir.Refractivity(PressureHpa, TemperatureK, VapourOrNoneHpa);

    /// <summary>On the same terms.</summary>
    public double VirtualTemperatureK => MoistAir.VirtualTemperatureK(PressureHpa, TemperatureK, VapourOrNoneHpa);

    private double VapourOrNoneHpa => double.IsNaN(VapourPressureHpa) ? 0 : VapourPressureHpa;
}

/// <summary>The air above one place at one time, on the source's own levels.</summary>
internal sealed class AirColumn
{
    private readonly AirLevel[] _levels;
    private readonly double[] _altitudesM;

    /// <param name="levels">In any order. Those without a height or a temperature are left out, and so are repeats.</param>
    /// <exception cref="InputException">Fewer than two remain.</exception>
    public AirColumn(IEnumerable<AirLevel> levels)
    {
        _levels = [.. levels.Where(IsUsable).DistinctBy(level => level.AltitudeM).OrderBy(level => level.AltitudeM)];
        _altitudesM = _levels.Length >= 2
            ? Array.ConvertAll(_levels, level => level.AltitudeM)
            : throw new InputException("fewer than two levels have a height and a temperature");
    }

    /// <summary>Strictly rising; at least two.</summary>
    public IReadOnlyList<AirLevel> Levels => _levels;

    public double BottomM => _altitudesM[0];

    public double TopM => _altitudesM[^1];

    /// <summary>Of the ground; NaN if not known.</summary>
    public double SurfaceAltitudeM { get; init; } = double.NaN;

    /// <summary>NaN if not known.</summary>
    public double SurfacePressureHpa { get; init; } = double.NaN;

    /// <summary>At any level; some may still lack it.</summary>
    public bool HasPressure => Array.Exists(_levels, level => level.PressureHpa > 0);

    /// <summary>At any level. Sondes and models often have none high up.</summary>
    public bool HasHumidity => Array.Exists(_levels, level => level.VapourPressureHpa >= 0);

    public bool Covers(double altitudeM) => altitudeM >= BottomM && altitudeM <= TopM;

    /// <summary>
    /// Temperature is linear in height and the pressures are exponential. A value that some levels lack is bridged between
    /// those that have it, and is NaN beyond them.
    /// </summary>
    /// <exception cref="InputException">The height is not covered.</exception>
    public AirLevel At(double altitudeM)
    {
        if (!Covers(altitudeM))
        {
            throw new InputException($"the background reaches from {BottomM:F0} to {TopM:F0} m, and not to {altitudeM:F0} m");
        }

        (int below, int above, _) = Bracket.Around(_altitudesM, altitudeM);
        return new AirLevel(
            altitudeM,
            Between(below, above, altitudeM, level => level.TemperatureK, exponential: false),
            Between(below, above, altitudeM, level => level.PressureHpa, exponential: true),
            Between(below, above, altitudeM, level => level.VapourPressureHpa, exponential: true));
    }

    private static bool IsUsable(AirLevel level) => double.IsFinite(level.AltitudeM) && level.TemperatureK > 0;

    private double Between(int below, int above, double altitudeM, Func<AirLevel, double> value, bool exponential)
    {
        while (below > 0 && double.IsNaN(value(_levels[below])))
        {
            below--;
        }

        while (above < _levels.Length - 1 && double.IsNaN(value(_levels[above])))
        {
            above++;
        }

        (double lower, double upper) = (value(_levels[below]), value(_levels[above]));
        var at = Bracket.Between(below, above, _altitudesM[below], _altitudesM[above], altitudeM);
        return exponential ? at.Exponential(lower, upper) : at.Linear(lower, upper);
    }
}
