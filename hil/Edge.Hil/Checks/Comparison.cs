using System.Diagnostics;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Checks;

/// <summary>
/// Gives one board occultation after occultation, as in flight, and holds each profile against that of a fresh payload
/// on the host. A board that dies is started again for the next.
/// </summary>
internal sealed class Comparison(Target target, RetrievalMode mode) : IDisposable
{
    private Station? _station;
    private CommandPacket[] _parameters = [];
    private int _overrunBefore;
    private int _number;

    public Target Target => target;

    public CheckResult Check(Trial trial) => Timed(trial.Name, station =>
    {
        FeedOptions feed = new(mode, (ushort)_number++);
        Tracked tracked = station.Track(trial.Frames(feed));
        if (trial.Difference(tracked.Profiles, feed, _parameters) is string difference)
        {
            return new(target.Name, trial.Name, Verdict.Failed, difference);
        }

        LinkPacket profile = tracked.Profiles[0];
        string sizes = string.Join(" and ", tracked.Profiles.Select(each => each.Bytes.Length));
        string seen = $"the same as the host's: {sizes} bytes, {Trial.Decode(profile)!.Mode}";
        return new(target.Name, trial.Name, Verdict.Passed, seen) { Latency = tracked.Latency };
    });

    /// <summary>
    /// A payload keeps its orbit, so where the rig can, a log gets one of its own, whose housekeeping is checked too.
    /// </summary>
    public IEnumerable<CheckResult> Check(LogCheck log)
    {
        if (!target.TakesLogs)
        {
            return [new(target.Name, log.Name, Verdict.Skipped, "this target takes no receiver's log")];
        }

        if (target.IsPhysical)
        {
            return [Play(log)];
        }

        using Comparison fresh = new(target.ForLogs ?? target, mode);
        CheckResult result = fresh.Play(log);
        return !result.IsBad && fresh.CheckHousekeeping() is { IsBad: true } fault ? [result, fault] : [result];
    }

    /// <summary>For the end: the board is healthy and has lost no input. Also gives its memory.</summary>
    public CheckResult CheckHousekeeping() => Timed("housekeeping", station =>
    {
        HousekeepingPacket status = station.AskHousekeeping();
        int overrun = status[Housekeeping.BytesOverrun] - _overrunBefore;
        string? fault = status[Housekeeping.Healthy] != 1 ? "its built-in test has failed, or a table is damaged"
            : overrun != 0 ? $"its port lost {overrun} bytes"
            : null;
        Verdict verdict = fault is null ? Verdict.Passed : Verdict.Failed;
        return new(target.Name, "housekeeping", verdict, fault ?? "healthy, and no input was lost")
        {
            MemoryBytes = status[Housekeeping.MemoryBytes] is not HousekeepingPacket.Unknown and int bytes ? bytes : null,
        };
    });

    public void Dispose()
    {
        _station?.Dispose();
        _station = null;
    }

    private CheckResult Play(LogCheck log) => Timed(log.Name, station =>
    {
        (Verdict verdict, string message) = log.Run(station, mode, _parameters);
        return new(target.Name, log.Name, verdict, message);
    });

    private Station Connect()
    {
        _station = target.Open();
        _parameters = Trial.ParametersOf(target, _station);
        _overrunBefore = target.IsPhysical ? _station.AskHousekeeping()[Housekeeping.BytesOverrun] : 0;
        return _station;
    }

    private CheckResult Timed(string name, Func<Station, CheckResult> check)
    {
        long began = Stopwatch.GetTimestamp();
        try
        {
            return check(_station ?? Connect()) with { Duration = Stopwatch.GetElapsedTime(began) };
        }
        catch (InputException fault)
        {
            if (fault is TargetException)
            {
                Dispose();
            }

            return new(target.Name, name, Verdict.Error, fault.Message) { Duration = Stopwatch.GetElapsedTime(began), Fault = fault };
        }
    }
}
