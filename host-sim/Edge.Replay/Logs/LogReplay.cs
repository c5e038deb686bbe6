using Edge.Link.Control;
using Edge.Navigation.Orbits;
using Edge.Physics;
using Edge.Replay.Stations;

namespace Edge.Replay.Logs;

/// <summary>What a payload made of a receiver's log.</summary>
internal sealed class LogReplay
{
    private static readonly (Housekeeping Counter, string Why)[] Misses =
    [
        (Housekeeping.MissedForRate, "the receiver logged fewer than 10 epochs a second"),
        (Housekeeping.MissedForOrbit, "the orbit had not settled"),
        (Housekeeping.MissedForReference, "no satellite could serve as a reference for the receiver's clock"),
        (Housekeeping.OccultationsRefused, "every channel was busy"),
    ];

    private readonly HousekeepingPacket _before;
    private readonly HousekeepingPacket _after;

    /// <summary>Plays the log, has the board finish what is open, and acknowledges the profiles that it stored.</summary>
    /// <param name="station">At the board.</param>
    /// <param name="feed">Not yet played.</param>
    /// <param name="settings">Set first, on a board that was started for this. Any other keeps its own parameters.</param>
    public LogReplay(Station station, LogFeed feed, IEnumerable<(Parameter Key, int Value)> settings)
    {
        foreach ((Parameter key, int value) in station.Board.AnnouncesStart ? settings : [])
        {
            station.Command(Opcode.SetParameter, (int)key, value);
        }

        _before = station.AskHousekeeping();
        station.TakeHeard();
        station.Send(feed.Play(station.NeedsWholeMessages));
        station.Command(Opcode.Finish);
        _after = station.AskHousekeeping();
        Heard = station.TakeHeard();
        Profiles = [.. Heard.Where(packet => packet.IsProfile)];
        station.Acknowledge(Profiles, Heard);
    }

    public IReadOnlyList<LinkPacket> Heard { get; }

    public IReadOnlyList<LinkPacket> Profiles { get; }

    /// <summary>What was lost or missed, a sentence each.</summary>
    public IEnumerable<string> Losses =>
        Misses.Where(miss => Count(miss.Counter) > 0).Select(miss => $"occultations missed as {miss.Why}: {Count(miss.Counter)}")
            .Concat(Counted(Housekeeping.MissedForEphemeris, "passes of satellites with no ephemeris that could be trusted"))
            .Concat(Counted(Housekeeping.MessagesDamaged, "damaged messages"))
            .Concat(Counted(Housekeeping.TimeJumps, "jumps in the receiver's time"));

    /// <summary>The first thing that stood in the way, for a log that gave no profile.</summary>
    public string WhyEmpty =>
        Count(Housekeeping.Epochs) == 0 ? "the payload found no observations of GPS or Galileo in it"
        : Count(Housekeeping.Ephemerides) == 0 ? "it has no ephemerides"
        : Orbit == OrbitStatus.NotInOrbit ? "the receiver was not in orbit"
        : Misses.Where(miss => Count(miss.Counter) > 0).Select(miss => miss.Why).FirstOrDefault()
            ?? (Orbit == OrbitStatus.Unknown ? "too few satellites had two carriers and an ephemeris for an orbit to be found"
                : "no satellite with an ephemeris was tracked through the atmosphere");

    private OrbitStatus Orbit => (OrbitStatus)_after[Housekeeping.OrbitStatus];

    public int Count(Housekeeping counter) => _after[counter] - _before[counter];

    /// <summary>The error for a log that gave no profile.</summary>
    public InputException NoOccultation(LogFeed feed) =>
        new(string.Join("; ", feed.Warnings.Prepend($"there is no occultation in this log: {WhyEmpty}"))) { Remedy = Remedy.Inspect };

    private IEnumerable<string> Counted(Housekeeping counter, string what) => Count(counter) > 0 ? [$"{what}: {Count(counter)}"] : [];
}
