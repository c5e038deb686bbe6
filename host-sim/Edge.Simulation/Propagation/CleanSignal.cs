using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Simulation.Propagation;

/// <summary>All that reaches the antenna. It is costly to make, and can be tracked many times with other noise.</summary>
/// <param name="TimesS">Evenly spaced, from zero; by the receiver's own clock if the phase is raw.</param>
internal sealed record CleanSignal(double StartGpsS, double[] TimesS, CleanCarrier First, CleanCarrier Second, OrbitPoint[] Orbit)
{
    public RawPhase? Raw { get; init; }

    /// <summary>The first sample at or after the moment.</summary>
    public int SampleAt(Moment moment)
    {
        double[] series = moment.IsHeight ? First.ImpactHeightM : TimesS;
        (double low, double high) = (Math.Min(series[0], series[^1]), Math.Max(series[0], series[^1]));
        if (!(moment.Value >= low && moment.Value <= high))
        {
            throw new InputException($"a slip or gap at {moment} is outside the recording, which spans {low:F0} to {high:F0}");
        }

        bool grows = series[^1] > series[0];
        return Array.FindIndex(series, value => grows ? value >= moment.Value : value <= moment.Value);
    }
}
