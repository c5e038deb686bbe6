using Edge.Physics;

namespace Edge.Formats.Recordings.Raw;

/// <summary>
/// What a recording has besides excess phase when the receiver gave raw carrier phase. Its samples are then stamped by
/// the receiver's own clock, and all that is here by GPS time.
/// </summary>
internal sealed record RawPhase
{
    /// <summary>
    /// One value a sample. Added to a carrier's excess phase or model, it gives back the raw one, which is what the payload
    /// gets. So the split need only be good enough for a plot.
    /// </summary>
    public required double[] RangeAndClocksM { get; init; }

    /// <summary>Rising in time.</summary>
    public required RawEpoch[] Epochs { get; init; }

    /// <summary>A second satellite's raw phase, one value a sample; null if the clock solution stands for the oscillator.</summary>
    public PhasePair? Reference { get; init; }

    /// <summary>Only with a <see cref="Reference"/>.</summary>
    public GroundStation? Station { get; init; }

    /// <summary>Keeps some of the samples.</summary>
    public RawPhase Pick(int[] samples) =>
        this with { RangeAndClocksM = Array.ConvertAll(samples, i => RangeAndClocksM[i]), Reference = Reference?.Pick(samples) };
}

/// <summary>The satellites where they all are at one moment, Earth-fixed, and their clocks.</summary>
internal readonly record struct RawEpoch(
    double TimeS, ClockedPosition Receiver, ClockedPosition Occulted, ClockedPosition Reference);

/// <param name="PositionM">Earth-fixed.</param>
/// <param name="ClockM">
/// How far the clock is ahead, times the speed of light. A transmitter's lacks the periodic relativistic term.
/// </param>
internal readonly record struct ClockedPosition(Vector3D PositionM, double ClockM);

/// <summary>Raw phase of both carriers of one satellite, with NaN where missing.</summary>
internal sealed record PhasePair(double FirstHz, double SecondHz, double[] FirstM, double[] SecondM)
{
    public PhasePair Pick(int[] kept) =>
        this with { FirstM = Array.ConvertAll(kept, i => FirstM[i]), SecondM = Array.ConvertAll(kept, i => SecondM[i]) };
}

/// <summary>A receiver on the ground that tracked both satellites.</summary>
/// <param name="PositionM">Earth-fixed.</param>
/// <param name="ZenithDelayM">Of the troposphere above it.</param>
/// <param name="TimesS">GPS time, rising.</param>
/// <param name="Occulted">One value for each time.</param>
/// <param name="Reference">Likewise.</param>
internal sealed record GroundStation(
    Vector3D PositionM, double ZenithDelayM, double[] TimesS, PhasePair Occulted, PhasePair Reference)
{
    /// <summary>Of the satellite's elevation above the ellipsoid's horizon.</summary>
    public double ElevationSine(Vector3D satelliteM)
    {
        const double AxisRatioSquared = 0.99330562;
        return (PositionM with { Z = PositionM.Z / AxisRatioSquared }).Unit.Dot((satelliteM - PositionM).Unit);
    }
}
