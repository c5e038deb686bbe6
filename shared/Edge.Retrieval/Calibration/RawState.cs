using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Calibration;

/// <summary>What goes with raw phase: the satellites and their clocks, all at one moment of GPS time and Earth-fixed.</summary>
internal sealed class RawState
{
    public readonly Vector ReceiverM = new();
    public readonly TransmitterState Occulted = new();

    /// <summary>Used only with <see cref="PhaseKind.RawWithReference"/>.</summary>
    public readonly TransmitterState Reference = new();

    /// <summary>From the start of the occultation.</summary>
    public double TimeS;

    /// <summary>How far the receiver's clock is ahead, times the speed of light.</summary>
    public double ReceiverClockM;

    /// <summary>
    /// The same moment by the receiver's clock, which stamps the samples. A millisecond is 3 m of the ray's height.
    /// </summary>
    public double StampS => TimeS + ReceiverClockM / Wgs84.LightSpeedMPerS;
}

/// <summary>A GNSS satellite as an ephemeris gives it.</summary>
internal sealed class TransmitterState
{
    public readonly Vector PositionM = new();

    /// <summary>Against the turning Earth.</summary>
    public readonly Vector VelocityMPerS = new();

    /// <summary>
    /// How far its clock is ahead, times the speed of light; without the periodic relativistic term, as is the convention.
    /// </summary>
    public double ClockM;
}
