using System.CommandLine;
using System.Globalization;
using Edge.Cli.Batches;
using Edge.Cli.Shell;
using Edge.Formats.Rinex;
using Edge.Link.Control;
using Edge.Replay.Logs;

namespace Edge.Cli.Options;

/// <summary>The options that go with a receiver's log.</summary>
internal sealed class LogOptions
{
    private static readonly Parameter[] AntennaAxes = [Parameter.AntennaUpMm, Parameter.AntennaAlongMm, Parameter.AntennaAcrossMm];

    public Option<string[]> Navigation { get; } = CommonOptions.Several(
        "--navigation", "FILE", "RINEX navigation files, for a log that has no ephemerides of its own");

    public Option<int[]> AntennaOffset { get; } = new("--antenna-offset")
    {
        Description = "The antenna from the centre of mass, in metres [default: 0,0,0]",
        HelpName = "UP,ALONG,ACROSS",
        CustomParser = result => Array.ConvertAll(result.Tokens[0].Value.Split(','), Millimetres) is { Length: 3 } offsetMm
            && AntennaAxes.Zip(offsetMm, ParameterLimits.Allows).All(allowed => allowed)
                ? offsetMm
                : CommonOptions.Refuse<int[]>(result, "--antenna-offset takes three lengths of at most 20 m, such as 0.44,0,0"),
    };

    public Broadcast ReadBroadcast(ParseResult given, Invocation run)
    {
        Broadcast broadcast = new();
        ProductFiles.Read(Files(given), RinexNavigation.Recognises, broadcast.Read, run);
        return broadcast;
    }

    public string[] Files(ParseResult given) => given.GetValue(Navigation) ?? [];

    public IEnumerable<(Parameter Key, int Value)> Settings(ParseResult given) => AntennaAxes.Zip(given.GetValue(AntennaOffset) ?? []);

    private static int Millimetres(string metres) =>
        double.TryParse(metres, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? int.CreateSaturating(Math.Round(1e3 * value))
            : int.MaxValue;
}
