using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Edge.Formats.Recordings;
using Edge.Replay.Feeds;
using Edge.Reports.Replay;
using Edge.Simulation;

namespace Edge.Reports.Tests;

/// <summary>Simulated occultations sent through the payload, and pages read back as a browser would.</summary>
internal static class Samples
{
    public static ReportEntry Good { get; } = Replay("setting", recording => recording);

    public static ReportEntry Rejected { get; } = Replay("rising", recording => recording with
    {
        Second = recording.Second with { ExcessPhaseM = [.. recording.TimesS.Select(_ => double.NaN)] },
    });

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

    private static ReportEntry Replay(string scenario, Func<Recording, Recording> spoil)
    {
        SimulatedOccultation simulated = Flight.Preset(scenario);
        Recording recording = spoil(simulated.Recording);
        byte[] bytes = ReceiverFeed.Bytes(recording, new FeedOptions());
        return new ReportEntry(0, scenario, scenario + ".nc", new Bench().Receive(bytes).Soundings.Single())
        {
            Recording = recording,
            Reference = simulated.Truth,
            ReceiverBytes = bytes.Length,
        };
    }
}
