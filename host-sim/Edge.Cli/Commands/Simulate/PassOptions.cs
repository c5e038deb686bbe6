using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Reports.Pages;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Cli.Commands.Simulate;

/// <summary>The options with which <c>simulate</c> writes a receiver's log of a whole pass.</summary>
internal sealed class PassOptions
{
    private static readonly PassScenario Usual = new() { MostOccultations = int.MaxValue };

    private readonly Choice<LogFormat> _receiver =
        new("--receiver", "Write a whole pass as this receiver's log, with precise orbits and clocks",
            LogFormat.All, format => format.Name, LogFormat.NovAtel);

    private readonly Option<int?> _minutes = CommonOptions.Number(
        "--minutes", "N", $"Of that pass; occultations begin after {Usual.SettlingS / 60} [default: {Usual.DurationS / 60}]",
        1, PassLimits.LongestS / 60);

    // Without the option there is no log, so the help must show no default.
    public PassOptions() => _receiver.DefaultValueFactory = null;

    public IEnumerable<Option> Options => [_receiver, _minutes];

    /// <exception cref="UsageException">They are mixed with options for single recordings.</exception>
    public bool AreChosen(ParseResult given, Option[] excluding)
    {
        bool IsGiven(Option option) => given.GetResult(option) is { Implicit: false };
        if (!IsGiven(_receiver))
        {
            return IsGiven(_minutes) ? throw new UsageException($"Option '{_minutes.Name}' needs '{_receiver.Name}'") : false;
        }

        return Array.Find(excluding, IsGiven) is { } other
            ? throw new UsageException($"Option '{other.Name}' is for single recordings, and does not go with '{_receiver.Name}'")
            : true;
    }

    public void Write(ParseResult given, int seed, OutputFolder folder, Invocation run)
    {
        LogFormat format = _receiver.Chosen(given);
        int durationS = 60 * given.GetValue(_minutes) ?? Usual.DurationS, settlingS = Math.Min(Usual.SettlingS, durationS);
        SimulatedPass pass = new(format.Fit(Usual with { Seed = seed, SettlingS = settlingS, ObservingS = durationS - settlingS }));
        string log = PassFiles.Write(folder, $"sim_{format.Name}_{seed:0000}", pass, format, run.Note);
        run.Terminal.Say($"A simulated log of {Words.Count(durationS / 60, "minute")} with "
            + $"{Words.Count(pass.Occultations.Count, "occultation")}, and its truth: {log}");
    }
}
