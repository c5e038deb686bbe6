using Edge.Formats.Bufr;
using Edge.Ground.Forward;
using Edge.Ground.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Formats.Tests.Bufr;

/// <summary>
/// What weather centres' readers require of a message, checked in ecCodes' view of ours. The readers are WRFDA's
/// da_read_obs_bufrgpsro.inc, GSI's read_gps.f90, ioda-converters' gnssro_bufr2ioda.py and DART's convert_gpsro_bufr.f90.
/// </summary>
public sealed class CentreReaderTests
{
    private const string Counts = "extendedDelayedDescriptorReplicationFactor";
    private const string Flags = "radioOccultationDataQualityFlags";

    public static TheoryData<string> Kinds => ["usual", "fine", "bending alone", "refractivity alone", "short bending", "no geoid"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void BothPartsHaveTheSameNumberOfLevelsAndAtMost500(string kind)
    {
        double[] counts = Written(Made(kind))[Counts];
        Assert.Equal(counts[0], counts[1]);
        Assert.InRange(counts[0], kind == "fine" ? 450 : 250, 500);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachRowsHeightIsThatOfItsRaysTangentPoint(string kind)
    {
        Dictionary<string, double[]> values = Written(Made(kind));
        double seaLevelM = values["earthLocalRadiusOfCurvature"][0] + values["geoidUndulation"][0];
        double[] refractivity = new RefractivityOperator(values["height"]).Apply(MadeProfiles.Air);
        foreach ((int row, double heightM) in values["height"].Index())
        {
            Assert.Equal(values["impactParameter"][row], (1 + 1e-6 * refractivity[row]) * (seaLevelM + heightM), 6.0);
            double written = values["atmosphericRefractivity"][2 * row];
            Assert.True(
                kind == "bending alone" ? double.IsNaN(written) : Math.Abs(written - refractivity[row]) < 1e-3 * written + 1e-3);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryRowHasAPlaceAHeightAndARayAboveTheGround(string kind)
    {
        Dictionary<string, double[]> values = Written(Made(kind));
        Assert.All(values["latitude"], latitudeDeg => Assert.InRange(latitudeDeg, -90, 90));
        Assert.All(values["longitude"], longitudeDeg => Assert.InRange(longitudeDeg, -360, 360));
        Assert.All(values["height"], heightM => Assert.InRange(heightM, 1, 100e3));
        Assert.All(values["impactParameter"],
            impactM => Assert.InRange(impactM - values["earthLocalRadiusOfCurvature"][0], 1, 100e3));
        Assert.InRange(values["earthLocalRadiusOfCurvature"][0], 6250e3, 6450e3);
        Assert.InRange(values["geoidUndulation"][0], -200, 200);
    }

    // ioda steps through the angles by the first level's count, which must be 1 or 3; GSI takes frequency zero alone.
    [Fact]
    public void EveryRowHasTheOneFrequencyZero()
    {
        Dictionary<string, double[]> values = Written(Made("usual"));
        Assert.Equal([1], values[OccultationSequence.Frequencies].Distinct());
        Assert.Equal([0], values["meanFrequency"].Distinct());
        Assert.Equal(2 * values[Counts][0], values["bendingAngle"].Length);
    }

    // ioda formats the seconds as a number, GSI and DART look the satellite up, and WRFDA names a report by both satellites.
    [Fact]
    public void TheTimeAndBothSatellitesAreThere()
    {
        Dictionary<string, double[]> values = Written(Made("usual"));
        string[] keys =
        [
            "year", "month", "day", "hour", "minute", "second", "satelliteIdentifier", "satelliteClassification",
            "platformTransmitterIdNumber",
        ];
        Assert.Equal([2021, 3, 17, 12, 0, 7, 755, 401, 7], keys.Select(key => values[key][0]));
    }

    // WRFDA skips a confidence under 100, GSI bit 5 or 6, and ioda bit 1, 4 or 5.
    [Fact]
    public void AGoodProfileIsTakenAndADegradedOneSkipped()
    {
        Dictionary<string, double[]> good = Written(Made("usual"));
        Dictionary<string, double[]> degraded = Written(Made("usual") with { Quality = SoundingQuality.Degraded });
        Assert.Equal((100, 0), (good["percentConfidence"][0], good[Flags][0]));
        Assert.Equal((50, 0b1000_1100_0000_0000), (degraded["percentConfidence"][0], degraded[Flags][0]));
    }

    // For CDAAC's satellites DART heeds nothing but a confidence of zero.
    [Fact]
    public void ACentresOwnMarksAndNumbersAreKeptUnlessOthersAreGiven()
    {
        CentreRecord own = new() { Centre = 98, SubCentre = 4, GeneratingCentre = 78, Satellite = 722, Instrument = 102 };
        own = own with { QualityBits = 0xC100, ConfidencePercent = 0 };
        ObservedProfile sent = Made("usual") with { Provenance = own };
        ObservedProfile Back(BufrIdentity identity) => BufrReader.Read(new(0, MadeProfiles.Bufr(sent, identity)))!;

        Assert.Equal(own, Back(new()).Provenance);
        Assert.Equal(own with { Centre = 54, SubCentre = 0, GeneratingCentre = 54, Satellite = 3 },
            Back(new(54, Satellite: 3)).Provenance);
    }

    [Theory]
    [InlineData("data/bufr/bfrPrf_C2E6.2021.214.12.00.G16_0001.0001_bufr", 755)]
    [InlineData("data/profiles/atmPrf_C002.2007.274.03.02.G13_2007.3200_nc", 741)]
    public void ARealProfileKeepsItsOwnPairsOfValues(string name, int satellite)
    {
        ObservedProfile real = ProfileSource.ReadOne(Repository.Reference(name));
        ObservedProfile back = BufrReader.Read(new(0, MadeProfiles.Bufr(real)))!;
        Assert.Equal((60, satellite), (back.Provenance.Centre, back.Provenance.Satellite));
        Assert.InRange(back.Levels.Count, Math.Min(real.Levels.Count, 450), 500);
        Assert.All(back.Levels, level => Assert.Contains(real.Levels, own =>
            Math.Abs(own.AltitudeM - level.AltitudeM) <= 0.5 && Math.Abs(own.Refractivity - level.Refractivity) <= 5e-4));
    }

    private static ObservedProfile Made(string kind) => (kind, MadeProfiles.Profile(kind == "fine" ? 10 : 200)) switch
    {
        ("bending alone", var whole) => whole with { Levels = [] },
        ("refractivity alone", var whole) => whole with { Bending = [] },
        ("short bending", var whole) => whole with { Bending = [.. whole.Bending.Take(40..150)] },
        ("no geoid", var whole) => whole with { RadiusOfCurvatureM = KnownAir.RadiusM, UndulationM = null },
        (_, var whole) => whole,
    };

    private static Dictionary<string, double[]> Written(ObservedProfile profile) =>
        MadeProfiles.ByEcCodes(MadeProfiles.Bufr(profile, new BufrIdentity(Satellite: 755)), [Counts, .. OccultationSequence.Keys]);
}
