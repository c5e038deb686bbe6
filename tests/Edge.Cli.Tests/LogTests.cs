using System.IO.Compression;
using Edge.Formats.Profiles;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Cli.Tests;

/// <summary>Receivers' logs through <c>replay</c>, <c>feed</c> and <c>refine</c>.</summary>
public sealed class LogTests : CommandTest
{
    private static readonly Lazy<FlownPass> Flown = new(() => new FlownPass(FlownPass.Quick));

    private static SimulatedPass Pass => Flown.Value.Pass;

    [Fact]
    public void AGzippedLogGivesThePayloadsProfilesUnderTheNamesThatDecodeGivesThem()
    {
        Outcome outcome = Replay(Put("pass.gz", Gzip(Flown.Value.Log))).Quietly();
        EdgeRo.Run("decode", Put("downlink", Flown.Value.Bench.Bytes), "--out", Scratch["decoded"]).Quietly();

        Assert.StartsWith("2 occultations: 2 good", outcome.Output);
        Assert.All(WrittenStems(), stem => Assert.Equal(File.ReadAllBytes(Scratch[$"decoded/{stem}.pkt"]), Written($"{stem}.pkt")));
    }

    [Theory]
    [InlineData("compact")]
    [InlineData("both")]
    public void ALogGivesTheProductThatIsAskedFor(string product)
    {
        Assert.StartsWith("2 occultations: 2 good", Replay(Put("pass", Flown.Value.Log), "--product", product).Quietly().Output);

        Assert.Equal([product == "compact", product == "compact"], Soundings(Out).Select(sounding => sounding.IsCompact));
        Assert.All(WrittenStems(), stem => Assert.InRange(Written(stem + (product == "both" ? ".cpkt" : ".pkt")).Length, 200, 340));
    }

    [Fact]
    public void RinexGoesThroughTheLinksPackets()
    {
        string observations = PutProduct("pass.obs", LogFormat.Rinex.Write), navigation =
            PutProduct("pass.nav", RinexLog.WriteNavigation);
        Replay(observations).FailedOn(observations, "RINEX observations have no ephemerides; --navigation names");
        Replay(observations, "--navigation", navigation, "--receiver-id", "7").Quietly();
        EdgeRo.Run("feed", observations, "--navigation", navigation, "--out", Scratch["fed"]).Quietly();
        Bench board = new Bench(FlownPass.Settings).Receive(File.ReadAllBytes(Scratch["fed"]));
        board.Payload.Flush();

        Assert.Equal(2, WrittenStems().Count(stem => stem.EndsWith("_rx7", StringComparison.Ordinal)));
        Assert.Equal(Soundings(Out).SelectMany(sounding => sounding.Levels),
            board.Soundings.OrderBy(each => each.TimeUtc).SelectMany(sounding => sounding.Levels));
        Assert.All(board.Soundings, sounding => Assert.Equal(
            Flown.Value.Error(Flown.Value.Of(sounding.Transmitter)!).Percent, Flown.Value.Error(sounding).Percent, 0.05));
    }

    [Fact]
    public void NavigationFilesServeALogThatHasNoEphemerides()
    {
        string log = Put("bare.gps", new FlownPass(FlownPass.Quick with { LogsEphemerides = false }).Log);
        Replay(log).FailedOn(log, "there is no occultation in this log: it has no ephemerides; 'edge-ro inspect' shows");
        Assert.StartsWith("2 occultations: 2 good",
            Replay(log, "--navigation", PutProduct("pass.nav", RinexLog.WriteNavigation)).Quietly().Output);
    }

    [Fact]
    public void ALogWithNoOccultationGetsOneLineThatSaysWhy() => Assert.All(
        new Dictionary<string, PassScenario>
        {
            ["the receiver was not in orbit"] = FlownPass.Quick with { Ground = new(50, 5), SettlingS = 120, ObservingS = 0 },
            ["the receiver logged fewer than 10 epochs a second"] = FlownPass.Quick with { RateHz = 1 },
            ["no satellite with an ephemeris was tracked through the atmosphere"] = FlownPass.Quick with { MostOccultations = 0 },
        },
        each => Replay(Put("log", new FlownPass(each.Value).Log))
            .FailedOn(Scratch["in/log"], $"no occultation in this log: {each.Key}; 'edge-ro inspect'"));

    [Fact]
    public void ADamagedLogThatIsCutAtBothEndsStillGivesItsProfiles()
    {
        byte[] log = Flown.Value.Log[77..];
        log[log.Length / 50] ^= 1;
        Outcome outcome = Replay(Put("cut.gz", Gzip(log)[..^20]));

        Assert.Equal((0, 2), (outcome.ExitCode, WrittenStems().Length));
        Assert.Contains("the rest is not used: the gzip file is cut short", outcome.Error);

        // The one with the flipped bit, and the last.
        Assert.Contains("damaged messages: 2", outcome.Error);
    }

    [Fact]
    public void RefineTakesOutTheBroadcastErrorsAndNamesWhatIsNotCovered()
    {
        FlownPass flown = new(FlownPass.Quick with { BroadcastError = 2, ObservingS = 600, MostOccultations = 5 });
        string[] Products(SimulatedPass pass) =>
        [
            "--navigation", PutProduct("n", RinexLog.WriteNavigation, pass), "--orbits",
                PutProduct("o", TrueProducts.WriteTransmitterOrbits, pass),
            "--clocks", PutProduct("c", TrueProducts.WriteClocks, pass), "--receiver-orbit",
                PutProduct("r", TrueProducts.WriteReceiverOrbit, pass),
        ];
        string downlink = Put("downlink", flown.Bench.Bytes);
        EdgeRo.Run(["refine", downlink, .. Products(flown.Pass), "--out", Out]).Quietly();
        Sounding[] refined = Soundings(Out);

        Assert.Equal(5, refined.Length);
        Assert.All(refined, sounding => Assert.Equal(["refined"], sounding.FlagNames().Intersect(["refined", "broadcast_orbits"])));
        Assert.InRange(flown.Soundings.Select(sounding => flown.Error(sounding).Percent).Rms(), 0.2, 2);
        Assert.InRange(refined.Select(sounding => flown.Error(sounding).Percent).Rms(), 0, 0.08);
        Assert.InRange(refined.Select(sounding => flown.Error(sounding).OverSigma).Rms(), 0.4, 2);

        // The clocks of one occulted satellite are taken away, and the other profiles are done.
        string[] products = Products(flown.Pass);
        string lacking = $"{refined[0].Transmitter}";
        File.WriteAllLines(
            products[5], File.ReadAllLines(products[5]).Where(line => !line.StartsWith($"AS {lacking}", StringComparison.Ordinal)));
        Outcome outcome = EdgeRo.Run(["refine", downlink, .. products, "--out", Scratch["some"]]);
        Assert.All(outcome.ErrorLines, line => Assert.EndsWith($"the precise clocks do not cover {lacking} at its time", line));
        Assert.Equal((1, 5), (outcome.ExitCode, Soundings(Scratch["some"]).Length + outcome.ErrorLines.Length));
        Assert.NotEmpty(Soundings(Scratch["some"]));

        string once = Path.Join(Out, $"{WrittenStems()[0]}.pkt");
        EdgeRo.Run(["refine", once, .. Products(flown.Pass), "--out", Scratch["twice"]]).FailedOn(once, "it is refined already");
    }

    [Fact]
    public void TheInOrbitLogMeetsItsTargetsOnBoardAndAfterRefinement()
    {
        string truths = Repository.Reference("cases/in-orbit");
        string Product(string name) => Repository.Reference($"cases/orbit/{name}");
        string[] products =
            ["--navigation", Product("brdc0800.07n.gz"), "--orbits", Product("cod14193.sp3.gz"), "--clocks",
                Product("cod14193.clk.gz")];
        void AssertWithin(string folder, double corePercent, double coreK, double highPercent, double highK)
        {
            ReferenceComparison[] compared = [.. Soundings(folder).Select(sounding => new ReferenceComparison(
                sounding, ProfileCsv.Read(
                    File.ReadAllBytes(Directory.GetFiles(truths, $"*_{sounding.Transmitter}.reference.csv").Single()))))];
            double Pooled(Func<ReferenceComparison, IEnumerable<LevelDifference>> quantity, double bottomM, double topM,
                bool overSigma = false)
            {
                double rms = compared.SelectMany(quantity).Where(level => level.AltitudeM >= bottomM && level.AltitudeM <= topM)
                    .Select(level => overSigma ? level.Error / level.Sigma : level.Error).Rms();
                Figures.Note($"{Path.GetFileName(folder)}, {bottomM} to {topM} m{(overSigma ? ", over sigma" : "")}: {rms:F3}");
                return rms;
            }

            Assert.Equal(15, compared.Length);
            Assert.Multiple(
                () => Assert.InRange(Pooled(each => each.RefractivityPercent, 10e3, 25e3), 0, corePercent),
                () => Assert.InRange(Pooled(each => each.TemperatureK, 10e3, 25e3), 0, coreK),
                () => Assert.InRange(Pooled(each => each.RefractivityPercent, 25e3, 35e3), 0, highPercent),
                () => Assert.InRange(Pooled(each => each.TemperatureK, 25e3, 35e3), 0, highK),
                () => Assert.InRange(Pooled(each => each.RefractivityPercent, 10e3, 35e3, overSigma: true), 0.5, 2),
                () => Assert.InRange(Pooled(each => each.TemperatureK, 10e3, 35e3, overSigma: true), 0.5, 2));
        }

        Assert.Equal(0, Replay(Path.Join(truths, "orbit03.gps.gz")).ExitCode);
        EdgeRo.Run(["refine", Out, .. products, "--out", Scratch["refined"]]).Quietly();
        EdgeRo.Run(["refine", Out, .. products, "--receiver-orbit", Product("GRAA_07_080.sp3.gz"), "--out", Scratch["with-orbit"]])
            .Quietly();

        Assert.Multiple(
            () => AssertWithin(Out, 0.15, 0.7, 0.55, 2.2),
            () => AssertWithin(Scratch["refined"], 0.05, 0.2, 0.15, 0.7),
            () => AssertWithin(Scratch["with-orbit"], 0.05, 0.2, 0.15, 0.7));
    }

    private static Sounding[] Soundings(string folder) =>
        [.. Directory.GetFiles(folder, "*.pkt").Order(StringComparer.Ordinal)
            .Select(path => DownlinkDecoder.Decode(File.ReadAllBytes(path)).Single())];

    private static byte[] Gzip(byte[] content)
    {
        using MemoryStream packed = new();
        using (GZipStream stream = new(packed, CompressionLevel.Fastest))
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }

    private string PutProduct(string name, Action<Stream, SimulatedPass> write, SimulatedPass? pass = null)
    {
        using MemoryStream content = new();
        write(content, pass ?? Pass);
        return Put(name, content.ToArray());
    }
}
