using System.Runtime.CompilerServices;
using AngleSharp.Dom;
using Edge.Formats.Recordings;
using Edge.Physics.Profiles;
using Edge.Reports.Replay;
using static Edge.Reports.Tests.Samples;
using static Edge.TestSupport.KnownErrors;

namespace Edge.Reports.Tests;

public class ReplayReportTests
{
    [Fact]
    public void OneOccultationHasNinePlotsWithUnitsAndDescriptions()
    {
        IDocument page = Read(Report(Good));

        Assert.Equal(9, page.QuerySelectorAll("svg[role=img]").Length);
        Assert.All(page.QuerySelectorAll("svg[role=img]"), plot =>
        {
            Assert.Contains(" against ", plot.GetAttribute("aria-label"));
            Assert.Equal(2, plot.Texts("text.title").Count(title => title.EndsWith(')')));
            Assert.True(plot.QuerySelectorAll("path").Any(path => path.GetAttribute("d")!.Count(c => c == 'L') > 100)
                || plot.QuerySelector("image")?.GetAttribute("href")?.Length > 1000);
        });
    }

    [Fact]
    public void OneOccultationIsOneSmallFileThatFetchesNothing()
    {
        string markup = Markup(Report(Good));

        Assert.DoesNotMatch(@"<script|<link|src=|href=(?!""data:)|url\(|@import|http:|https:", markup);
        Assert.InRange(markup.Length, 0, 300_000);
    }

    [Fact]
    public void TheTablesShowAKnownErrorAloneAndPooled()
    {
        ReportEntry Entry(double error) => new(0, "a", "a", OffBy(_ => error, bottomM: 3e3)) { Reference = Exact() };

        string[][] alone = Read(Report(Entry(-0.25))).Rows("Refractivity by band");
        string[][] pooled = Read(Report(Entry(1), Entry(-7))).Rows("Dry temperature by band");

        Assert.Equal(["8–25 km", "−0.250", "0.250", "0.50"], alone[1]);
        Assert.Equal(["1–8 km", "–", "–", "–"], alone[2]);
        Assert.Equal(["8–25 km", "2", "−6.00", "10.00", "2.50"], pooled[1]);
    }

    [Fact]
    public void ARejectedOccultationShowsItsReasonAndItsSignal()
    {
        IDocument page = Read(Report(Rejected));

        Assert.Equal(["rejected"], page.Texts("h2 .badge"));
        Assert.Contains(Rejected.Sounding.Flags[0].Meaning, page.Texts(".flags li")[0]);
        Assert.Equal(
            ["Signal-to-noise ratio", "Excess phase", "Phase difference", "Spectrogram of the first carrier"],
                page.Texts("figcaption"));
    }

    [Fact]
    public void ADownlinkAloneShowsUncertaintyAndNoSignal()
    {
        IDocument page = Read(Report(new ReportEntry(0, "a", "downlink.bin", Good.Sounding)));

        Assert.Equal(["Profile, as decoded from the downlink", "Uncertainty", "Diagnostics"], page.Texts("h3"));
        Assert.Equal(6, page.QuerySelectorAll("svg[role=img]").Length);
    }

    [Fact]
    public void ABatchCountsAndListsEverythingButPlotsOnlyTheFirstFew()
    {
        ReplayReport report = Report(Batch(30).Reverse());
        report.AddFailure(7, "cut.nc", "the file ends early");

        IDocument page = Read(report);

        Assert.Equal(["10", "0", "20", "1"], page.QuerySelectorAll(".tiles dd").Take(4).Select(tile => tile.FirstChild!.TextContent));
        Assert.Equal(Batch(30).Select(entry => entry.Stem), page.Rows("Occultations").Select(row => row[0]));
        Assert.Equal(["cut.nc", "the file ends early"], Assert.Single(page.Rows("Failed inputs")));
        Assert.Equal(Batch(12).Select(entry => entry.Stem), page.Texts("section[id] h2").Select(heading => heading.Split(' ')[0]));
        Assert.All(page.QuerySelectorAll("a"), link =>
            Assert.StartsWith(link.TextContent + " ", page.QuerySelector(link.GetAttribute("href") + " h2")!.TextContent));
        Assert.Contains("Only the first 12 of 30", page.Body!.TextContent);
        Assert.Contains("Good, setting (10)", page.Texts(".wide .key li"));
    }

    [Fact]
    public void ThePageIsTheSameWhateverTheThreadsDo()
    {
        ReportEntry[] entries = [.. Batch(300)];
        string inOrder = Markup(Report(entries));
        new Random(1).Shuffle(entries);
        ReplayReport report = Report();

        Parallel.ForEach(entries, report.Add);

        Assert.Equal(inOrder, Markup(report));
    }

    [Fact]
    public void OnlyTheDetailedEntriesAreHeldInMemory()
    {
        ReplayReport report = Report();
        WeakReference[] levels = [.. Enumerable.Range(0, 100).Reverse().Select(order => AddAndForget(report, order))];

        GC.Collect();

        Assert.Equal(ReplayReport.MostDetailed, levels.Count(held => held.IsAlive));
        GC.KeepAlive(report);
    }

    [Fact]
    public void UsersTextStaysText()
    {
        const string Text = "</title></td><i x=\"'\">R&D &amp; é 北";
        ReplayReport report = new(Text, [Text]);
        report.Add(
            Rejected with { Stem = Text, Source = Text, Warnings = [Text], Recording = Rejected.Recording! with { Layout = Text } });
        report.AddFailure(1, Text, Text + "\0\u001b");

        IDocument page = Read(report);

        Assert.Empty(page.QuerySelectorAll("i"));
        Assert.Equal([Text, Text, Text, Text], page.Texts("title, h1, .run li, a"));
        Assert.Equal([Text, Text + "\uFFFD\uFFFD"], page.Rows("Failed inputs")[0]);
    }

    [Fact]
    public void ARunWithNoOccultationStillHasAPage()
    {
        Assert.Equal(["0 occultations"], Read(Report()).Texts("h2"));
    }

    [Fact]
    public void WildRecordingsAndReferencesAreStillPlotted()
    {
        Random random = new(2);
        double[] wild = [double.NaN, double.NegativeInfinity, double.MaxValue, -9e7, 0, 1e-300, 1];
        foreach (int count in new[] { 0, 1, 2, 5, 2000 })
        {
            double[] Rising() => [.. Enumerable.Range(0, count).Select(index => 9e3 * index)];
            CarrierTrack Track() => new(1e9, random.GetItems(wild, count), random.GetItems(wild, count));
            ReportEntry entry = Good with
            {
                Recording = Good.Recording! with { TimesS = Rising(), First = Track(), Second = Track() },
                Reference = ProfileColumns.Join(Rising(), random.GetItems([1e-300, 1, 1e300], count), random.GetItems(wild, count)),
            };

            string markup = Markup(Report(entry, entry with { Order = 1, Sounding = Rejected.Sounding with { Place = null } }));

            Assert.DoesNotMatch("could not be drawn|NaN|Infinity|∞", markup);
        }
    }

    private static IEnumerable<ReportEntry> Batch(int count) => Enumerable.Range(0, count).Select(order =>
        new ReportEntry(order, $"o{order}", "day.tar.gz", order % 3 == 0 ? OffBy(z => Math.Sin(order + z)) : Rejected.Sounding)
        {
            Reference = Exact(),
        });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddAndForget(ReplayReport report, int order)
    {
        Sounding sounding = OffBy(_ => 1);
        report.Add(Good with { Order = order, Sounding = sounding });
        return new WeakReference(sounding.Levels);
    }
}
