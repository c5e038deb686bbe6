using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Receivers;

namespace Edge.Payload.Navigation;

/// <summary>Is shown what a payload makes of its receiver, so that the ground can check one with the flight code itself.</summary>
internal abstract class NavigationMonitor : ReceiverMonitor
{
    /// <summary>After the orbit filter and the finder have had the epoch. All four are the payload's, and only to be read.</summary>
    public abstract void OnEpoch(Epoch epoch, Sky sky, EphemerisTable ephemerides, OrbitFilter orbit);

    /// <summary>Every one that comes, even one that cannot be true.</summary>
    public abstract void OnEphemeris(Ephemeris ephemeris);

    /// <summary>The receiver's own Earth-fixed solution.</summary>
    public abstract void OnPosition(int week, double secondS, Vector positionM);
}
