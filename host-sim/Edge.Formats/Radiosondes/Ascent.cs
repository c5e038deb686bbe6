using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>A level as a radiosonde reports it, with NaN for what it leaves out. Humidity is over liquid water.</summary>
internal readonly record struct SondeLevel(
    double PressureHpa, double GeopotentialHeightM, double TemperatureC, double DewPointC, double RelativeHumidityPercent);

/// <summary>One sounding as a file has it.</summary>
internal sealed class Ascent
{
    public required string Station { get; set; }

    public GeoPoint? Place { get; set; }

    public DateTime? TimeUtc { get; set; }

    /// <summary>In either order.</summary>
    public List<SondeLevel> Levels { get; } = [];

    /// <summary>Null if too few levels have a temperature, as with a balloon that measures only the wind.</summary>
    public SingleColumn? ToBackground()
    {
        // Until the end, the altitudes here are geopotential.
        AirLevel[] levels =
            [.. Levels.Where(level => level.TemperatureC is > -150 and < 80).Select(ToAir)
                .OrderByDescending(level => level.PressureHpa)];
        FillHeights(levels);
        Gravity gravity = new(Place?.LatitudeDeg ?? Gravity.UsualLatitudeDeg);
        levels = [.. levels.Where(level => double.IsFinite(level.AltitudeM))
            .Select(level => level with { AltitudeM = gravity.AltitudeM(level.AltitudeM) })];
        if (levels.DistinctBy(level => level.AltitudeM).Count() < 2)
        {
            return null;
        }

        AirLevel lowest = levels.MinBy(level => level.AltitudeM);
        AirColumn column = new(levels) { SurfaceAltitudeM = lowest.AltitudeM, SurfacePressureHpa = lowest.PressureHpa };
        return new SingleColumn(TimeUtc is { } utc ? $"{Station} {utc:yyyy-MM-dd HH:mm}" : Station, column, Place, TimeUtc);
    }

    private static AirLevel ToAir(SondeLevel level)
    {
        double temperatureK = level.TemperatureC + MoistAir.ZeroCelsiusK;
        double vapourHpa = level.DewPointC is > -180 and < 80 ? MoistAir.SaturationHpa(level.DewPointC + MoistAir.ZeroCelsiusK)
            : level.RelativeHumidityPercent is >= 0 and <= 150
                ? level.RelativeHumidityPercent / 100 * MoistAir.SaturationHpa(temperatureK)
            : double.NaN;
        return new AirLevel(
            level.GeopotentialHeightM is > -1e3 and < 1e5 ? level.GeopotentialHeightM : double.NaN,
            temperatureK,
            level.PressureHpa is > 0 and < 1200 ? level.PressureHpa : double.NaN,
            vapourHpa);
    }

    /// <summary>
    /// Significant levels often come without a height: the hypsometric equation gives it, upward and then downward.
    /// </summary>
    private static void FillHeights(AirLevel[] levels)
    {
        for (int i = 1; i < levels.Length; i++)
        {
            levels[i] = WithHeight(levels[i], levels[i - 1]);
        }

        for (int i = levels.Length - 2; i >= 0; i--)
        {
            levels[i] = WithHeight(levels[i], levels[i + 1]);
        }
    }

    private static AirLevel WithHeight(AirLevel level, AirLevel known) => double.IsFinite(level.AltitudeM) ? level : level with
    {
        AltitudeM = known.AltitudeM + MoistAir.ScaleHeightM((level.VirtualTemperatureK + known.VirtualTemperatureK) / 2)
            * Math.Log(known.PressureHpa / level.PressureHpa),
    };
}
