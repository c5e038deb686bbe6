using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Physics.Orbits;

namespace Edge.Replay.Feeds;

/// <summary>The orbit states that go with excess phase.</summary>
internal sealed class OrbitStateSource(OrbitPoint[] orbit) : StateSource
{
    private readonly OrbitSampler _orbit = new(orbit);
    private readonly OrbitPacket _state = new();

    public override Apid Apid => Apid.OrbitState;

    public override int LeadS => 0;

    public override bool Write(BitWriter body, int number, int second, double timeS)
    {
        if (timeS <= _orbit.FirstS - 1 || timeS >= _orbit.LastS + 1)
        {
            return false;
        }

        OrbitPoint point = _orbit.At(timeS);
        _state.TimeS = second;
        Copy(point.ReceiverM, _state.ReceiverM);
        Copy(point.TransmitterM, _state.TransmitterM);
        _state.Write(body, number);
        return true;
    }
}
