using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>What would be observed in a given atmosphere. An operator holds no state, so threads may share one.</summary>
public abstract class ObservationOperator
{
    /// <summary>A height that was computed from a level must not miss it by rounding.</summary>
    internal const double RoundingM = 1e-3;

    private protected ObservationOperator(double[] heightsM)
    {
        Require.That(heightsM.Length > 0, "there are no observations");
        HeightsM = heightsM;
    }

    /// <summary>Of each observation above sea level, m: its altitude, or its impact parameter less the radius.</summary>
    public IReadOnlyList<double> HeightsM { get; }

    /// <summary>One value for each observation; NaN for one that the atmosphere does not reach.</summary>
    public double[] Apply(Atmosphere atmosphere) =>
        Array.ConvertAll(Evaluate(atmosphere.Curve, RoundingM), output => output.Value);

    /// <summary>The same values, with their derivatives by the atmosphere's <see cref="Atmosphere.State"/>.</summary>
    public Linearisation Linearise(Atmosphere atmosphere) =>
        new(atmosphere.State, state => Evaluate(atmosphere.CurveOf(state), RoundingM));

    /// <param name="air">What is observed.</param>
    /// <param name="slackM">How far outside the air's levels an observation may lie.</param>
    internal abstract Active[] Evaluate(RefractivityCurve air, double slackM);
}
