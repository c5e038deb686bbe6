namespace Edge.Physics.Orbits;

/// <summary>Both ends of the link, on the Earth-fixed axes of the moment of reception.</summary>
/// <param name="TimeS">Time of reception, on the scale of the samples.</param>
/// <param name="ReceiverM">The receiver at reception.</param>
/// <param name="TransmitterM">The transmitter where it was when the signal left it.</param>
internal readonly record struct OrbitPoint(double TimeS, Vector3D ReceiverM, Vector3D TransmitterM);
