using Edge.Formats.Inputs;
using Edge.Formats.Inspection;
using Edge.Link.Control;
using Edge.Navigation.Orbits;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Receivers;
using Edge.Replay.Decoding;
using Edge.Replay.Logs;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Replay.Inspection;

/// <summary>An occultation that the payload found, or missed.</summary>
/// <param name="TimeUtc">Of the profile, or of the event that told of the miss.</param>
/// <param name="Transmitter">The satellite that was occulted.</param>
/// <param name="Quality">Null if it was missed.</param>
/// <param name="Place">Null if it was missed, or rejected before it had one.</param>
/// <param name="Remark">Why it was missed, or what its flags say against it.</param>
internal sealed record LimbEvent(DateTime TimeUtc, SatelliteId Transmitter, SoundingQuality? Quality, SoundingPlace? Place,
    string Remark);

/// <summary>A log played to the flight code just as a replay plays it, and all that was seen on the way.</summary>
internal sealed class LogInspection
{
    /// <param name="content">The log, unpacked. It is read to its end.</param>
    /// <param name="broadcast">The ephemerides of the navigation files, if any.</param>
    /// <param name="settings">The payload's parameters.</param>
    /// <param name="tables">Are written as the log is read.</param>
    public LogInspection(PeekStream content, Broadcast broadcast, IEnumerable<(Parameter Key, int Value)> settings,
        InspectionTables tables)
    {
        Survey = new LogSurvey(tables);
        Feed = new LogFeed(() => content, broadcast) { PlaysBareRinex = true };
        Replay = Target.LogHost(RetrievalMode.Wave, monitor: Survey).Use(station => new LogReplay(station, Feed, settings));
        Survey.Survey();
        Found = [.. Replay.Profiles.SelectMany(packet => DownlinkDecoder.Decode(packet.Bytes)).Select(EventOf)];

        // Without an orbit there is no telling whether a satellite that lacks an ephemeris was ever near the limb.
        Missed = [.. Replay.Heard.Where(_ => IsInOrbit).Select(packet => packet.Event).OfType<EventPacket>().SelectMany(EventOf)];
    }

    public LogSurvey Survey { get; }

    public LogFeed Feed { get; }

    public LogReplay Replay { get; }

    public IReadOnlyList<LimbEvent> Found { get; }

    public IReadOnlyList<LimbEvent> Missed { get; }

    /// <summary>One message is not enough, since a 16-bit checksum can hold by chance.</summary>
    public bool IsLog => Feed.Rinex is not null || Survey.Epochs.Count > 0 || Survey.Messages.All.Count > 1
        || 2 * Survey.Messages.All.Bytes > Feed.Bytes;

    public bool IsInOrbit => Survey.Orbit.Rows.Count > 0;

    public bool IsOnGround => !IsInOrbit && Survey.View.HeightM < PointFix.SpaceM;

    public ReceiverSetup Setup => ReceiverSetup.Of(Survey.Messages.Protocol);

    public string Format => Feed.Rinex is { } rinex ? FormattableString.Invariant($"RINEX {rinex.Version:F2}")
        : Survey.Messages.Protocol == ReceiverProtocol.None ? "The link's packets"
        : ReceiverNames.OfProtocol(Survey.Messages.Protocol);

    /// <summary>RINEX's are counted by satellite, and so have no signal's name.</summary>
    public IEnumerable<(string System, string Signal, long Count)> Unused =>
        Feed.Rinex?.OtherSystems.Select(each => (each.Key, $"{each.Key}, all signals of a satellite as one", each.Value))
            ?? Survey.UnusedSignals;

    /// <summary>
    /// What the line must carry at the maker's rate for occultations: the longest epoch at that rate, and all else as it is logged.
    /// </summary>
    public double? FlightBaud => Survey.Epochs.LoggedS > 0
        && Survey.Messages.Kinds.Where(kind => Setup.ObservationMessages.Contains(kind.Name)).MaxBy(kind => kind.Used) is { } epochs
            ? MessageLoad.BitsPerByte
                * (epochs.LongestBytes * FlightRateHz + (Survey.Messages.All.Bytes - epochs.Bytes) / Survey.Epochs.LoggedS)
            : null;

    /// <summary>The log's own rate, if that will do.</summary>
    public double FlightRateHz => Survey.Epochs.IsFastEnough ? Survey.Epochs.HighestRateHz!.Value : Setup.RateHz;

    private static LimbEvent EventOf(Sounding sounding) => new(
        sounding.TimeUtc,
        sounding.Transmitter,
        sounding.Quality,
        sounding.Place,
        string.Join(' ', sounding.Flags.Where(flag => flag.Effect != SoundingQuality.Good).Select(flag => flag.Meaning)));

    private static IEnumerable<LimbEvent> EventOf(EventPacket told) => told.Code switch
    {
        EventCode.RateTooLow => "There were fewer than 10 epochs a second.",
        EventCode.NoEphemeris => "It had no ephemeris that could be trusted, so it may not have been in the limb at all.",
        EventCode.NoReference => "No satellite could serve as a reference for the receiver's clock.",
        EventCode.OrbitNotSettled => "The orbit had not settled.",
        _ => null,
    } is string why
        ? [new(GpsTime.ToUtc((uint)told.GpsTimeS), new SatelliteId((char)(told.Value >> 8), told.Value & 0xFF), null, null, why)]
        : [];
}
