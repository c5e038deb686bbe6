using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Ground.Sensitivity;

/// <summary>The payload as an experiment commands it. Each retrieval has a fresh one, so threads may share this.</summary>
internal sealed record TrialPayload(RetrievalMode Mode, bool SelfCalibration = false)
{
    public int LowestSecondCarrierM { get; init; } = ParameterLimits.Default(Parameter.LowestSecondCarrierM);

    /// <exception cref="InputException">The payload rejected the occultation.</exception>
    public Sounding Retrieve(Recording recording)
    {
        Sounding sounding = Target.BareHost(Mode).Use(station =>
        {
            station.Command(Opcode.SetParameter, (int)Parameter.SelfCalibration, SelfCalibration ? 1 : 0);
            station.Command(Opcode.SetParameter, (int)Parameter.LowestSecondCarrierM, LowestSecondCarrierM);
            return station.Track(ReceiverFeed.Frames(recording, new FeedOptions(Mode)));
        }).Decode();
        return sounding.Quality != SoundingQuality.Rejected
            ? sounding
            : throw new InputException($"rejected ({string.Join(", ", sounding.Flags.Select(flag => flag.Name))})");
    }

    /// <summary>Null if the payload rejects the occultation, as it may one that was spoiled on purpose.</summary>
    public Sounding? TryRetrieve(Recording recording)
    {
        try
        {
            return Retrieve(recording);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
