using Edge.Ground.Forward.Differentiation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Forward;

/// <summary>Refractivity at fixed altitudes. Above them it falls off as it does over their top 4 km.</summary>
public sealed class RefractivityProfile : Atmosphere
{
    private const double TopSpanM = 4e3;
    private const double UsualScaleHeightM = 7e3;
    private const double WidestCellM = 500;

    /// <param name="altitudeM">Above sea level, rising; two or more.</param>
    /// <param name="refractivity">N-units, positive.</param>
    /// <exception cref="UnusableInputException">The levels are out of order, or a value is not physical.</exception>
    public RefractivityProfile(IEnumerable<double> altitudeM, IEnumerable<double> refractivity)
    {
        double[] levelsM = Require.Within(altitudeM, -5e3, 1e6, "an altitude in m");
        Require.That(levelsM.Length >= 2, "a profile needs two levels or more");
        Require.Rising(levelsM, "altitude must rise from each level to the next");
        AltitudeM = levelsM;
        State = Require.Within(refractivity, 1e-100, 1e3, "a refractivity");
        Require.Count(State.Count, levelsM.Length, "refractivities");
    }

    /// <summary>The refractivity at each level, N-units.</summary>
    public override IReadOnlyList<double> State { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> AltitudeM { get; }

    internal static RefractivityProfile Of(IReadOnlyList<RefractivityLevel> levels) =>
        new(levels.Select(level => level.AltitudeM), levels.Select(level => level.Refractivity));

    internal override RefractivityCurve CurveOf(Active[] state)
    {
        Active[] logs = Array.ConvertAll(state, Active.Log);
        int from = Math.Max(0, AltitudeM.Count(levelM => levelM <= AltitudeM[^1] - TopSpanM) - 1);
        Active scaleHeightM = (AltitudeM[^1] - AltitudeM[from]) / (logs[from] - logs[^1]);

        // A top that is mostly noise says nothing of the air above it.
        return RefractivityCurve
            .Through(Active.Constants(AltitudeM), logs, scaleHeightM.Value is > 2e3 and < 20e3 ? scaleHeightM : UsualScaleHeightM)
            .Refined(WidestCellM);
    }
}
