using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Payload.Control;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Signal;

namespace Edge.Payload.Tracking;

/// <summary>Gives each of the receiver's packets to its occultation's channel, and decides when an occultation is over.</summary>
internal sealed class Dispatcher(
    Channels channels, ProfileMaker maker, Parameters parameters, Telemetry telemetry, SampleBlock block)
{
    /// <summary>A channel that has been silent this long gives way to a new occultation, without waiting for its time-out.</summary>
    private const double YieldS = 3;

    /// <summary>A refused occultation may still take a channel that comes free this early in it.</summary>
    private const int LatestAdmissionS = 10;

    /// <summary>An occultation that begins again before this was only a start that came twice, or late.</summary>
    private const double FalseStartS = 5;

    private readonly LinkClock _clock = new();
    private readonly OccultationHeader _header = new();
    private readonly OrbitPacket _orbit = new();
    private readonly RawState _raw = new();

    public void Handle(Apid apid, BitReader body)
    {
        switch (apid)
        {
            case Apid.OccultationStart when StartPacket.Read(body, _header, out int elapsedS):
                telemetry.KnowTime(_header.StartGpsS + elapsedS);
                Start(elapsedS);
                break;
            case Apid.OccultationStart:
                telemetry.Status.Count(Housekeeping.FramesMalformed);
                break;
            case Apid.OrbitState or Apid.RawState:
                AddState(apid == Apid.RawState, body);
                break;
            case Apid.Samples:
                AddSamples(body);
                break;
            case Apid.OccultationEnd:
                End(body);
                break;
            default:
                telemetry.Status.Count(Housekeeping.FramesOfUnknownKind);
                break;
        }
    }

    public void Advance(double elapsedS)
    {
        _clock.Advance(elapsedS);
        TimeOutSilent();
    }

    public void FinishAll()
    {
        while (channels.FindQuietest() is { } channel)
        {
            Finish(channel);
        }
    }

    private void Start(int elapsedS)
    {
        if (channels.Find(_header.Number) is { } open)
        {
            bool same = open.Occultation.Header.StartGpsS == _header.StartGpsS;
            if (same && elapsedS > 0)
            {
                return;
            }

            if (same && open.ProgressS < FalseStartS)
            {
                Open(open, elapsedS);
                return;
            }

            TimeOut(open);
        }

        Presence? refused = channels.FindRefused(_header.Number);
        if (refused is not null && elapsedS == 0 && refused.ProgressS >= FalseStartS)
        {
            refused.Busy = false;
            refused = null;
        }

        if ((refused is null || elapsedS <= LatestAdmissionS) && FindRoom() is { } channel)
        {
            if (refused is not null)
            {
                refused.Busy = false;
            }

            telemetry.Status.Count(Housekeeping.OccultationsStarted);
            Open(channel, elapsedS);
        }
        else if (refused is null)
        {
            _clock.Begin(channels.NextRefusal(), _header.Number, elapsedS);
            telemetry.Report(Housekeeping.OccultationsRefused, EventCode.ChannelsBusy, _header.Number);
        }
    }

    private Channel? FindRoom()
    {
        if (channels.FindFree() is null && channels.FindQuietest() is { } quietest && _clock.SilenceS(quietest) > YieldS)
        {
            TimeOut(quietest);
        }

        return channels.FindFree();
    }

    private void Open(Channel channel, int elapsedS)
    {
        channel.Start(_header, parameters[Parameter.Mode]);
        _clock.Begin(channel, _header.Number, elapsedS);
    }

    private void AddState(bool raw, BitReader body)
    {
        int number = body.Read(Units.NumberBits);
        if (raw ? !RawStatePacket.Read(body, _raw) : !_orbit.Read(body))
        {
            telemetry.Status.Count(Housekeeping.FramesMalformed);
            return;
        }

        Channel? channel = channels.Find(number);
        if (channel is null)
        {
            telemetry.Status.Count(Housekeeping.FramesOrphaned);
        }
        else if (raw
            ? !channel.Occultation.AddState(_raw)
            : !channel.Occultation.AddState(_orbit.TimeS, _orbit.ReceiverM, _orbit.TransmitterM))
        {
            telemetry.Status.Count(Housekeeping.FramesOutOfPlace);
        }

        if ((channel ?? channels.FindRefused(number)) is { } heard)
        {
            _clock.Hear(heard, raw ? _raw.TimeS : _orbit.TimeS);
            TimeOutSilent();
        }
    }

    private void AddSamples(BitReader body)
    {
        if (channels.Find(body.Read(Units.NumberBits)) is not { } channel)
        {
            telemetry.Status.Count(Housekeeping.FramesOrphaned);
            return;
        }

        channel.HasSamples = true;
        _clock.Hear(channel, channel.ProgressS);
        if (!channel.Occultation.WantsSamples)
        {
            return;
        }

        if (!SamplesPacket.Read(body, block))
        {
            telemetry.Status.Count(Housekeeping.FramesMalformed);
        }
        else if (!channel.Occultation.AddSamples(block))
        {
            telemetry.Status.Count(Housekeeping.FramesOutOfPlace);
        }
    }

    /// <summary>The receiver repeats the end, so one that finds nothing open is no fault.</summary>
    private void End(BitReader body)
    {
        int number = body.Read(Units.NumberBits);
        if (body.Overran)
        {
            telemetry.Status.Count(Housekeeping.FramesMalformed);
            return;
        }

        if (channels.FindRefused(number) is { } refused)
        {
            refused.Busy = false;
        }

        if (channels.Find(number) is { } channel)
        {
            Finish(channel);
        }
    }

    private void TimeOutSilent()
    {
        while (channels.FindQuietest() is { } channel && _clock.SilenceS(channel) > parameters[Parameter.TimeoutS])
        {
            TimeOut(channel);
        }
    }

    private void TimeOut(Channel channel)
    {
        telemetry.Report(Housekeeping.OccultationsTimedOut, EventCode.TimedOut, channel.Number);
        Finish(channel);
    }

    private void Finish(Channel channel)
    {
        channel.Busy = false;
        if (channel.HasSamples)
        {
            maker.Make(channel.Occultation, null);
        }
        else
        {
            telemetry.Status.Count(Housekeeping.OccultationsEmpty);
        }
    }
}
