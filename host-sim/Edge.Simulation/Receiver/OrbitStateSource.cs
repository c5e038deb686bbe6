using Edge.Formats;
using Edge.Formats.Recordings;
using Edge.Formats.Recordings.Orbits;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Retrieval.Numerics;

namespace Edge.Simulation.Receiver;

/// <summary>The orbit states that go with excess phase.</summary>
internal sealed class OrbitStateSource(OrbitPoint[] orbit) : StateSource
{
    private const int Points = 6;

    private readonly SlowSeries[] _receiverM = Axes(orbit, point => point.ReceiverM);
    private readonly SlowSeries[] _transmitterM = Axes(orbit, point => point.TransmitterM);
    private readonly OrbitPacket _state = new();

    public override Apid Apid => Apid.OrbitState;

    public override int LeadS => 0;

    public override bool Write(BitWriter body, int number, int second, double timeS)
    {
        if (timeS <= _receiverM[0].FirstS - 1 || timeS >= _receiverM[0].LastS + 1)
        {
            return false;
        }

        void Set(Vector positionM, SlowSeries[] axes) => positionM.Set(axes[0].At(timeS), axes[1].At(timeS), axes[2].At(timeS));
        _state.TimeS = second;
        Set(_state.ReceiverM, _receiverM);
        Set(_state.TransmitterM, _transmitterM);
        _state.Write(body, number);
        return true;
    }

    private static SlowSeries[] Axes(OrbitPoint[] orbit, Func<OrbitPoint, Vector3D> positionM)
    {
        SlowSeries Axis(Func<Vector3D, double> part) => new(orbit.Select(point => (point.TimeS, part(positionM(point)))), Points);
        return [Axis(r => r.X), Axis(r => r.Y), Axis(r => r.Z)];
    }
}
