using Edge.Link.Control;
using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Payload.Control;
using Edge.Payload.Tracking;
using Edge.Retrieval;

namespace Edge.Payload.Navigation;

/// <summary>Gives a channel to each occultation that the payload finds itself, and tells the ground of each that it misses.</summary>
internal sealed class FoundOccultations(Channels channels, ProfileMaker maker, Parameters parameters, Telemetry telemetry)
    : OccultationTaker
{
    private int _count;

    public override Occultation? Open(OccultationHeader header)
    {
        header.Number = _count++ & 0xFFFF;
        header.ReceiverId = parameters[Parameter.ReceiverId];
        header.Mode = RetrievalMode.Wave;
        if (channels.FindFree() is not { } channel)
        {
            telemetry.Report(Housekeeping.OccultationsRefused, EventCode.ChannelsBusy, header.Number);
            return null;
        }

        telemetry.Status.Count(Housekeeping.OccultationsStarted);
        channel.Start(header, parameters[Parameter.Mode]);
        channel.IsLent = true;
        return channel.Occultation;
    }

    public override void Finish(Occultation occultation, Provenance provenance)
    {
        Abandon(occultation);
        maker.Make(occultation, provenance);
    }

    public override void Abandon(Occultation occultation)
    {
        foreach (Channel channel in channels.All)
        {
            channel.IsLent &= channel.Occultation != occultation;
        }
    }

    /// <summary>The counters and the events are in the order of the obstacles.</summary>
    public override void Miss(int slot, Obstacle obstacle) => telemetry.Report(
        Housekeeping.MissedForRate + (obstacle - Obstacle.RateTooLow),
        EventCode.RateTooLow + (obstacle - Obstacle.RateTooLow),
        (Gnss.SystemOf(slot) << 8) | Gnss.NumberOf(slot));
}
