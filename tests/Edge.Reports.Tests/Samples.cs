using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Ground.Downlink;
using Edge.Payload;
using Edge.Reports.Replay;
using Edge.Simulation;
using Edge.Simulation.Receiver;

namespace Edge.Reports.Tests;

/// <summary>Simulated occultations sent through the payload, and pages read back as a browser would.</summary>
internal static class Samples
{
    public static ReportEntry Good { get; } = Replay("setting", recording => recording);

    public static ReportEntry Rejected { get; } = Replay("rising", recording => recording with
    {
        Second = recording.Second with { ExcessPhaseM = [.. recording.TimesS.Select(_ => double.NaN)] },
    });

    /// <summary>Exponential and linear, so that interpolation between its few levels is exact.</summary>
    public static ReferenceProfile Exact(double bottomM = 0, double topM = 60e3) =>
        new([bottomM, topM], [Refractivity(bottomM), Refractivity(topM)], [TemperatureK(bottomM), TemperatureK(topM)]);

    /// <summary>Levels 200 m apart, off <see cref="Exact"/> by a known error: so many per cent, and twice as many kelvin.</summary>
    public static Sounding OffBy(Func<double, double> error, double bottomM = 0, double topM = 40e3) => Good.Sounding with
    {
        Levels =
        [
            .. Enumerable.Range(0, (int)((topM - bottomM) / 200) + 1).Select(index => bottomM + 200 * index).Select(z =>
                new RefractivityLevel(
                    z, Refractivity(z) * (1 + error(z) / 100), 0.005 * Refractivity(z), TemperatureK(z) + 2 * error(z), 4, 0, 0, 0)),
        ],
    };

    public static string Markup(ReplayReport report)
    {
        using MemoryStream output = new();
        report.Write(output);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    public static ReplayReport Report(params IEnumerable<ReportEntry> entries)
    {
        ReplayReport report = new("Replay", ["Mode: geometric"]);
        foreach (ReportEntry entry in entries)
        {
            report.Add(entry);
        }

        return report;
    }

    /// <summary>Strict, so that markup which a browser would have to mend fails the test.</summary>
    public static IDocument Read(ReplayReport report) =>
        new HtmlParser(new HtmlParserOptions { IsStrictMode = true }).ParseDocument(Markup(report));

    public static string[] Texts(this IParentNode node, string selector) =>
        [.. node.QuerySelectorAll(selector).Select(element => element.TextContent)];

    public static string[][] Rows(this IDocument page, string table) =>
        [.. page.QuerySelector($"table[aria-label='{table}']")!.QuerySelectorAll("tbody tr").Select(row => row.Texts("td"))];

    private static double Refractivity(double altitudeM) => 300 * Math.Exp(-altitudeM / 7e3);

    private static double TemperatureK(double altitudeM) => 280 - altitudeM / 1e3;

    private static ReportEntry Replay(string scenario, Func<Recording, Recording> spoil)
    {
        SimulatedOccultation simulated = Simulator.Run(Scenarios.Named(scenario));
        Recording recording = spoil(simulated.Recording);
        byte[] bytes = ReceiverFeed.Bytes(recording, new FeedOptions());
        Capture downlink = new();
        new FlightPayload(new(), downlink).Receive(bytes, 0, bytes.Length);
        return new ReportEntry(0, scenario, scenario + ".nc", DownlinkDecoder.Decode([.. downlink.Bytes]).Single())
        {
            Recording = recording,
            Reference = simulated.Truth,
            ReceiverBytes = bytes.Length,
        };
    }

    private sealed class Capture : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
