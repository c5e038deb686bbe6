using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;

namespace Edge.Formats.Weather;

/// <summary>A model's fields on one grid: bilinear in space and linear in time, along its own levels.</summary>
/// <param name="name">For messages.</param>
/// <param name="grid">Of all the fields.</param>
/// <param name="states">At least one, in the order of time.</param>
internal sealed class WeatherModel(string name, ModelGrid grid, ModelState[] states) : Background
{
    // Valid times further apart than this are of different weather.
    private const double LongestStepHours = 24;
    private const double ScreenHeightM = 2;

    public override string Name => name;

    public override DateTime? FirstUtc => states[0].ValidUtc;

    public override DateTime? LastUtc => states[^1].ValidUtc;

    public override bool VariesHorizontally => true;

    protected override string? Refusal(GeoPoint? place, DateTime? utc, Reach reach) =>
        place is not { HasLongitude: true } known ? "a weather model needs the profile's latitude and longitude"
        : Bracket(utc, reach) is null ? RefusalOfTime(utc, reach)
        : grid.Around(known) is null ? $"{known} is outside the grid of {name}"
        : null;

    protected override AirColumn Cut(GeoPoint? place, DateTime? utc, Reach reach)
    {
        Stencil stencil = grid.Around(place!.Value)!;
        (ModelState earlier, ModelState later, double share) = Bracket(utc, reach)!.Value;
        Dictionary<ModelLevel, AirLevel> air = earlier.Sample(stencil);
        if (share > 0)
        {
            Dictionary<ModelLevel, AirLevel> next = later.Sample(stencil);
            air = air.Where(level => next.ContainsKey(level.Key)).ToDictionary(
                level => level.Key, level => Blend(level.Value, next[level.Key], share));
        }

        Gravity gravity = new(place.Value.LatitudeDeg);
        AirLevel Geometric(AirLevel level) => level with { AltitudeM = gravity.AltitudeM(level.AltitudeM) };
        air.Remove(ModelLevel.Ground, out AirLevel ground);
        ground = Geometric(ground);
        return new AirColumn(
            DownToTheGround([.. air.Values.Select(Geometric).Where(IsAir).OrderBy(level => level.AltitudeM)], ground))
        {
            SurfaceAltitudeM = ground.AltitudeM,
            SurfacePressureHpa = ground.PressureHpa,
        };
    }

    private static AirLevel Blend(AirLevel earlier, AirLevel later, double share) => new(
        double.Lerp(earlier.AltitudeM, later.AltitudeM, share),
        double.Lerp(earlier.TemperatureK, later.TemperatureK, share),
        earlier.PressureHpa + share * (later.PressureHpa - earlier.PressureHpa),
        double.Lerp(earlier.VapourPressureHpa, later.VapourPressureHpa, share));

    // GRIB has no checksum, so damage can show only as values that no air has.
    private static bool IsAir(AirLevel level) =>
        level is { TemperatureK: > 80 and < 400, AltitudeM: > -2e3 and < 2e5, PressureHpa: > 0 and < 1200 };

    /// <summary>Levels under the ground are made up. The air at 2 m takes their place, or else the highest of them stays.</summary>
    private static IEnumerable<AirLevel> DownToTheGround(AirLevel[] levels, AirLevel ground)
    {
        double screenM = ground.AltitudeM + ScreenHeightM;
        AirLevel screen = ground with
        {
            AltitudeM = screenM,
            PressureHpa = ground.PressureHpa * Math.Exp(-ScreenHeightM / MoistAir.ScaleHeightM(ground.TemperatureK)),
        };

        // Over a few metres, the step from the screen to a level would be a false and very steep gradient.
        const double ClearanceM = 50;
        return IsAir(screen)
            ? levels.Where(level => level.AltitudeM > screenM + ClearanceM && level.PressureHpa < screen.PressureHpa).Prepend(screen)
            : levels.Skip(levels.Count(level => level.AltitudeM < ground.AltitudeM || level.PressureHpa > ground.PressureHpa) - 1);
    }

    private string RefusalOfTime(DateTime? utc, Reach reach) => utc is { } time
        ? $"{name} has no valid time within {reach.Hours} h of {Words(time)}: the nearest is {Words(Nearest(time).ValidUtc)}"
        : $"the profile has no time by which to choose among the model's {states.Length} valid times";

    private ModelState Nearest(DateTime utc) => states.MinBy(state => (state.ValidUtc - utc).Duration())!;

    /// <summary>The states on either side and the share of the later; or the nearest alone, if it is within reach.</summary>
    private (ModelState Earlier, ModelState Later, double Share)? Bracket(DateTime? utc, Reach reach)
    {
        if (utc is not { } time)
        {
            return states is [var only] ? (only, only, 0) : null;
        }

        int next = Bisection.CountWhile(states, state => state.ValidUtc <= time);
        if (next > 0 && next < states.Length
            && states[next].ValidUtc - states[next - 1].ValidUtc is { TotalHours: <= LongestStepHours } step)
        {
            return (states[next - 1], states[next], (time - states[next - 1].ValidUtc) / step);
        }

        ModelState nearest = Nearest(time);
        return (nearest.ValidUtc - time).Duration().TotalHours <= reach.Hours ? (nearest, nearest, 0) : null;
    }
}
