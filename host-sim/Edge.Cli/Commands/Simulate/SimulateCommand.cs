using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Reports.Pages;
using Edge.Simulation;

namespace Edge.Cli.Commands.Simulate;

internal sealed class SimulateCommand : Subcommand
{
    private static readonly OrderedDictionary<string, (Func<int, Scenario> Draw, string Words)> Mixtures = new(
        HardScenarios.Names.Select(name => KeyValuePair.Create<string, (Func<int, Scenario>, string)>(
            name, (seed => HardScenarios.Named(name, seed), $"hard: {HardScenarios.Describe(name)}"))))
    {
        ["mixed"] = (Scenarios.Mixed, "any constellation, orbit and weather, and sometimes a fault, drawn from the seed"),
        ["mixed-moist"] = (Scenarios.Moist, "any constellation and orbit, with mild to harsh multipath, drawn from the seed"),
        ["mixed-hard"] = (HardScenarios.Mixed, "each hard kind in turn, drawn from the seed"),
    };

    private static readonly string[] Names = [.. Scenarios.Names, .. Mixtures.Keys];

    private readonly Option<string> _out = CommonOptions.OutputFolder(required: false);
    private readonly Choice<string> _scenario = new("--scenario", "A case from --list", Names, name => name, Names[0]);
    private readonly Option<int?> _count = CommonOptions.Number("--count", "N", "How many occultations [default: 1]", 1, 1_000_000);
    private readonly Option<int?> _seed =
        CommonOptions.Number("--seed", "S", "The first one's seed; the others count on from it", 0, 2_000_000_000);

    private readonly Choice<RecordingFormat> _format =
        new("--format", "Of the recordings; raw phase is always CSV",
            RecordingFormat.All, format => format.Name, RecordingFormat.NetCdf);

    private readonly Option<bool> _list = new("--list") { Description = "Show the scenarios" };
    private readonly ScenarioOverrides _overrides = new();
    private readonly PassOptions _pass = new();

    public SimulateCommand()
        : base("simulate", "Write simulated recordings, or a receiver's log, with their truth")
    {
        _scenario.HelpName = "NAME|mixed";
        AddOptions([_out, _scenario, _count, _seed, _format, _list, .. _overrides.Options, .. _pass.Options]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        if (given.GetValue(_list))
        {
            List(run.Terminal);
            return;
        }

        bool wholePass = _pass.AreChosen(given, excluding: [_scenario, _count, _format, .. _overrides.Options]);
        OutputFolder folder = new(given.GetValue(_out) ?? throw new UsageException("Option '--out' is required"));
        if (wholePass)
        {
            _pass.Write(given, given.GetValue(_seed) ?? 1, folder, run);
            return;
        }

        string name = _scenario.Chosen(given);
        RecordingFormat format = _format.Chosen(given);
        int count = given.GetValue(_count) ?? 1;
        int firstSeed = given.GetValue(_seed) ?? (Mixtures.ContainsKey(name) ? 1 : Scenarios.Named(name).Seed);
        IEnumerable<Attempt<string>> attempts = Enumerable.Range(firstSeed, count)
            .Until(run.Stop)
            .Select(seed => new Attempt<Scenario>(
                seed - firstSeed, $"sim_{name}_{seed:0000}", _overrides.Apply(given, Draw(name, seed))))
            .InParallel(attempt => attempt.Then(scenario => SimulatedFiles.Write(folder, attempt.Source, scenario, format)));

        int written = 0;
        run.Terminal.WithProgress("Simulating", progress =>
        {
            foreach (Attempt<string> attempt in attempts)
            {
                progress(attempt.Order + 1, (attempt.Order + 1.0) / count);
                written += attempt.Failure is null ? 1 : 0;
                if (attempt.Failure is string cause)
                {
                    run.Fail(attempt.Source, cause);
                }
                else if (Path.GetFileNameWithoutExtension(attempt.Value) is string stem && stem != attempt.Source)
                {
                    run.Note(attempt.Source, OutputNames.Clash(stem, attempt.Source));
                }
            }
        });
        run.Terminal.Say($"{Words.Count(written, "simulated recording")} with truth in {folder.Path}");
    }

    private static Scenario Draw(string name, int seed) =>
        Mixtures.TryGetValue(name, out var mixture) ? mixture.Draw(seed) : Scenarios.Named(name) with { Seed = seed };

    private static void List(Terminal terminal)
    {
        int width = Names.Max(name => name.Length) + 2;
        foreach (string name in Names)
        {
            terminal.Say(name.PadRight(width)
                + (Mixtures.TryGetValue(name, out var mixture) ? mixture.Words : ScenarioWords.Describe(Scenarios.Named(name))));
        }
    }
}
