using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Interpolation;

namespace Edge.Ground.Humidity;

/// <summary>
/// Humidity and pressure from refractivity and outside temperature (de Groot 2008, 3.6). Above the boundary the air is all
/// but dry, so refractivity alone gives its weight, and errors of the outside temperature there do not reach the pressure.
/// </summary>
internal sealed class HumidityRetrieval
{
    public const double UsualBoundaryM = 15e3;

    /// <summary>Under this, tropical air has vapour enough to upset the pressure.</summary>
    private const double LowestDryM = 13e3;

    private readonly RefractivityInterpolator _column;
    private readonly AirColumn _background;
    private readonly MoistSettings _settings;
    private readonly Closure _outside;
    private readonly Polyline _scaledRefractivity;
    private readonly double _bottomM;
    private readonly double _topM;
    private readonly double _boundaryM;
    private readonly bool _startsFromBackground;

    private HumidityRetrieval(RefractivityInterpolator column, AirColumn background, MoistSettings settings)
    {
        (_column, _background, _settings) = (column, background, settings);
        double[] sharedM = SharedLevelsM(column, background.BottomM, background.TopM);
        (_bottomM, _topM) = (sharedM[0], sharedM[^1]);
        _boundaryM = Math.Clamp(settings.BoundaryM ?? UsualBoundaryM, _bottomM, _topM);
        _outside = Closures.OfTemperature(TemperatureK, settings.TemperatureSigmaK);
        _scaledRefractivity = Polyline.Of(
            column.Levels, level => level.AltitudeM, level => level.Refractivity * TemperatureK(level.AltitudeM));

        _startsFromBackground = !column.HasTopPressure && !GuessServes(column, _topM);
    }

    /// <exception cref="InputException">The two share no heights, or cannot be of the same air.</exception>
    public static MoistSolution Run(RefractivityInterpolator column, AirColumn background, MoistSettings settings) =>
        new HumidityRetrieval(column, background, settings).Run();

    /// <summary>The heights of the profile's levels within the range of an outside source; at least two.</summary>
    public static double[] SharedLevelsM(RefractivityInterpolator column, double bottomM, double topM)
    {
        double[] levelsM = [.. column.Levels.Select(level => level.AltitudeM).Where(levelM => levelM >= bottomM && levelM <= topM)];
        return levelsM.Length >= 2 ? levelsM : throw new InputException(
            $"the profile reaches from {column.BottomM:F0} to {column.TopM:F0} m and the background from {bottomM:F0} to "
            + $"{topM:F0} m, so they share fewer than two levels");
    }

    /// <summary>
    /// A guess at the top's temperature is forgotten from 50 km, but coarse levels weigh a tropopause badly.
    /// A lower guess is still better than a start in air that is not yet dry.
    /// </summary>
    private static bool GuessServes(RefractivityInterpolator column, double backgroundTopM)
    {
        const double CoarsestStepM = 500;
        return backgroundTopM < LowestDryM
            ? column.TopM >= Math.Min(35e3, 3 * backgroundTopM)
            : column.TopM >= RefractivityInterpolator.ForgottenFromM
                && column.TopM - column.BottomM <= CoarsestStepM * column.Levels.Count;
    }

    private MoistSolution Run()
    {
        IReadOnlyList<MoistLevel> levels = Converge().Levels(_outside, _background.Covers);
        string start = _startsFromBackground ? $"the background's temperature at {_topM:F0} m"
            : _column.HasTopPressure ? $"the profile's own at {_column.TopM:F0} m"
            : $"the scale height of refractivity at {_column.TopM:F0} m";
        return new MoistSolution(
            levels,
            $"Humidity from outside temperature. Pressure starts from {start}, "
                + $"and follows the outside temperature below {_boundaryM:F0} m.",
            [.. Warnings(levels)]);
    }

    private IEnumerable<string> Warnings(IReadOnlyList<MoistLevel> levels)
    {
        // Above the boundary there is no humidity to speak of, and half the levels are negative by chance.
        MoistLevel[] negative = [.. levels.Where(level =>
            level.AltitudeM <= _boundaryM && level.VapourPressureHpa.Value < -2 * level.VapourPressureHpa.Sigma)];
        if (negative.Length > 0)
        {
            yield return $"vapour pressure is negative by more than twice its error at {negative.Length} of the levels from "
                + $"{negative[0].AltitudeM:F0} to {negative[^1].AltitudeM:F0} m: "
                + "the background is too cold or the refractivity too low";
        }

        if (_boundaryM < LowestDryM)
        {
            yield return $"the outside temperature serves only up to {_boundaryM:F0} m, where the air may be moist; "
                + "the vapour above is extrapolated, and the errors do not allow for that";
        }
    }

    /// <summary>The vapour above the boundary follows from that below, and changes it in turn.</summary>
    private Descent Converge()
    {
        const int MostRounds = 100;
        const double SettledShare = 1e-7;
        const double ClearanceM = 3e3;

        // Where pressure starts from the temperature, the vapour that comes back is only the vapour that was assumed.
        double tailM = _startsFromBackground ? Math.Min(_boundaryM, _topM - ClearanceM) : _boundaryM;
        Descent withoutTail = Descend(default);
        Descent latest = withoutTail;
        for (int round = 0; round < MostRounds; round++)
        {
            Polyline before = latest.PressureHpa;
            double VapourHpa(double atM) => _outside(atM, before.Exponential(atM), Refractivity(atM), 0).VapourPressureHpa;
            var tail = VapourTail.Above(tailM, _bottomM, VapourHpa);
            if (!tail.IsBorneOut(VapourHpa))
            {
                break;
            }

            latest = Descend(tail);
            if (Math.Abs(latest.PressureHpa.Values[0] / before.Values[0] - 1) < SettledShare)
            {
                return latest;
            }
        }

        return withoutTail;
    }

    private Descent Descend(VapourTail tail)
    {
        TopPressure top = _startsFromBackground
            ? TopPressure.Of(_topM, _column.At(_topM), new Estimate(TemperatureK(_topM), _settings.TemperatureSigmaK),
            tail.At(_topM))
            : _column.OwnTop();
        Closure nearlyDry = Closures.OfVapour(tail.At, 0);
        return new Descent(
            _column,
            top,
            (altitudeM, pressureHpa, refractivity, sigmas) =>
                (altitudeM > _boundaryM ? nearlyDry : _outside)(altitudeM, pressureHpa, refractivity, sigmas),
            Refractivity);
    }

    private double TemperatureK(double altitudeM) =>
        _background.At(Math.Clamp(altitudeM, _background.BottomM, _background.TopM)).TemperatureK;

    /// <summary>Times temperature it is as smooth as pressure, even with a tropopause between two levels.</summary>
    private double Refractivity(double altitudeM) => _scaledRefractivity.Exponential(altitudeM) / TemperatureK(altitudeM);
}
