using Edge.Formats.Recordings;
using Edge.Formats.Recordings.Raw;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Physics.Interpolation;
using Edge.Retrieval.Calibration;

namespace Edge.Replay.Feeds;

/// <summary>
/// The orbits and clocks that go with raw phase. They run ahead, so that the payload interpolates and never extrapolates.
/// </summary>
internal sealed class RawStateSource : StateSource
{
    private readonly RawOrbit _receiver;
    private readonly RawOrbit _occulted;
    private readonly RawOrbit? _reference;
    private readonly SlowSeries? _clockErrorM;
    private readonly RawState _state = new();

    public RawStateSource(Recording recording)
    {
        _receiver = RawOrbit.OfReceiver(recording);
        _occulted = RawOrbit.OfOcculted(recording);
        _reference = recording.Raw?.Reference is null ? null : RawOrbit.OfReference(recording);
        if (_reference is not null && recording.Raw?.Station is { } station)
        {
            _clockErrorM = DoubleDifference.ClockErrorM(station, _occulted, _reference);
        }
    }

    public override Apid Apid => Apid.RawState;

    public override int LeadS => 2;

    public static void Set(TransmitterState state, RawOrbit orbit, double timeS)
    {
        Copy(orbit.Path.PositionM(timeS), state.PositionM);
        Copy(orbit.Path.VelocityMPerS(timeS), state.VelocityMPerS);
        state.ClockM = orbit.ClockM.At(timeS);
    }

    public override bool Write(BitWriter body, int number, int second, double timeS)
    {
        if (timeS <= _receiver.Path.FromS - LeadS - 1 || timeS >= _receiver.Path.ToS + LeadS + 1)
        {
            return false;
        }

        _state.TimeS = second;
        Copy(_receiver.Path.PositionM(timeS), _state.ReceiverM);
        _state.ReceiverClockM = _receiver.ClockM.At(timeS);
        Set(_state.Occulted, _occulted, timeS);
        _state.Occulted.ClockM += _clockErrorM?.At(timeS) ?? 0;
        if (_reference is not null)
        {
            Set(_state.Reference, _reference, timeS);
        }

        RawStatePacket.Write(body, number, _state);
        return true;
    }
}
