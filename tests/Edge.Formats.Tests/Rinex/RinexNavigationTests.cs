using System.Text.RegularExpressions;
using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Physics;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Formats.Tests.Rinex;

public partial class RinexNavigationTests
{
    private static readonly SimulatedPass Pass =
        new(new() { SettlingS = 60, ObservingS = 60, MostOccultations = 0, WeekEndsAtS = 50 });
    private static readonly string Version3 = RinexText.Written(stream => RinexLog.WriteNavigation(stream, Pass));

    [Fact]
    public void SetsAboutTheWeeksEndComeBackAsBroadcast()
    {
        (List<Ephemeris> sets, RinexNavigation file) = Read(RinexText.Open(Version3));

        Assert.Null(file.FirstDamage);
        Assert.Equal(Pass.Broadcasts().Count(), sets.Count);
        Assert.All(Pass.Broadcasts().Zip(sets), pair =>
        {
            (Ephemeris sent, Ephemeris read) = (new(), pair.Second);
            SimulatedPass.Fill(sent, pair.First.Set);
            Assert.Equal(
                (sent.Slot, sent.Issue, sent.Healthy, sent.Week, sent.OrbitTimeS, sent.ClockTimeS),
                (read.Slot, read.Issue, read.Healthy, read.Week, read.OrbitTimeS, read.ClockTimeS));
            Assert.All(
                Enum.GetValues<Element>(), element => Assert.Equal(sent[element], read[element], 1e-11 * Math.Abs(sent[element])));
        });
    }

    [Fact]
    public void Version4GivesOnlyTheMessagesThatAreUsed()
    {
        const string Other = "> STO G01 LNAV\n    2024 01 07 00 00 00 GPUT\n> EPH G01 CNAV\nG01 2024 01 07 00 00 00\n";
        string text = "     4.00" + RecordStart().Replace(
            Version3[9..], start => $"{Other}> EPH {start.Value[..3]} {(start.Value[0] == 'G' ? "LNAV" : "INAV")}\n{start.Value}");

        AssertAsVersion3(RinexText.Open(text));
    }

    [Fact]
    public void OtherSystemsLineEndsAndEncodingsChangeNothing() => Assert.All(
        RinexText.Resaved(RecordStart().Replace(Version3, "R01 2024 01 07 00 00 00\n    1\n    2\n    3\n$0")), AssertAsVersion3);

    [Fact]
    public void ALostLineCostsOneRecord()
    {
        List<string> lines = [.. Version3.Split('\n')];
        lines.RemoveAt(lines.Count / 2);
        (List<Ephemeris> sets, RinexNavigation file) = Read(RinexText.Open(string.Join('\n', lines)));

        Assert.Equal((Pass.Broadcasts().Count() - 1, 1), (sets.Count, file.DamagedLines));
    }

    [Fact]
    public void ASpoiledFileIsReadOrRefused() => Assert.All(Enumerable.Range(0, 1000), seed =>
        Assert.True(Record.Exception(() => Read(RinexText.Spoiled(Version3[..3000], seed))) is null or InputException));

    private static void AssertAsVersion3(MemoryStream content)
    {
        Assert.True(RinexNavigation.Recognises(content.ToArray()));
        (List<Ephemeris> sets, RinexNavigation file) = Read(content);
        Assert.Null(file.FirstDamage);
        Assert.Equal(Read(RinexText.Open(Version3)).Sets, sets, (a, b) => a.IsSameAs(b));
    }

    private static (List<Ephemeris> Sets, RinexNavigation File) Read(Stream content)
    {
        RinexNavigation file = new(content);
        List<Ephemeris> sets = [];
        for (Ephemeris set = new(); file.Next(set); set = new())
        {
            sets.Add(set);
        }

        return (sets, file);
    }

    [GeneratedRegex(@"^[GE]\d\d ", RegexOptions.Multiline)]
    private static partial Regex RecordStart();
}
