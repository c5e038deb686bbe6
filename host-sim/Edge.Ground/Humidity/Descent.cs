using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Interpolation;

namespace Edge.Ground.Humidity;

/// <summary>
/// The hydrostatic integral of moist air, downward from a known pressure (de Groot 2008, 3.24; Rocken et al. 1997, 2.2.3).
/// Humidity is solved for within each step, so the profile takes one pass.
/// </summary>
internal sealed class Descent
{
    private const double LongestStepM = 100;

    /// <summary>For derivatives, in standard deviations.</summary>
    private const double Nudge = 1e-4;

    private readonly RefractivityInterpolator _column;
    private readonly TopPressure _top;
    private readonly Closure _closure;
    private readonly List<PressureNode> _nodes = [];

    /// <param name="column">The profile.</param>
    /// <param name="top">Within the profile.</param>
    /// <param name="closure">Gives the air, and so its weight.</param>
    /// <param name="refractivity">Between the levels, if better is known than an exponential.</param>
    /// <exception cref="InputException">The result cannot be air.</exception>
    public Descent(RefractivityInterpolator column, TopPressure top, Closure closure, Func<double, double>? refractivity = null)
    {
        (_column, _top, _closure) = (column, top, closure);
        refractivity ??= column.At;
        bool startsOnLevel = column.Levels.Any(level => level.AltitudeM == top.AltitudeM);
        _nodes.Add(new PressureNode(top.AltitudeM, refractivity(top.AltitudeM), Math.Log(top.PressureHpa), startsOnLevel));
        foreach (double levelM in column.Levels.Select(level => level.AltitudeM).Where(levelM => levelM < top.AltitudeM).Reverse())
        {
            double depthM = _nodes[^1].AltitudeM - levelM;
            int steps = (int)Math.Ceiling(depthM / LongestStepM);
            for (int left = steps - 1; left >= 0; left--)
            {
                double altitudeM = levelM + depthM * left / steps;
                PressureNode upper = _nodes[^1];
                _nodes.Add(Step(upper, new PressureNode(altitudeM, refractivity(altitudeM), upper.LogPressure, IsLevel: left == 0)));
            }
        }

        if (!double.IsFinite(_nodes[^1].LogPressure))
        {
            throw new InputException("its refractivity and the background cannot be of the same air: check their units");
        }

        PressureNode[] rising = [.. Enumerable.Reverse(_nodes)];
        PressureHpa = Polyline.Of(rising, node => node.AltitudeM, node => Math.Exp(node.LogPressure));
    }

    public Polyline PressureHpa { get; }

    /// <summary>
    /// The profile's levels up to a height, rising. Their errors are those of the start, of refractivity and of the outside
    /// value, both at the level itself and through the weight of all the air above it.
    /// </summary>
    /// <param name="shown">Gives the air that is reported, which high up need not be the air that is weighed.</param>
    /// <param name="isWanted">Tells the heights that it serves.</param>
    public IReadOnlyList<MoistLevel> Levels(Closure shown, Func<double, bool> isWanted)
    {
        bool fromOutside = _top.OutsideSigmaShare > 0;
        CarriedError[] errors =
        [
            new(MoistSettings.RefractivityCorrelationM, fromOutside ? _column.SigmaShareAt(_top.AltitudeM) : 0),
            new(MoistSettings.OutsideCorrelationM, _top.OutsideSigmaShare),
            new(double.PositiveInfinity, _top.OwnSigmaShare),
        ];
        List<MoistLevel> levels = [];
        foreach ((int index, PressureNode node) in _nodes.Index())
        {
            double stepM = _nodes[Math.Max(0, index - 1)].AltitudeM - node.AltitudeM;
            (double perLogPressure, double[] perSigma) = Respond(node, _closure, Thinning);
            foreach ((CarriedError error, double thinning) in errors.Zip(perSigma))
            {
                error.Descend(stepM, perLogPressure, thinning);
            }

            if (node.IsLevel && isWanted(node.AltitudeM))
            {
                levels.Add(MoistLevel.Of(node.AltitudeM, property =>
                {
                    (double byPressure, double[] bySource) = Respond(node, shown, property);
                    double variance = errors.Zip(bySource, (error, direct) => error.Variance(byPressure, direct)).Sum();
                    return new Estimate(property(Air(node, shown)), Math.Sqrt(Math.Max(0, variance)));
                }));
            }
        }

        levels.Reverse();
        return levels;
    }

    private static AirLevel Air(PressureNode node, Closure closure, double sigmas = 0) =>
        closure(node.AltitudeM, Math.Exp(node.LogPressure), node.Refractivity, sigmas);

    /// <summary>The fall of ln P with height, per metre.</summary>
    private double Thinning(AirLevel air) => _column.Gravity.MPerS2(air.AltitudeM)
        / (MoistAir.DryGasConstant * MoistAir.VirtualTemperatureK(air.PressureHpa, air.TemperatureK, air.VapourPressureHpa));

    /// <summary>Heun's method.</summary>
    private PressureNode Step(PressureNode upper, PressureNode lower)
    {
        double stepM = upper.AltitudeM - lower.AltitudeM;
        double above = Thinning(Air(upper, _closure));
        double below = Thinning(Air(lower with { LogPressure = upper.LogPressure + stepM * above }, _closure));
        return lower with { LogPressure = upper.LogPressure + stepM * (above + below) / 2 };
    }

    /// <summary>How a property of the air changes with ln P, and with one sigma of each source of error.</summary>
    private (double PerLogPressure, double[] PerSigma) Respond(PressureNode node, Closure closure, Func<AirLevel, double> property)
    {
        const double LogStep = 1e-6;
        double value = property(Air(node, closure));
        double Change(PressureNode changed, double sigmas = 0) => property(Air(changed, closure, sigmas)) - value;
        PressureNode denser = node with { Refractivity = node.Refractivity * (1 + Nudge * _column.SigmaShareAt(node.AltitudeM)) };
        return (
            Change(node with { LogPressure = node.LogPressure + LogStep }) / LogStep,
            [Change(denser) / Nudge, Change(node, Nudge) / Nudge, 0]);
    }

    private readonly record struct PressureNode(double AltitudeM, double Refractivity, double LogPressure, bool IsLevel);
}
