using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;

namespace Edge.Navigation;

/// <summary>Takes what a receiver has said, in whichever protocol. Each argument is used again once the call returns.</summary>
internal abstract class ReceiverListener
{
    public abstract void OnEpoch(Epoch epoch);

    public abstract void OnEphemeris(Ephemeris ephemeris);

    /// <summary>The receiver's own Earth-fixed solution. The payload works out a better one, so this is only for comparison.</summary>
    public virtual void OnPosition(int week, double secondS, Vector positionM)
    {
    }
}
