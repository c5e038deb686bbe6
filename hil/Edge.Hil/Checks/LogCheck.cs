using Edge.Link.Control;
using Edge.Physics;
using Edge.Replay.Logs;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Checks;

/// <summary>A receiver's log to try on a target. It is read afresh for each payload, and never held in memory.</summary>
/// <param name="name">For the user.</param>
/// <param name="open">Gives a feed that has not been played.</param>
/// <param name="settings">The parameters of a payload that the rig starts.</param>
internal sealed class LogCheck(string name, Func<LogFeed> open, IReadOnlyList<(Parameter Key, int Value)> settings)
{
    public string Name => name;

    /// <summary>Plays the log to a board, then to a payload on the host that is set up as the board is.</summary>
    /// <param name="station">At a board that has had no epoch yet.</param>
    /// <param name="mode">To ask the board for.</param>
    /// <param name="parameters">What the board has in force besides the settings, or in their place.</param>
    /// <exception cref="InputException">The log cannot be read, or has no occultation to compare.</exception>
    public (Verdict Verdict, string Message) Run(Station station, RetrievalMode mode, CommandPacket[] parameters)
    {
        HousekeepingPacket before = station.AskHousekeeping();
        if (before[Housekeeping.Epochs] != 0)
        {
            throw new InputException("the board has had a receiver's epochs already, and its orbit would differ: reset it first");
        }

        LogFeed feed = open();
        LogReplay onBoard = new(station, feed, [(Parameter.Mode, (int)mode), .. settings]);
        RetrievalMode used =
            onBoard.Profiles is [var first, ..] && Trial.Decode(first) is { } sounding ? Trial.ModeOf(sounding) : mode;
        LogReplay onHost = Target.LogHost(used, before[Housekeeping.Channels]).Use(host =>
            new LogReplay(host, open(), [.. settings, .. parameters.Select(each => ((Parameter)each.Key, each.Value))]));
        if (Difference(onBoard, onHost) is string difference)
        {
            return (Verdict.Failed, difference);
        }

        string seen = $"the same as the host's: {onBoard.Profiles.Count} {(onBoard.Profiles.Count == 1 ? "profile" : "profiles")}, "
            + $"{onBoard.Profiles.Sum(profile => profile.Bytes.Length)} bytes, {used.ToString().ToLowerInvariant()}";
        return onHost.Profiles.Count > 0
            ? (Verdict.Passed, string.Join("; ", [seen, .. feed.Warnings, .. onBoard.Losses]))
            : throw onHost.NoOccultation(feed);
    }

    private static string? Difference(LogReplay onBoard, LogReplay onHost)
    {
        (int epochs, int due) = (onBoard.Count(Housekeeping.Epochs), onHost.Count(Housekeeping.Epochs));
        return epochs != due
            ? $"the board took {epochs} of the {due} epochs" + (epochs == 0 ? ": does its firmware find occultations?" : "")
            : onBoard.Profiles.Count != onHost.Profiles.Count
            ? $"{onBoard.Profiles.Count} profiles came, where the host gives {onHost.Profiles.Count}"
            : onBoard.Profiles.Zip(onHost.Profiles, (profile, expected) => Trial.Difference(profile, expected) is string difference
                ? $"occultation {expected.OccultationNumber}: {difference}"
                : null).FirstOrDefault(difference => difference is not null);
    }
}
