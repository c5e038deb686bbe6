using System.Diagnostics;
using Edge.Formats.Profiles;
using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Physics;
using Edge.Replay.Stations;
using Edge.Replay.Targets;

namespace Edge.Hil.Faults;

/// <param name="Seed">Of the run.</param>
/// <param name="OnlyKind">Its one kind of fault; null if it had several.</param>
/// <param name="IsOnALog">Whether a receiver's log suffered the faults.</param>
/// <param name="Findings">What came of the faulted occultation.</param>
/// <param name="Result">The verdict.</param>
internal sealed record FaultOutcome(int Seed, FaultKind? OnlyKind, bool IsOnALog, FaultFindings Findings, CheckResult Result);

/// <summary>Seeded runs on a target. Each has a fresh board where there can be one, so a seed alone replays it.</summary>
/// <param name="target">Able to do every kind in the settings.</param>
/// <param name="settings">The faults.</param>
/// <param name="pool">The occultations to choose from.</param>
/// <param name="logs">The logs to choose from, if not the usual ones.</param>
internal sealed class FaultCampaign(
    Target target, FaultSettings settings, IReadOnlyList<Lazy<Trial>> pool, IReadOnlyList<Lazy<LogTrial>>? logs = null)
{
    public const int UsualPoolSize = 64;

    private readonly IReadOnlyList<Lazy<LogTrial>> _logs = logs ?? LogTrial.Pool();

    /// <summary>The same whatever the seeds of the runs. Each is simulated when it is first wanted.</summary>
    public static Lazy<Trial>[] SimulatedPool(int size = UsualPoolSize) =>
        [.. Enumerable.Range(0, size).Select(seed => new Lazy<Trial>(() => Trial.Simulated(seed)))];

    /// <summary>Several threads may call this at once.</summary>
    public FaultOutcome Run(int seed)
    {
        long began = Stopwatch.GetTimestamp();
        FaultPlan plan = new(seed, settings, pool.Count);
        LogTrial? log = plan.IsOnALog ? plan.LogOf(_logs).Value : null;
        FaultFindings findings;
        Verdict verdict;
        try
        {
            // A restart is tried on the board's real port.
            findings = (log is null || plan.Restarts ? target : target.ForLogs ?? target).Use(station => Run(station, plan, log));
            verdict = findings.Failure is null ? Verdict.Passed : Verdict.Failed;
        }
        catch (InputException fault)
        {
            (findings, verdict) = (new FaultFindings(fault.Message), Verdict.Error);
        }
        catch (Exception crash)
        {
            // On the host, a crash of the flight code is an exception here.
            string place = $"{crash.TargetSite?.DeclaringType?.Name}.{crash.TargetSite?.Name}";
            (findings, verdict) = (new FaultFindings($"crashed with {crash.GetType().Name} in {place}"), Verdict.Failed);
        }

        string kinds = string.Join('+', plan.Kinds.Select(kind => kind.Name()));
        string name = $"seed {seed} ({kinds}; {log?.Name ?? pool[plan.Victim].Value.Name}; {plan.Mode.ToString().ToLowerInvariant()})";
        string message = findings.Failure ?? (findings.Quality is { } quality ? $"a {quality.Name()} profile" : "no profile");
        CheckResult result = new(target.Name, name, verdict, message) { Duration = Stopwatch.GetElapsedTime(began) };
        return new FaultOutcome(seed, plan.Kinds is [var only] ? only : null, plan.IsOnALog, findings, result);
    }

    private FaultFindings Run(Station station, FaultPlan plan, LogTrial? log)
    {
        Lazy<Trial> witness = pool[plan.Witness];
        foreach (FaultKind kind in plan.Kinds.Where(FaultKinds.SpoilsTheBoard))
        {
            if (new BoardFaults(station, (ISpoilableBoard)station.Board, witness.Value).Inflict(kind, plan.Has(kind)!) is { } wrong)
            {
                return new FaultFindings($"{kind.Name()}: {wrong}");
            }
        }

        return log is null
            ? new FaultRun(station, plan, pool[plan.Victim].Value, witness.Value, Trial.ParametersOf(target, station)).Run()
            : new LogFaultRun(station, plan, log).Run();
    }
}
