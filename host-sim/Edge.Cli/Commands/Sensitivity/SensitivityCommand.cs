using System.CommandLine;
using System.Globalization;
using Edge.Cli.Batches;
using Edge.Cli.Commands.Simulate;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Ground.Sensitivity;
using Edge.Physics.Orbits;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Cli.Commands.Sensitivity;

internal sealed class SensitivityCommand : Subcommand
{
    private const int UsualRuns = 200;

    private static readonly Experiments Usual = new();

    private readonly Argument<string[]> _paths = CommonOptions.Files("FILE|DIR", "Recordings; without any, a simulated occultation");
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly Option<double[]> _biases = Sizes("--bias", "MM/S", "Doppler biases", Usual.DopplerBiasesMmPerS, -1000, 1000);
    private readonly Option<double[]> _boundaryErrors =
        Sizes("--boundary-error", "K", "Errors of the boundary value", Usual.BoundaryErrorsK, -100, 100);
    private readonly Option<double[]> _floors =
        Sizes("--l2-floor", "KM", "Impact heights below which the second carrier goes unused", Usual.SecondCarrierLossesKm, 12, 40);

    private readonly Option<double?> _boundary =
        CommonOptions.Number("--boundary", "KM", $"The height of the boundary value [default: {Usual.BoundaryM / 1e3}]", 10.0, 60);

    private readonly Option<int?> _runs =
        CommonOptions.Number(
            "--runs", "N", $"Monte Carlo runs that check the covariance; 0 for none [default: {UsualRuns}]", 0, 10_000);

    private readonly Choice<string> _scenario =
        new("--scenario", "Simulated: a case from 'simulate --list'", Scenarios.Names, name => name, Scenarios.Names[0]);
    private readonly Option<int?> _count =
        CommonOptions.Number("--count", "N", "Simulated: how many occultations to pool [default: 1]", 1, 10_000);
    private readonly ScenarioOverrides _overrides = new();

    public SensitivityCommand()
        : base("sensitivity", "Show what orbit errors and other faults do to temperature, and a profile's error covariance")
    {
        _paths.Arity = ArgumentArity.ZeroOrMore;
        _scenario.HelpName = "NAME";
        Add(_paths);
        AddOptions([_out, _mode, _axes, _biases, _boundary, _boundaryErrors, _floors, _runs, .. SimulationOptions]);
    }

    private IEnumerable<Option> SimulationOptions => [_scenario, _count, .. _overrides.Options];

    public override void Run(ParseResult given, Invocation run)
    {
        string[] paths = given.GetValue(_paths) ?? [];
        if (paths.Length > 0
            && SimulationOptions.FirstOrDefault(option => given.GetResult(option) is { Implicit: false }) is { } unused)
        {
            throw new UsageException($"{unused.Name} is for a simulated occultation, and a recording is given");
        }

        Experiments experiments = new()
        {
            DopplerBiasesMmPerS = OrUsual(given, _biases, Usual.DopplerBiasesMmPerS),
            BoundaryErrorsK = OrUsual(given, _boundaryErrors, Usual.BoundaryErrorsK),
            SecondCarrierLossesKm = OrUsual(given, _floors, Usual.SecondCarrierLossesKm),
            BoundaryM = 1e3 * given.GetValue(_boundary) ?? Usual.BoundaryM,
        };
        OutputFolder folder = new(given.GetRequiredValue(_out));
        SensitivityRun study = new(run, experiments, _mode.Chosen(given));
        run.Terminal.WithProgress("Spoiling", progress => study.Pool(paths.Length > 0
            ? new RecordingBatch(paths, _ => false) { AwsAxes = _axes.Chosen(given) }
                .Read((_, recording) => study.Spoil(recording, null), progress, run.Stop)
            : Simulated(given, study, progress, run.Stop)));
        OutputNames names = new(folder, new ProtectedFiles(paths));
        study.Publish(names, given.GetValue(_runs) ?? UsualRuns, simulated: paths.Length == 0);
    }

    private static IReadOnlyList<double> OrUsual(ParseResult given, Option<double[]> option, IReadOnlyList<double> usual) =>
        given.GetValue(option) is { Length: > 0 } sizes ? sizes : usual;

    private static Option<double[]> Sizes(
        string option, string unit, string description, IEnumerable<double> usual, double lowest, double highest) =>
        new(option)
        {
            Description = $"{description} [default: {string.Join(',', usual)}]",
            HelpName = $"{unit},...",
            CustomParser = result =>
            {
                const int MostSizes = 50;
                double[] sizes = [.. result.Tokens.SelectMany(token => token.Value.Split(',')).Select(text =>
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double size)
                        ? size
                        : double.NaN).Distinct()];
                return sizes.Length <= MostSizes && sizes.All(size => size >= lowest && size <= highest)
                    ? sizes
                    : CommonOptions.Refuse<double[]>(
                        result, $"{option} takes up to {MostSizes} numbers from {lowest} to {highest}, with commas between");
            },
        };

    private IEnumerable<Attempt<Spoiled>> Simulated(
        ParseResult given, SensitivityRun study, ProgressReport progress, CancellationToken stop)
    {
        string name = _scenario.Chosen(given);
        Scenario first = _overrides.Apply(given, Scenarios.Named(name));
        int count = given.GetValue(_count) ?? 1;
        IEnumerable<Attempt<Spoiled>> attempts = Enumerable.Range(0, count).Until(stop).InParallel(order =>
            new Attempt<Scenario>(order, $"sim_{name}_{first.Seed + order:0000}", first with { Seed = first.Seed + order })
                .Then(Simulator.Run)
                .Then(simulated => study.Spoil(simulated.Recording, simulated.WithOtherNoise)));
        foreach (Attempt<Spoiled> attempt in attempts)
        {
            progress(attempt.Order + 1, (attempt.Order + 1.0) / count);
            yield return attempt;
        }
    }
}
