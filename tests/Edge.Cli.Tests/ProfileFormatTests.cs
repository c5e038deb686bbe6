using System.Formats.Tar;
using Edge.Cli.Outputs;
using Edge.Formats.Bufr;
using Edge.Formats.Recordings;
using Edge.Formats.Wmo;
using Edge.Ground.Profiles;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Cli.Tests;

/// <summary>BUFR from the command line, and reading back all that replay writes.</summary>
public sealed class ProfileFormatTests : CommandTest
{
    [Theory]
    [InlineData(".csv")]
    [InlineData(".bending.csv")]
    [InlineData(".profile.nc")]
    [InlineData(".bufr")]
    public void EachFormatReadsBackAsThePacketDoes(string ending)
    {
        string[] options = ending == ".bufr" ? ["--format", Bufr(), "--bufr-satellite", "755"] : [];
        Replay([Put("a.nc", Rising), .. options]).Quietly();
        ObservedProfile packet = ProfileSource.ReadOne(Path.Join(Out, "a.pkt"));
        ObservedProfile other = ProfileSource.ReadOne(Path.Join(Out, "a" + ending));
        Assert.Equal((packet.Rising, packet.Quality, packet.Transmitter), (other.Rising, other.Quality, other.Transmitter));
        Assert.Equal(packet.RequireTime(), other.RequireTime(), TimeSpan.FromMilliseconds(1));
        Assert.InRange(packet.RequirePlace().DistanceDeg(other.RequirePlace()), 0, 1e-5);
        Assert.Equal(packet.RequireAzimuthDeg(), other.RequireAzimuthDeg(), 0.005);

        // BUFR has refractivity at the rays' tangent points, or at a level whose height is then rounded to a metre.
        IEnumerable<double> expected = ending == ".bufr"
            ? other.Levels.Select(level => packet.Levels.Where(own => Math.Abs(own.AltitudeM - level.AltitudeM) <= 0.5)
                .Select(own => own.Refractivity).Append(packet.Levels.At(level.AltitudeM).Refractivity)
                .MinBy(refractivity => double.MinNumber(Math.Abs(refractivity - level.Refractivity), 1)))
            : packet.Levels.Select(level => level.Refractivity);
        Assert.Equal(ending == ".bufr" ? packet.Bending.Count : packet.Levels.Count, other.Levels.Count);
        Assert.Equal(expected, other.Levels.Select(level => level.Refractivity), (a, b) => Math.Abs(a - b) <= 5e-4);
        Assert.Equal(packet.Bending.Select(ray => ray.BendingRad), other.Bending
            .Select(ray => ray.BendingRad), (a, b) => Math.Abs(a - b) <= 5e-9);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void AFolderOrArchiveGivesEachStemOnce(bool archived, bool tablesOnly)
    {
        Replay(Put("a.nc", Rising), Put("b.nc", Setting), Put("c.nc", Hopeless));
        Array.ForEach(tablesOnly ? [.. Directory.GetFiles(Out, "*.pkt"),
            .. Directory.GetFiles(Out, "*.nc")] : Array.Empty<string>(), File.Delete);
        TarFile.CreateFromDirectory(Out, Scratch["day.tar"], includeBaseDirectory: true);
        (string Stem, ObservedProfile? Profile)[] found =
        [
            .. ProfileSource.Find(archived ? Scratch["day.tar"] : Out).Select(item => (item.Stem, Profile: item.Read()))
                .Where(item => item.Profile is not null).OrderBy(item => item.Stem),
        ];
        Assert.Equal(["a", "b", "c"], found.Select(item => item.Stem));
        Assert.Equal([true, false], found[..2].Select(item => item.Profile!.Rising));
        Assert.All(found[..2], item => Assert.True(item.Profile is { Levels.Count: > 100, Bending.Count: > 100 }));
        Assert.Contains("rejected (no_l2", Assert.Throws<InputException>(found[2].Profile!.RequireLevels).Message);
    }

    [Fact]
    public void ADownlinkGivesItsSoundProfilesAndThenItsLosses()
    {
        Replay(Put("a.nc", Rising), Put("b.nc", Setting)).Quietly();
        ProfileItem[] items =
            [.. ProfileSource.Find(Put("pass", [1, 2, .. Written("a.pkt"), .. Written("a.pkt")[..200], .. Written("b.pkt")]))];
        Assert.Equal([true, false], items[..2].Select(item => item.Read()!.Rising));
        Assert.Contains("1 of its packets", Assert.Throws<InputException>(items[2].Read).Message);
    }

    [Fact]
    public void ReplayAndDecodeWriteTheSameBufrWithItsIdentifiersAndOrbits()
    {
        string[] options = ["--format", Bufr(), "--bufr-centre", "54", "--bufr-sub-centre", "2", "--bufr-satellite", "755",
            "--bufr-instrument", "104"];
        Replay([Put("a.nc", Setting), Put("c.nc", Hopeless), .. options]);
        EdgeRo.Run(["decode", Path.Join(Out, "a.pkt"), "--out", Scratch["decoded"], .. options]).Quietly();
        Assert.Equal([Path.Join(Out, "a.bufr")], Directory.GetFiles(Out, "*.bufr"));
        Assert.Equal(Written("a.bufr"), File.ReadAllBytes(Assert.Single(Directory.GetFiles(Scratch["decoded"], "*.bufr"))));

        const string Polar = "DistanceFromEarthCentreInDirectionOfNorthPole";
        string[] keys = ["bufrHeaderCentre", "bufrHeaderSubCentre", "satelliteIdentifier", "satelliteInstruments"];
        Dictionary<string, double[]> values = EcCodes.Decode(Written("a.bufr"), [new("unpack", true, [1])], [Polar, .. keys]);
        SoundingPlace place = ProfileSource.ReadOne(Path.Join(Out, "a.pkt")).Sounding!.Place!;
        Assert.Equal([54, 2, 755, 104], keys.Select(key => values[key][0]));
        Assert.Equal([place.Receiver.PositionM.Z, place.Transmitter.PositionM.Z, place.CentreOfCurvatureM.Z], values[Polar],
            (a, b) => Math.Abs(a - b) < 0.1);
    }

    [Fact]
    public void BufrWithoutASatelliteIsWarnedOfOnce() => Assert.Contains(
        "no satellite identifier",
        Assert.Single(Replay(Put("a.nc", Setting), Put("b.nc", Rising), "--format", Bufr()).ErrorLines));

    [Fact]
    public void ARecordingThatItsCentreMarkedBadGivesBufrWithNoConfidence()
    {
        Replay(Put("a.nc", Setting)).Quietly();
        Sounding sounding = ProfileSource.ReadOne(Path.Join(Out, "a.pkt")).Sounding!;
        using MemoryStream message = new();
        Needs.EcCodesLibrary();
        ProfileFormat.Bufr(new BufrIdentity()).Kinds[0].Write(message, sounding, new() { Warnings = [Recording.MarkedBad] });
        ObservedProfile sent = ProfileSource.ReadOne(Put("a.bufr", message.ToArray()));
        Assert.Equal((SoundingQuality.Degraded, 0), (sent.Quality, sent.Provenance.ConfidencePercent));
    }

    [Fact]
    public void AnIdentifierWithoutBufrIsWrongUsage() =>
        Assert.Equal(2, Replay(Put("a.nc", Setting), "--bufr-centre", "54").ExitCode);

    [Fact]
    public void WithoutEcCodesOneLineSaysHowToGetItBeforeAnyWork()
    {
        string[] without = EdgeRo.Apart($"EDGE_RO_ECCODES={Scratch["absent.so"]}");
        Tool.Run([.. without, "replay", Put("a.nc", Setting), Put("b.nc", Rising), "--out", Out, "--format", "bufr"])
            .FailedOn("replay", "apt install libeccodes0");
        Assert.False(Path.Exists(Out));
    }

    [Theory]
    [InlineData("")]
    [InlineData("__attribute__((constructor))")]
    public void AnEcCodesThatHangsOnAMessageOrAsItLoadsIsStoppedAndTheBatchGoesOn(string when)
    {
        Replay(Put("a.nc", Setting), "--format", Bufr(), "--bufr-satellite", "755").Quietly();

        // Marked as compressed, the message is left to ecCodes.
        byte[] message = Written("a.bufr");
        message[message.AsSpan().IndexOf(BufrWriter.Signature) + 6] |= 0x40;
        string[] profiles = [Put("first.bufr", message), Put("second.pkt", Written("a.pkt"))];
        string source =
            Put("hang.c", $"int pause(void); {when} void codes_handle_new_from_message_copy(void) {{ for (;;) pause(); }}");
        Tool.Printed("clang", "-shared", "-fPIC", "-o", Scratch["hang.so"], source);

        string[] hanging = EdgeRo.Apart($"EDGE_RO_ECCODES={Scratch["hang.so"]}", "EDGE_RO_ECCODES_TIMEOUT_S=3");
        Outcome outcome = Tool.Run([.. hanging, "validate", .. profiles, "--against", "climatology", "--out", Out]);

        Assert.Matches("first.bufr.*ecCodes did not answer in 3 s", Assert.Single(outcome.ErrorLines));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("second", File.ReadAllText(Path.Join(Out, "pairs.csv")));
    }

    private static string Bufr()
    {
        Needs.EcCodesLibrary();
        return "bufr";
    }
}
