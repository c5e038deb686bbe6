using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Replay.Feeds;

/// <summary>Makes the packet that a receiver sends once a second, whatever rate the recording has its orbits at.</summary>
internal abstract class StateSource
{
    public abstract Apid Apid { get; }

    /// <summary>How far the states run ahead of the samples, and how long before the first they begin.</summary>
    public abstract int LeadS { get; }

    /// <param name="body">Where it goes.</param>
    /// <param name="number">Of the occultation.</param>
    /// <param name="second">From the start of the occultation.</param>
    /// <param name="timeS">The same moment on the recording's scale.</param>
    /// <returns>False if the recording does not reach that far.</returns>
    public abstract bool Write(BitWriter body, int number, int second, double timeS);

    protected static void Copy(Vector3D from, Vector to) => to.Set(from.X, from.Y, from.Z);
}
