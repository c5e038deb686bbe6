using Edge.Codes;
using Edge.Formats.Bufr;
using Edge.Formats.NetCdf;
using Edge.Formats.Recordings;
using Edge.Formats.Wmo;
using Edge.Ground.Profiles;
using Edge.Physics.Profiles;
using static Edge.Codes.CodesSetting;

namespace Edge.Formats.Tests.Bufr;

/// <summary>The forms that occultations come in, and the marks that centres put on them.</summary>
public sealed class BufrFormTests : FileTest
{
    private const int MasterTablesAt = 21, CategoryAt = 18;

    private static readonly ObservedProfile Made = MadeProfiles.Profile(2000);

    public BufrFormTests() => Needs.EcCodesLibrary();

    [Theory]
    [InlineData("data/bufr/bfrPrf_C2E6.2021.214.12.00.G16_0001.0001_bufr", 1)]
    [InlineData("cases/reports/bfrPrf_C2E3.2020.349.21.26.R18_0001.0001_bufr", 1)]
    [InlineData("cases/reports/gnssro_kompsat5_20180415_00Z.bufr", 23)]
    [InlineData("cases/reports/rado_250.bufr", 1)]
    [InlineData("cases/reports/made_confidence0.bufr", 1)]
    [InlineData("cases/reports/made_table42.bufr", 1)]
    public void CentresMessagesUnpackAsEcCodesUnpacksThem(string name, int profiles)
    {
        string path = Repository.Reference(name);
        Assert.Equal(profiles, ProfileSource.Find(path).Count(item => item.Read() is not null));
        Assert.All(MadeProfiles.Messages(path).TakeLast(profiles), AssertUnpacksAsEcCodesDoes);
    }

    [Fact]
    public void RandomBitsInTheValuesUnpackAsEcCodesUnpacksThem()
    {
        byte[] sound = MadeProfiles.Bufr(Made, air: new([new(750, 934.6, 294.2, 0.01298, 0.8, 1.1, 0.0015)]));
        Random random = new(13);
        int unpacked = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            byte[] changed = [.. sound];
            int at = random.Next(43, trial % 2 == 0 ? 150 : sound.Length - 8);
            changed.AsSpan(at, 4).Fill(trial % 3 == 0 ? byte.MaxValue : (byte)random.Next(256));
            if (OccultationUnpacker.Unpack(new BufrSections(changed)) is not null)
            {
                AssertUnpacksAsEcCodesDoes(changed);
                unpacked++;
            }
        }

        Assert.InRange(unpacked, 40, 60);
    }

    [Fact]
    public void AMessageWithUnequalCountsFromTheFirstReleaseOpensWhole()
    {
        ObservedProfile old = ProfileSource.ReadOne(Sample.PathOf("v1/sounding.bufr"));
        Assert.Equal((SoundingQuality.Good, 54, "755"), (old.Quality, old.Provenance.Centre, old.Receiver));
        Assert.Equal((271, 293), (old.Bending.Count, old.Levels.Count));
        Assert.Equal((231, 333.986, 0.02877612), (old.Levels[0].AltitudeM, old.Levels[0].Refractivity, old.Bending[0].BendingRad));
        AssertUnpacksAsEcCodesDoes(Sample.Read("v1/sounding.bufr"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EcmwfsSequenceIsReadInAFolderWithOrWithoutItsErrors(bool withErrors)
    {
        // The heading has 37 elements and a count, and each level 7, of which bending is the last.
        int[] bitMap = [.. Enumerable.Range(0, 38 + 2 * 7).Select(element => element is 44 or 51 ? 0 : 1)];
        int[] quality = [222000, 236000, 101000, 31002, 31031, 1031, 1032, 101000, 31002, 33007,
            224000, 237000, 1031, 1032, 8023, 101000, 31002, 224255];
        CodesSetting[] errors = [Reals("#2#bendingAngle->firstOrderStatisticalValue", 3e-6)];
        byte[] message = EcCodes.Encode("BUFR3",
        [
            Integers("bufrHeaderCentre", 98), Integers("masterTablesVersionNumber", 13), Integers("localTablesVersionNumber", 1),
            Integers("compressedData", 0), Integers("inputDataPresentIndicator", bitMap),
            Integers("inputExtendedDelayedDescriptorReplicationFactor", 2, bitMap.Length, 2, 2),
            Integers("inputDelayedDescriptorReplicationFactor", 1, 1),
            Integers("unexpandedDescriptors", [310226, .. withErrors ? quality : []]),
            Reals("meanFrequency", 0, 0), Reals("impactParameter", 6.38e6, 6.39e6),
            Reals("#1#bendingAngle", 0.007), Reals("#2#bendingAngle", 0.002), .. withErrors ? errors : [], Integers("pack", 1),
        ]);
        Put("day/a", message);

        ObservedProfile read = ProfileSource.ReadOne(Scratch["day"]);

        Assert.Equal([0.007, 0.002], read.Bending.Select(ray => Math.Round(ray.BendingRad, 8)));
        Assert.Equal([double.NaN, withErrors ? 3e-6 : double.NaN], read.Bending.Select(ray => Math.Round(ray.BendingSigmaRad, 8)));
        if (withErrors)
        {
            AssertUnpacksAsEcCodesDoes(message);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void NewerMasterTablesAreReadInTheUsualFormAndInAnother(int compressed)
    {
        byte[] message = EcCodes.Encode("BUFR4",
        [
            Integers("compressedData", compressed), Integers("inputExtendedDelayedDescriptorReplicationFactor", 0, 2, 0),
            Integers("unexpandedDescriptors", 310026), Reals("#1#height", 1000), Reals("#1#atmosphericRefractivity", 280),
            Integers("pack", 1),
        ]);
        message[MasterTablesAt] = 200;
        Assert.Equal(compressed == 1, OccultationUnpacker.Unpack(new BufrSections(message)) is null);
        Assert.Equal(280, Assert.Single(ProfileSource.ReadOne(Put("new", message)).Levels).Refractivity, 1e-9);
    }

    [Fact]
    public void TableMessagesAreNoFailuresAndKeepTheirNumbers()
    {
        byte[] tables = EcCodes.Encode("BUFR4", []);
        tables[CategoryAt] = 11;
        string path = Put("ncep", tables, tables, MadeProfiles.Bufr(Made));
        Assert.Equal([false, false, true], ProfileSource.Find(path).Select(item => item.Read() is not null));
        Assert.Equal(Made.TimeUtc, ProfileSource.ReadOne(path, 3).TimeUtc);
        Assert.Contains("message 2 is no profile", Cause(() => ProfileSource.ReadOne(path, 2)));
        Assert.Contains("the last is 3", Cause(() => ProfileSource.ReadOne(path, 4)));
    }

    [Fact]
    public void ALevelWithNoConfidenceIsLeftOutAndAnotherKeepsItsOwn()
    {
        BendingLevel[] rays = [.. Made.Bending.Select((ray, i) => ray with { ConfidencePercent = (byte)Math.Min(100, 67 * i) })];
        ObservedProfile back = ProfileSource.ReadOne(Put("some", MadeProfiles.Bufr(Made with { Bending = rays })));
        Assert.Equal((SoundingQuality.Good, rays.Length - 1, 67),
            (back.Quality, back.Bending.Count, (int?)back.Bending[0].ConfidencePercent));

        rays = Array.ConvertAll(rays, ray => ray with { ConfidencePercent = 0 });
        back = ProfileSource.ReadOne(Put("all", MadeProfiles.Bufr(Made with { Bending = rays })));
        Assert.Equal((SoundingQuality.Degraded, rays.Length), (back.Quality, back.Bending.Count));
    }

    [Theory]
    [InlineData(130, 100, "")]
    [InlineData(33, 100, "non_nominal refractivity_non_nominal")]
    [InlineData(65535, 0, "low_confidence")]
    public void TheRoppLayoutHasTheSameMarks(int confidenceData, int percent, string flags)
    {
        NetCdfWriter file = new();
        file.AddDimension("level", 2);
        file.AddVariable("alt_refrac", NetCdfType.Double, ["level"], 1000, 2000);
        file.AddVariable("refrac", NetCdfType.Double, ["level"], 280, 250);
        file.AddVariable("pcd", NetCdfType.Int, [], confidenceData);
        file.AddVariable("overall_qual", NetCdfType.Double, [], percent);
        ObservedProfile read = ProfileSource.ReadOne(Put("ropp.nc", Sample.Written(file.WriteTo)));
        Assert.Equal((flags, flags.Length > 0), (string.Join(' ', read.Flags), read.Quality == SoundingQuality.Degraded));
    }

    [Fact]
    public void AReceiverWithinTheAirMakesAMessageAirborne()
    {
        byte[] message = EcCodes.Encode("BUFR4",
        [
            Integers("compressedData", 0), Integers("inputExtendedDelayedDescriptorReplicationFactor", 1, 0, 0),
            Integers("inputDelayedDescriptorReplicationFactor", 1), Integers("unexpandedDescriptors", 310026),
            .. OccultationSequence.ReceiverPosition.Zip([6.39e6, 0, 0], (axis, positionM) => Reals(axis, positionM)),
            Reals("earthLocalRadiusOfCurvature", 6.35e6), Reals("meanFrequency", 0), Reals("impactParameter", 6.36e6),
            Reals("#1#bendingAngle", 0.004), Integers("pack", 1),
        ]);
        Assert.Contains("airborne", Cause(ProfileSource.ReadOne(Put("aircraft", message)).RequireBending));
    }

    [Fact]
    public void AnIonPrfIsCalledWhatItIs()
    {
        NetCdfWriter file = new();
        file.AddDimension("MSL_alt", 2);
        file.AddVariable("MSL_alt", NetCdfType.Double, ["MSL_alt"], 200, 300);
        file.AddVariable("ELEC_dens", NetCdfType.Double, ["MSL_alt"], 1e5, 5e5);
        byte[] content = Sample.Written(file.WriteTo);
        Assert.Contains("ionPrf", Cause(() => ProfileSource.ReadOne(Put("a_nc", content))));
        using NetCdfFile opened = NetCdfFile.Open(content);
        Assert.Contains("(CDAAC ionPrf), not a recording", ForeignContent.Describe(opened).Message);
    }

    private static void AssertUnpacksAsEcCodesDoes(byte[] message)
    {
        BufrSections sections = new(message);
        Dictionary<string, double[]> ours = OccultationUnpacker.Unpack(sections)!;
        Assert.NotNull(ours);
        Assert.All(BufrReader.UnpackByEcCodes(sections), theirs => Assert.Equal(
            theirs.Value, ours[theirs.Key], (a, b) => a.Equals(b) || Math.Abs(a - b) <= 1e-14 * Math.Abs(a)));
    }
}
