using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Commands.Replay;
using Edge.Cli.Commands.Simulate;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Reports.Pages;
using Edge.Reports.Replay;
using Edge.Simulation;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using Spectre.Console;
using Table = Spectre.Console.Table;

namespace Edge.Cli.Commands;

internal sealed class DemoCommand : Subcommand
{
    private const string Stem = "simulated";

    private static readonly double[] ShownAltitudesM = [40e3, 30e3, 20e3, 10e3, 5e3];

    /// <summary>A commercial receiver loses the signal a little below this.</summary>
    private static readonly HeightBand PassBand = new(10e3, 25e3);

    private readonly Option<string> _out = CommonOptions.OutputFolder(required: false);

    public DemoCommand()
        : base("demo", "Simulate an occultation and a receiver's log, retrieve them, and compare them with the truth")
    {
        _out.DefaultValueFactory = _ => Path.Join("out", "demo");
        Add(_out);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        Scenario scenario = Scenarios.Named("slips") with { LatitudeDeg = 48, LongitudeDeg = -25 };
        OutputFolder folder = new(given.GetRequiredValue(_out));
        SimulatedPass pass = new(new PassScenario { Seed = 1, QuietIntervalS = 5 });
        string log = PassFiles.Write(folder, "receiver", pass, LogFormat.NovAtel, run.Note);
        RecordingBatch batch = new([SimulatedFiles.Write(folder, Stem, scenario, RecordingFormat.NetCdf), log], folder.HoldsAsOutput);
        OutputNames names = new(folder, batch.Protect());
        FeedOptions feed = new(CommonOptions.DefaultMode);
        Replayer replayer =
            new(Target.BareHost(feed.Mode), feed, new(Target.LogHost(feed.Mode), new(), []), folder, ProfileFormat.Defaults);
        RunReport report = new(run, Name, "Simulated data", $"Mode: {feed.Mode.Name()}");
        List<ReportEntry> entries = [];
        foreach (Attempt<Replayed> attempt in replayer.Replay(batch, names, (_, _) => { }, CancellationToken.None))
        {
            if (attempt.Value is null)
            {
                run.Fail(attempt.Source, attempt.Failure!);
                return;
            }

            report.Add(attempt.Value.Entry);
            entries.Add(attempt.Value.Entry);
        }

        if (entries[0] is { Sounding: { Place: { } place, Levels.Count: > 0 }, Reference: { } truth } entry)
        {
            Introduce(run.Terminal, scenario, entry, place);
            run.Terminal.Show(Levels(entry.Sounding, truth));
            run.Terminal.Show(Errors(new ReferenceComparison(entry.Sounding, truth)));
        }

        ShowPass(run.Terminal, pass, log, entries[1..]);
        report.Publish(names);
    }

    private static void Introduce(Terminal terminal, Scenario scenario, ReportEntry entry, SoundingPlace place)
    {
        Sounding sounding = entry.Sounding;
        terminal.Show(new Markup("[bold]One simulated occultation, retrieved by the flight code[/]\n\n"));
        Grid facts = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn();
        void Add(string name, string value) => facts.AddRow(new Text(name, new Style(decoration: Decoration.Dim)), new Text(value));
        string position = Words.Position(place.LatitudeDeg, place.LongitudeDeg);
        Add("Event", $"{sounding.Transmitter} at {position}, {Words.Time(sounding.TimeUtc)} UTC");
        Add("Signal", ScenarioWords.Describe(scenario with { LatitudeDeg = null, LongitudeDeg = null }));
        Add("Bytes", RunReport.Traffic(entry.ReceiverBytes ?? 0, sounding.Packet.Length));
        Add("Profile", $"{sounding.Quality.Name()}, {sounding.Levels.Count} levels "
            + $"from {Words.Kilometres(sounding.Levels[0].AltitudeM)} to {Words.Kilometres(sounding.Levels[^1].AltitudeM)}");
        terminal.Show(facts);
    }

    private static void ShowPass(Terminal terminal, SimulatedPass pass, string log, List<ReportEntry> entries)
    {
        terminal.Show(
            new Markup("\n[bold]A simulated receiver's log, in which the flight code finds its orbit and the occultations[/]\n\n"));
        terminal.Say($"{log}: {pass.Scenario.DurationS / 60} minutes of NovAtel messages, with broadcast orbits and clocks");
        terminal.Say(
            RunReport.Traffic(entries.Sum(entry => entry.ReceiverBytes ?? 0), entries.Sum(entry => entry.Sounding.Packet.Length)));
        Table table = NewTable("Profile", "Quality", "Lowest level", $"RMS error at {PassBand}");
        foreach (ReportEntry entry in entries)
        {
            BandErrors? errors = entry.Reference is { } truth ? new ReferenceComparison(entry.Sounding, truth).Over(PassBand) : null;
            table.AddRow(
                entry.Stem.EscapeMarkup(),
                entry.Sounding.Quality.Name(),
                entry.Sounding.Levels is [var lowest, ..] ? Words.Kilometres(lowest.AltitudeM) : Words.Absent,
                $"{Words.Number(errors?.RefractivityPercent?.Rms, 3)} %, {Words.Number(errors?.TemperatureK?.Rms, 2)} K");
        }

        terminal.Show(table);
    }

    private static Table Levels(Sounding sounding, ObservedProfile truth)
    {
        Table table = NewTable("Altitude", "Refractivity", "Truth", "Dry temperature, K", "Truth, K");
        foreach (double altitudeM in ShownAltitudesM)
        {
            RefractivityLevel level = sounding.Levels.MinBy(level => Math.Abs(level.AltitudeM - altitudeM));
            (double refractivity, double temperatureK) = truth.Levels.At(level.AltitudeM);
            table.AddRow(
                Words.Kilometres(level.AltitudeM),
                $"{level.Refractivity:F3} ± {level.RefractivitySigma:F3}",
                $"{refractivity:F3}",
                $"{level.DryTemperatureK:F2} ± {level.DryTemperatureSigmaK:F2}",
                $"{temperatureK:F2}");
        }

        return table;
    }

    private static Table Errors(ReferenceComparison comparison)
    {
        Table table = NewTable("RMS error", "Refractivity", "Dry temperature");
        foreach (HeightBand band in HeightBand.Standard.Reverse())
        {
            BandErrors errors = comparison.Over(band);
            table.AddRow(
                $"{band}", $"{Words.Number(errors.RefractivityPercent?.Rms, 3)} %", $"{Words.Number(errors.TemperatureK?.Rms, 2)} K");
        }

        return table;
    }

    private static Table NewTable(params string[] headings) => new Table().RoundedBorder().BorderColor(Color.Grey)
        .AddColumns([.. headings.Select(heading => new TableColumn($"[bold]{heading}[/]").RightAligned())]);
}
