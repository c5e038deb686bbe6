using Edge.Cli.Tests.Boards;
using Edge.Ground;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Replay.Feeds;
using Edge.Retrieval;

namespace Edge.Cli.Tests;

/// <summary>Compact profiles, from <c>--product</c> to every command that takes a profile.</summary>
public sealed class CompactTests : CommandTest
{
    private static readonly Lazy<byte[][]> Twins = new(() =>
    {
        Bench bench = new(new PayloadSettings { LargestMode = RetrievalMode.Wave });
        bench.Set(Parameter.Product, (int)Product.Both);
        return [.. bench.Receive(ReceiverFeed.Bytes(Setting, new(RetrievalMode.Wave))).Sent.Skip(1)];
    });

    private static byte[] Compact => Twins.Value[0];

    private static byte[] Full => Twins.Value[1];

    [Fact]
    public void EveryOutputSaysThatTheBendingIsDerived()
    {
        string recording = Put("a.nc", Setting);
        Replay(recording, "--product", "compact").Quietly();

        Assert.Equal(Compact, Written("a.pkt"));
        Assert.Equal(Compact, OccultationRecording.Read(recording).Replay(new() { Compact = true }));
        Assert.Equal(("compact", "derived"), ((string?)Json("a")["product"], (string?)Json("a")["bending_source"]));
        Assert.Null(Json("a")["receiver_position_m"]);
        Assert.Contains("Bending is derived from the refractivity", File.ReadAllText(Path.Join(Out, "report.html")));
        Assert.All(["a.pkt", "a.profile.nc", "a.bending.csv"], name =>
        {
            // Each alone, so that no file beside it can tell.
            string alone = Put($"{name}-alone/{name}", Written(name));
            OccultationProfile profile = OccultationProfile.Read(alone);
            Assert.True(profile is { HasDerivedBending: true, Rays.Count: > 200 });
            Assimilate(alone, "--use", "bending").FailedOn(alone, "only its refractivity can be assimilated");
        });

        Replay(recording).Quietly();
        Assert.Equal((null, null), ((string?)Json("a")["product"], (string?)Json("a")["bending_source"]));
        Assert.False(OccultationProfile.Read(Path.Join(Out, "a.bending.csv")).HasDerivedBending);
    }

    [Fact]
    public void BufrHasTheRefractivityAndNoBending()
    {
        Needs.EcCodesLibrary();
        string packet = Put("a.pkt", Compact);
        EdgeRo.Run("decode", packet, "--out", Out, "--format", "bufr", "--bufr-satellite", "755").Quietly();

        OccultationProfile found = OccultationProfile.Read(Directory.GetFiles(Out, "*.bufr").Single());

        Assert.Equal((ProfileQuality.Good, 0), (found.Quality, found.Rays.Count));
        Assert.Equal(
            OccultationProfile.Read(packet).Levels.Select(level => level.Refractivity),
            found.Levels.Select(level => level.Refractivity),
            (sent, read) => Math.Abs(sent - read) < 6e-4);
    }

    [Fact]
    public void TheGroundsToolsWorkFromIt()
    {
        string compact = Put("compact/a.pkt", Compact), full = Put("full/a.pkt", Full);
        double[] Analysis(string packet, params string[] options)
        {
            Assert.Equal(0, Assimilate(packet, options).ExitCode);
            string[][] rows = [.. File.ReadLines(Scratch["analysis/a.analysis.csv"]).Select(line => line.Split(','))];
            return [.. rows.Skip(1).Select(row => double.Parse(row[Array.IndexOf(rows[0], "temperature_k")], null))];
        }

        Assert.Equal(Analysis(full, "--use", "refractivity"), Analysis(compact), (a, b) => Math.Abs(a - b) < 0.2);
        Assert.Equal(0, EdgeRo.Run("moist", compact, "--background", "climatology", "--out", Scratch["moist.csv"]).ExitCode);
        Assert.Equal(0, EdgeRo.Run("validate", compact, "--against", "climatology", "--out", Scratch["validation"]).ExitCode);
    }

    [Theory]
    [InlineData("cf")]
    [InlineData("fc")]
    [InlineData("c f")]
    [InlineData("f c")]
    [InlineData("ccfcf cf f c")]
    public void TwinsAreOneProfileAndTheFullOneStandsWhicheverComesFirst(string passes)
    {
        foreach (string pass in passes.Split(' '))
        {
            string downlink = Put("pass.bin", pass.Select(kind => kind == 'c' ? Compact : Full));
            Assert.Matches("^[01] occultation", EdgeRo.Run("decode", downlink, "--out", Out).Quietly().Output);
        }

        string stem = Assert.Single(WrittenStems());
        Assert.Equal([.. FilesOf(stem).Append($"{stem}.cpkt").Append("report.html").Order(StringComparer.Ordinal)], Names(Out));
        Assert.Equal([Compact, Full], [Written($"{stem}.cpkt"), Written($"{stem}.pkt")]);
        Assert.All(FilesOf(stem), name => Assert.False(OccultationProfile.Read(Path.Join(Out, name)).HasDerivedBending));
        Assert.False(Assert.Single(OccultationProfile.ReadAll(Out)).HasDerivedBending);
    }

    [Fact]
    public void AnotherRetrievalOfTheOccultationIsNoTwin()
    {
        byte[] geometric = Flight.Replay(Setting).Packet;

        EdgeRo.Run("decode", Put("pass.bin", geometric, Compact), "--out", Out).Quietly();
        Assert.Equal([geometric, Compact], WrittenStems().Select(stem => Written($"{stem}.pkt")));

        EdgeRo.Run("decode", Put("pass.bin", Full), "--out", Out).Quietly();
        Assert.Equal([geometric, Full], WrittenStems().Select(stem => Written($"{stem}.pkt")));
    }

    [Fact]
    public void ADownlinkWithTwinsIsReadAsOneProfile() => Assert.All(
        [Put("cf.bin", Compact, Full), Put("fc.bin", Full, Compact)],
        downlink => Assert.False(OccultationProfile.Read(downlink).HasDerivedBending));

    [Fact]
    public void ReplayFeedAndHilTakeBoth()
    {
        string recording = Put("a.nc", Setting);

        Replay(recording, "--product", "both").Quietly();
        EdgeRo.Run("feed", recording, "--product", "both", "--out", Scratch["fed"]).Quietly();

        Assert.Equal(Twins.Value, [Written("a.cpkt"), Written("a.pkt")]);
        Assert.Equal(
            Twins.Value,
            new Bench(new() { LargestMode = RetrievalMode.Wave }).Receive(File.ReadAllBytes(Scratch["fed"])).Sent.Skip(1));
        Assert.Contains(
            $"{Compact.Length} and {Full.Length} bytes",
            EdgeRo.Run("hil", recording, "--target", "host", "--product", "both").Quietly().Output);
    }

    [Fact]
    public void ABoardOnASerialPortGetsItsOwnProductBackAndBothTwinsAreAcknowledged()
    {
        using CabledBoard board = new();
        string Command(string words) => EdgeRo.Run(["command", "--target", board.Target, .. words.Split(' ')]).Quietly().Output;
        Assert.Equal("set Product: both\n", Command("set product both"));

        Assert.Equal(0, Replay(Put("a.nc", Setting), "--product", "compact", "--target", board.Target).ExitCode);
        Assert.Equal(Apid.CompactProfile, Wire.ApidOf(Written("a.pkt")));
        Assert.Equal("get Product: both\n", Command("get product"));

        board.TrackUnheard(ReceiverFeed.Bytes(Rising, new()));
        Assert.Matches(
            "(?s)resend all: 2 sent.*resend all: 0 sent",
            Command($"resend all acknowledge {Scratch["pass"]} resend all --save {Scratch["pass"]}"));
    }

    private Outcome Assimilate(string path, params string[] options) =>
        EdgeRo.Run(["assimilate", path, "--background", "climatology", "--out", Scratch["analysis"], .. options]);
}
