using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;

namespace Edge.Replay.Feeds;

/// <summary>Gives a recording's orbits at any moment, whatever rate they were stored at.</summary>
internal sealed class OrbitSampler(OrbitPoint[] orbit)
{
    private const int Points = 6;

    private readonly SlowSeries[] _receiverM = Axes(orbit, point => point.ReceiverM);
    private readonly SlowSeries[] _transmitterM = Axes(orbit, point => point.TransmitterM);

    public double FirstS => _receiverM[0].FirstS;

    public double LastS => _receiverM[0].LastS;

    public OrbitPoint At(double timeS)
    {
        Vector3D PositionM(SlowSeries[] axes) => new(axes[0].At(timeS), axes[1].At(timeS), axes[2].At(timeS));
        return new OrbitPoint(timeS, PositionM(_receiverM), PositionM(_transmitterM));
    }

    private static SlowSeries[] Axes(OrbitPoint[] orbit, Func<OrbitPoint, Vector3D> positionM)
    {
        SlowSeries Axis(Func<Vector3D, double> part) => new(orbit.Select(point => (point.TimeS, part(positionM(point)))), Points);
        return [Axis(r => r.X), Axis(r => r.Y), Axis(r => r.Z)];
    }
}
