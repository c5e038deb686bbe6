using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Reports.Pages;
using Edge.Simulation;

namespace Edge.Cli.Commands.Simulate;

internal sealed class SimulateCommand : Subcommand
{
    private const string Mixed = "mixed";

    private readonly Option<string> _out = CommonOptions.OutputFolder(required: false);
    private readonly Choice<string> _scenario =
        new("--scenario", "A case from --list", [.. Scenarios.Names, Mixed], name => name, Scenarios.Names[0]);

    private readonly Option<int?> _count = CommonOptions.Number("--count", "N", "How many occultations [default: 1]", 1, 1_000_000);
    private readonly Option<int?> _seed =
        CommonOptions.Number("--seed", "S", "The first one's seed; the others count on from it", 0, 2_000_000_000);

    private readonly Choice<RecordingFormat> _format =
        new("--format", "Of the recordings", RecordingFormat.All, format => format.Name, RecordingFormat.NetCdf);

    private readonly Option<bool> _list = new("--list") { Description = "Show the scenarios" };
    private readonly ScenarioOverrides _overrides = new();

    public SimulateCommand()
        : base("simulate", "Write simulated recordings with their truth")
    {
        _scenario.HelpName = $"NAME|{Mixed}";
        AddOptions([_out, _scenario, _count, _seed, _format, _list, .. _overrides.Options]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        if (given.GetValue(_list))
        {
            List(run.Terminal);
            return;
        }

        OutputFolder folder = new(given.GetValue(_out) ?? throw new UsageException("Option '--out' is required"));
        string name = _scenario.Chosen(given);
        RecordingFormat format = _format.Chosen(given);
        int count = given.GetValue(_count) ?? 1;
        int firstSeed = given.GetValue(_seed) ?? (name == Mixed ? 1 : Scenarios.Named(name).Seed);
        IEnumerable<Attempt<string>> attempts = Enumerable.Range(firstSeed, count)
            .Until(run.Stop)
            .Select(seed => new Attempt<Scenario>(seed - firstSeed, $"sim_{name}_{seed:0000}", _overrides.Apply(given, Draw(name, seed))))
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
            }
        });
        run.Terminal.Say($"{Words.Count(written, "simulated recording")} with truth in {folder.Path}");
    }

    private static Scenario Draw(string name, int seed) =>
        name == Mixed ? Scenarios.Mixed(seed) : Scenarios.Named(name) with { Seed = seed };

    private static void List(Terminal terminal)
    {
        int width = Scenarios.Names.Max(name => name.Length) + 2;
        foreach (string name in Scenarios.Names)
        {
            terminal.Say(name.PadRight(width) + ScenarioWords.Describe(Scenarios.Named(name)));
        }

        terminal.Say(Mixed.PadRight(width) + "any constellation, orbit and weather, and sometimes a fault, drawn from the seed");
    }
}
