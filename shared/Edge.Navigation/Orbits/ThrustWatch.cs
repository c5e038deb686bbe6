using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>
/// Catches a thrust too gentle to show in one epoch. A sound filter's corrections to velocity are independent, and their
/// variance is what each takes off the covariance. Under thrust they add up instead.
/// </summary>
internal sealed class ThrustWatch(OrbitEstimate estimate)
{
    private const double Kept = 0.9;
    private const double LimitSigmas = 5;

    private readonly OrbitEstimate _estimate = estimate;
    private readonly Vector _sumMPerS = new();
    private readonly Vector _beforeMPerS = new();
    private double _varianceM2PerS2;
    private double _varianceBeforeM2PerS2;

    public void Reset()
    {
        _sumMPerS.Set(0, 0, 0);
        _varianceM2PerS2 = 0;
    }

    public void BeforeUpdate()
    {
        double[] state = _estimate.State;
        _beforeMPerS.Set(state[OrbitState.Velocity], state[OrbitState.Velocity + 1], state[OrbitState.Velocity + 2]);
        _varianceBeforeM2PerS2 = _estimate.VelocityVariance;
    }

    public bool SeesThrustAfterUpdate()
    {
        _sumMPerS.Scale(Kept);
        _sumMPerS.SetSum(_sumMPerS, -1, _beforeMPerS);
        _varianceM2PerS2 = Kept * Kept * _varianceM2PerS2 + _varianceBeforeM2PerS2 - _estimate.VelocityVariance;
        BeforeUpdate();
        _sumMPerS.SetSum(_sumMPerS, 1, _beforeMPerS);
        return _sumMPerS.Length > LimitSigmas * Scalar.Sqrt(_varianceM2PerS2) + 1e-5;
    }
}
