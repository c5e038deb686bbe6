using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>
/// Catches a thrust too gentle to show in one epoch. A sound filter's innovations pull the position a new way at each epoch.
/// Under thrust they pull one way, and add up.
/// </summary>
internal sealed class ThrustWatch
{
    /// <summary>A memory of about five updates.</summary>
    private const double Kept = 0.8;
    private const double LimitSigmas = 4;

    /// <summary>A lone satellite tells only the clock, and its pull is rounding.</summary>
    private const double LeastVariancePerM2 = 1;

    private readonly Vector _pullPerM = new();
    private double _variancePerM2;

    public bool SeesThrust => Scalar.Ratio(_pullPerM.Dot(_pullPerM), _variancePerM2 + LeastVariancePerM2) > LimitSigmas * LimitSigmas;

    public void Reset()
    {
        _pullPerM.Set(0, 0, 0);
        _variancePerM2 = 0;
    }

    /// <summary>Takes the phases that the screen has just passed.</summary>
    public void Add(OutlierScreen screen)
    {
        _pullPerM.Scale(Kept);
        _variancePerM2 = Kept * Kept * _variancePerM2 + screen.AddPull(_pullPerM);
    }
}
