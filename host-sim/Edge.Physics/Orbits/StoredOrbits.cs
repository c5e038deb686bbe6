namespace Edge.Physics.Orbits;

/// <summary>The two satellites' positions as a file gives them.</summary>
internal sealed record StoredOrbits(StoredTrajectory Receiver, StoredTrajectory Transmitter, TransmitterTiming Timing);

/// <summary>One satellite's positions. A state with a NaN anywhere is missing.</summary>
/// <param name="Frame">As the file labels it.</param>
/// <param name="TimesS">On the scale of the samples.</param>
/// <param name="PositionM">The position that goes with each index of <paramref name="TimesS"/>.</param>
internal sealed record StoredTrajectory(OrbitFrame Frame, double[] TimesS, Func<int, Vector3D> PositionM);

/// <summary>What the transmitter's position at a listed time means.</summary>
internal enum TransmitterTiming
{
    /// <summary>Where it sent the signal received at that time, on the axes of that time.</summary>
    Retarded,

    /// <summary>Where it sent the signal received at that time, on the axes of the moment of sending.</summary>
    RetardedOnOwnAxes,

    /// <summary>Where it was at that time.</summary>
    Instantaneous,
}
