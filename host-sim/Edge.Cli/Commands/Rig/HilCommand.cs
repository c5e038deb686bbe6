using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Physics.Orbits;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Cli.Commands.Rig;

internal sealed class HilCommand : Subcommand
{
    private const int UsualCount = 8;
    private const int UsualRuns = 100;

    private readonly Argument<string[]> _paths =
        CommonOptions.Files("FILE|DIR", "Recordings. With none, occultations are simulated");
    private readonly Option<string[]> _targets = TargetOptions.Several();
    private readonly TargetOptions _reach = new();
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly Option<string> _junit = new("--junit") { Description = "Write the results as JUnit XML", HelpName = "FILE" };
    private readonly FaultOptions _faults = new();
    private readonly Option<int?> _runs = CommonOptions.Number(
        "--runs", "N", $"Fault runs [default: {UsualRuns}], or else simulated occultations [default: {UsualCount}]", 1, 1_000_000);

    private readonly Option<int?> _seed =
        CommonOptions.Number("--seed", "S", "Of the first run; each next one has the next [default: 0]", 0, 1_000_000_000);

    public HilCommand()
        : base("hil", "Check firmware against the host: byte for byte, or through faults")
    {
        _paths.Arity = ArgumentArity.ZeroOrMore;
        Add(_paths);
        AddOptions([_targets, _mode, _reach.Product, _axes, _reach.Paced, _junit, .. _faults.All, _runs, _seed, .. _reach.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string[] paths = given.GetValue(_paths) ?? [];
        string[] names = given.GetRequiredValue(_targets);
        FaultSettings? faults = _faults.Chosen(given, given.GetResult(_mode) is { Implicit: false } ? _mode.Chosen(given) : null);
        if (faults is null && paths.Length > 0 && (given.GetValue(_runs) ?? given.GetValue(_seed)) is not null)
        {
            throw new UsageException("with recordings, --runs and --seed need --faults");
        }

        if (faults is not null && _reach.Product.IfGiven(given) is not null)
        {
            throw new UsageException("--product does not go with --faults, since a board with no store forgets it at a reset");
        }

        TargetCatalogue catalogue = _reach.Catalogue(given, names, run.Stop);
        RecordingBatch batch = new(paths, _ => false) { AwsAxes = _axes.Chosen(given) };
        string? junit = given.GetValue(_junit);
        if (junit is not null)
        {
            batch.Protect().RequireFreeFile(junit, "--junit");
        }

        RigLog log = new(run);
        Target[] targets = [.. names.Select(name => Find(catalogue, name, log)).OfType<Target>()];
        int runs = given.GetValue(_runs) ?? (faults is null ? UsualCount : UsualRuns);
        int[] seeds = [.. Enumerable.Range(given.GetValue(_seed) ?? 0, runs)];
        if (faults is null)
        {
            IEnumerable<Trial> trials = paths.Length > 0 ? Read(batch, log, run) : seeds.Select(Trial.Simulated);
            Compare(targets, trials, _mode.Chosen(given), log, run.Stop);
        }
        else
        {
            Lazy<Trial>[] pool = paths.Length > 0
                ? [.. Read(batch, log, run).Select(trial => new Lazy<Trial>(trial))]
                : FaultCampaign.SimulatedPool();
            Array.ForEach(pool.Length > 0 ? targets : [], target => new FaultSession(target, faults, log, run).Run(pool, seeds));
        }

        log.Summarise();
        new FileSet().AddNamed(junit, stream => JUnitReport.Write(stream, log.Results)).Write();
    }

    private static Target? Find(TargetCatalogue catalogue, string name, RigLog log)
    {
        try
        {
            return catalogue.Find(name);
        }
        catch (TargetException fault)
        {
            log.Tell(new(name, "start", fault is TargetNotConfiguredException ? Verdict.Skipped : Verdict.Error, Cause.Of(fault)));
            return null;
        }
    }

    private static IEnumerable<Trial> Read(RecordingBatch batch, RigLog log, Invocation run)
    {
        static Tuple<Trial, Recording> Load(InputItem item, Recording recording) =>
            new(new Trial(item.Name, recording, References.Read(item).Profile ?? recording.Reference), recording);
        foreach (Attempt<Tuple<Trial, Recording>> attempt in batch.Read(Load, (_, _) => { }, run.Stop))
        {
            if (attempt.Value is null)
            {
                log.Tell(new(RigLog.Inputs, attempt.Source, Verdict.Error, attempt.Failure!));
                continue;
            }

            (Trial trial, Recording recording) = attempt.Value;
            recording.Warnings.ToList().ForEach(warning => run.Warn(attempt.Source, warning));
            yield return trial;
        }
    }

    private static void Compare(Target[] targets, IEnumerable<Trial> trials, RetrievalMode mode, RigLog log, CancellationToken stop)
    {
        Comparison[] comparisons = [.. targets.Select(target => new Comparison(target, mode))];
        IEnumerable<Comparison> alive = comparisons.Where(each => !each.Target.IsUnreachable).Until(stop);
        try
        {
            foreach (Trial trial in trials.TakeWhile(_ => alive.Any()))
            {
                log.TellAll(alive.Select(each => each.Check(trial)));
            }

            log.TellAll(alive.Select(each => each.CheckHousekeeping()));
        }
        finally
        {
            Array.ForEach(comparisons, each => each.Dispose());
        }
    }
}
