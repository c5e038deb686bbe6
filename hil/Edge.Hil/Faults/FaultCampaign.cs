using System.Diagnostics;
using Edge.Formats.Profiles;
using Edge.Hil.Checks;
using Edge.Physics;
using Edge.Replay.Targets;

namespace Edge.Hil.Faults;

/// <param name="Seed">Of the run.</param>
/// <param name="OnlyKind">Its one kind of fault; null if it had several.</param>
/// <param name="Findings">What came of the faulted occultation.</param>
/// <param name="Result">The verdict.</param>
internal sealed record FaultOutcome(int Seed, FaultKind? OnlyKind, FaultFindings Findings, CheckResult Result);

/// <summary>Seeded runs on a target. Each has a fresh board where there can be one, so a seed alone replays it.</summary>
/// <param name="target">Able to do every kind in the settings.</param>
/// <param name="settings">The faults.</param>
/// <param name="pool">The occultations to choose from.</param>
internal sealed class FaultCampaign(Target target, FaultSettings settings, IReadOnlyList<Lazy<Trial>> pool)
{
    public const int UsualPoolSize = 64;

    /// <summary>The same whatever the seeds of the runs. Each is simulated when it is first wanted.</summary>
    public static Lazy<Trial>[] SimulatedPool(int size = UsualPoolSize) =>
        [.. Enumerable.Range(0, size).Select(seed => new Lazy<Trial>(() => Trial.Simulated(seed)))];

    /// <summary>Several threads may call this at once.</summary>
    public FaultOutcome Run(int seed)
    {
        long began = Stopwatch.GetTimestamp();
        FaultPlan plan = new(seed, settings, pool.Count);
        (Trial victim, Trial witness) = (pool[plan.Victim].Value, pool[plan.Witness].Value);
        FaultFindings findings;
        Verdict verdict;
        try
        {
            findings =
                target.Use(station => new FaultRun(station, plan, victim, witness, Trial.ParametersOf(target, station)).Run());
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
        string name = $"seed {seed} ({kinds}; {victim.Name}; {plan.Mode.ToString().ToLowerInvariant()})";
        string message = findings.Failure ?? (findings.Quality is { } quality ? $"a {quality.Name()} profile" : "no profile");
        CheckResult result = new(target.Name, name, verdict, message) { Duration = Stopwatch.GetElapsedTime(began) };
        return new FaultOutcome(seed, plan.Kinds is [var only] ? only : null, findings, result);
    }
}
