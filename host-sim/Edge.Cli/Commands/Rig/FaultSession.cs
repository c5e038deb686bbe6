using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Physics.Profiles;
using Edge.Replay.Targets;
using Edge.Reports.Pages;
using Spectre.Console;

namespace Edge.Cli.Commands.Rig;

/// <summary>A fault campaign on one target, and its table.</summary>
internal sealed class FaultSession(Target target, FaultSettings asked, RigLog log, Invocation run)
{
    public void Run(IReadOnlyList<Lazy<Trial>> pool, int[] seeds, bool isSimulated)
    {
        string? WhyNot(FaultKind kind) =>
            kind.WhyNot(target) ?? (kind.NeedsALog() && !isSimulated ? "it needs a simulated log, so give no file" : null);
        log.TellAll(
            from kind in asked.Kinds
            let why = WhyNot(kind)
            where why is not null
            select new CheckResult(target.Name, kind.Name(), Verdict.Skipped, why));
        FaultSettings settings = asked with { Kinds = [.. asked.Kinds.Where(kind => WhyNot(kind) is null)] };
        if (settings.Kinds.Count == 0)
        {
            return;
        }

        FaultCampaign campaign = new(target, settings, pool);
        IEnumerable<int> wanted = seeds.Until(run.Stop).TakeWhile(_ => !target.IsUnreachable);
        List<FaultOutcome> outcomes = [];
        run.Terminal.WithProgress($"Faults on {target.Name.EscapeMarkup()}", progress =>
        {
            foreach (FaultOutcome outcome in target.IsPhysical ? wanted.Select(campaign.Run) : wanted.InParallel(campaign.Run))
            {
                outcomes.Add(outcome);
                log.Keep(outcome.Result);
                progress(outcomes.Count, (double)outcomes.Count / seeds.Length);
            }
        });
        Show(outcomes);
    }

    private static string[] Row(string title, FaultOutcome[] outcomes)
    {
        string Count(Func<FaultOutcome, bool> counts) => Words.Number(outcomes.Count(counts));
        return
        [
            title,
            Words.Number(outcomes.Length),
            Count(each => each.Result.IsBad),
            .. Enum.GetValues<SoundingQuality>().Select(quality => Count(each => each.Findings.Quality == quality)),
            Count(each => each.Findings.Quality is null),
            $"{Words.Number(100.0 * outcomes.Count(each => each.Findings.Usable) / outcomes.Length, 1)} %",
        ];
    }

    private void Show(List<FaultOutcome> outcomes)
    {
        if (outcomes.Count == 0)
        {
            return;
        }

        List<string[]> rows =
        [
            .. outcomes.GroupBy(each => (each.IsOnALog, each.OnlyKind))
                .OrderBy(kind => (kind.Key.IsOnALog, (int?)kind.Key.OnlyKind ?? int.MaxValue))
                .Select(kind => Row((kind.Key.IsOnALog ? "log: " : "") + (kind.Key.OnlyKind?.Name() ?? "several"), [.. kind])),
        ];
        run.Terminal.Say($"Faults on {target.Name}:");
        run.Terminal.Show(RigLog.Table(
            ["Fault", "Runs", "Failed", "Good", "Degraded", "Rejected", "No profile", "Usable"],
            rows.Count > 1 ? [.. rows, Row("all", [.. outcomes])] : rows));
        run.Terminal.Say(
            $"Usable: within {Yardstick.UsableRmsPercent} % RMS at {HeightBand.Core}"
            + (outcomes.Exists(each => each.IsOnALog) ? $" ({LogTrial.UsableBand} from a log)" : "")
            + $", of the reference ({Words.Count(outcomes.Count(each => each.Findings.AgainstReference), "run")}) or else of the undamaged profile.");
        if (outcomes.Find(each => each.Result.IsBad) is { } first)
        {
            run.Terminal.Say($"To replay the first failure, give the same command with --seed {first.Seed} --runs 1");
        }
    }
}
