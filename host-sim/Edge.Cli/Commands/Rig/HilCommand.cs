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
using Edge.Link.Control;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Replay.Logs;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Cli.Commands.Rig;

internal sealed class HilCommand : Subcommand
{
    private const int UsualCount = 8;
    private const int UsualRuns = 100;

    private readonly Argument<string[]> _paths =
        CommonOptions.Files("FILE|DIR", "Recordings or receivers' logs. With none, occultations are simulated");
    private readonly Option<string[]> _targets = TargetOptions.Several();
    private readonly TargetOptions _reach = new();
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly Option<string> _junit = new("--junit") { Description = "Write the results as JUnit XML", HelpName = "FILE" };
    private readonly LogOptions _logs = new();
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
        AddOptions([_targets, _mode, _reach.Product, _axes, _logs.Navigation, _logs.AntennaOffset]);
        AddOptions([_reach.Paced, _junit, .. _faults.All, _runs, _seed, .. _reach.All]);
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
            batch.Protect(_logs.Files(given)).RequireFreeFile(junit, "--junit");
        }

        RigLog log = new(run);
        Target[] targets = [.. names.Select(name => Find(catalogue, name, log)).OfType<Target>()];
        int runs = given.GetValue(_runs) ?? (faults is null ? UsualCount : UsualRuns);
        int[] seeds = [.. Enumerable.Range(given.GetValue(_seed) ?? 0, runs)];
        if (faults is null)
        {
            Broadcast broadcast = _logs.ReadBroadcast(given, run);
            (Parameter, int)[] settings = [.. _logs.Settings(given)];
            IEnumerable<Input> inputs = paths.Length > 0
                ? Read(batch, item => new LogCheck(item.Name, () => new LogFeed(item.OpenContent, broadcast), settings), log, run)
                : seeds.Select(seed => new Input(Trial.Simulated(seed), null, []));
            Compare(targets, inputs, _mode.Chosen(given), log, run.Stop);
        }
        else
        {
            static LogCheck Refuse(InputItem item) =>
                throw new InputException(
                    "a receiver's log can only be compared; with no file, --faults simulates logs of known truth");
            Lazy<Trial>[] pool = paths.Length > 0
                ? [.. Read(batch, Refuse, log, run).Select(input => new Lazy<Trial>(input.Trial!))]
                : FaultCampaign.SimulatedPool();
            Array.ForEach(
                pool.Length > 0 ? targets : [],
                target => new FaultSession(target, faults, log, run).Run(pool, seeds, isSimulated: paths.Length == 0));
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

    private static IEnumerable<Input> Read(RecordingBatch batch, Func<InputItem, LogCheck> takeLog, RigLog log, Invocation run)
    {
        static Input Load(InputItem item, Recording recording) =>
            new(new Trial(item.Name, recording, References.Read(item).Profile ?? recording.Reference), null, recording.Warnings);
        foreach (Attempt<Input> attempt in batch.Read(Load, (_, _) => { }, run.Stop, item => new Input(null, takeLog(item), [])))
        {
            if (attempt.Value is null)
            {
                log.Tell(new(RigLog.Inputs, attempt.Source, Verdict.Error, attempt.Failure!));
                continue;
            }

            attempt.Value.Warnings.ToList().ForEach(warning => run.Warn(attempt.Source, warning));
            yield return attempt.Value;
        }
    }

    private static void Compare(Target[] targets, IEnumerable<Input> inputs, RetrievalMode mode, RigLog log, CancellationToken stop)
    {
        Comparison[] comparisons = [.. targets.Select(target => new Comparison(target, mode))];
        IEnumerable<Comparison> alive = comparisons.Where(each => !each.Target.IsUnreachable).Until(stop);
        try
        {
            foreach (Input input in inputs.TakeWhile(_ => alive.Any()))
            {
                log.TellAll(alive.SelectMany(each => input.Log is null ? [each.Check(input.Trial!)] : each.Check(input.Log)));
            }

            log.TellAll(alive.Select(each => each.CheckHousekeeping()));
        }
        finally
        {
            Array.ForEach(comparisons, each => each.Dispose());
        }
    }

    /// <summary>A recording or a log; the other is null.</summary>
    private sealed record Input(Trial? Trial, LogCheck? Log, IReadOnlyList<string> Warnings);
}
