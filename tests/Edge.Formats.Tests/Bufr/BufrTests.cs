using System.Text.Json.Nodes;
using Edge.Formats.Bufr;
using Edge.Formats.Wmo;
using Edge.Ground.Profiles;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Tests.Bufr;

public sealed class BufrTests : FileTest
{
    private const string Real = "data/bufr/bfrPrf_C2E6.2021.214.12.00.G16_0001.0001_bufr";

    private static readonly BufrMeteorology Air = new(
        [new(750, 934.6, 294.2, 0.01298, 0.8, 1.1, 0.0015), new(5800, 500, 265.3, 0.002, 0.4, 0.7, 0)])
    {
        SurfaceGeopotentialHeightM = 12,
        SurfacePressureHpa = 1011.3,
        SurfacePressureSigmaHpa = 0.9,
    };

    public BufrTests() => Needs.EcCodesLibrary();

    [Fact]
    public void ProfilesWrittenAtOnceComeBackWithinResolution() => Parallel.For(0, 24, seed =>
    {
        ObservedProfile sent = Draw(seed, levels: seed * seed % 97);
        ObservedProfile back = ProfileSource.ReadOne(Put($"{seed}", Encode(sent)));
        Assert.Equal((sent.TimeUtc, sent.Rising, sent.Quality, sent.Transmitter),
            (back.TimeUtc, back.Rising, back.Quality, back.Transmitter));
        Assert.Equal((sent.Levels.Count, sent.Bending.Count), (back.Levels.Count, back.Bending.Count));
        Assert.InRange(sent.RequirePlace().DistanceDeg(back.RequirePlace()), 0, 1e-5);
        Assert.Equal(sent.RequireAzimuthDeg(), back.RequireAzimuthDeg(), 0.005);
        Assert.Equal(sent.UndulationM!.Value, back.UndulationM!.Value, 0.005);
        foreach ((RefractivityLevel given, RefractivityLevel got) in sent.Levels.Zip(back.Levels))
        {
            Assert.Equal(given.AltitudeM, got.AltitudeM, 0.5);
            Assert.Equal(given.Refractivity, got.Refractivity, 5e-4);
            Assert.Equal(given.RefractivitySigma, got.RefractivitySigma, 1e-3);
        }

        foreach ((BendingLevel given, BendingLevel got) in sent.Bending.Zip(back.Bending))
        {
            Assert.Equal(given.ImpactHeightM, got.ImpactHeightM, 0.1);
            Assert.Equal(given.BendingRad, got.BendingRad, 5e-9);
            Assert.Equal(given.BendingSigmaRad, got.BendingSigmaRad, 1e-8);
            Assert.Equal(given.LongitudeDeg, got.LongitudeDeg, 5e-6);
        }
    });

    [Fact]
    public void BufrDumpReadsEveryPart()
    {
        ObservedProfile sent =
            Draw(1, levels: 3) with { Rising = true, Quality = SoundingQuality.Degraded, Transmitter = new SatelliteId('E', 31) };
        string path = Put("ours", Encode(sent, new BufrIdentity(54, 3, 755, 104), Air));
        ILookup<string, double?> values = Dump(path).ToLookup(element => element.Key, element => element.Value);
        string header =
            Tool.Printed("bufr_get", "-p",
                "edition,bufrHeaderCentre,bufrHeaderSubCentre,dataCategory,internationalDataSubCategory", path);
        Assert.Equal("4 54 3 3 50", header.Trim());
        string[] identifiers =
            ["centre", "satelliteIdentifier", "satelliteInstruments", "satelliteClassification", "platformTransmitterIdNumber"];
        Assert.Equal([54, 755, 104, 403, 31], identifiers.Select(key => values[key].Single()));
        Assert.Equal(0b1010_1100_0000_0000, values["radioOccultationDataQualityFlags"].Single());
        Assert.Equal(sent.Bending[1].BendingRad, values["bendingAngle"].ElementAt(2)!.Value, 1e-7);
        Assert.Equal([294.2, 1.1, 265.3, 0.7], values["airTemperature"]);
        Assert.Equal([0.01298, 0.0015, 0.002, 1e-5], values["specificHumidity"]);
        Assert.Equal([93460, 80, 50000, 40, 101130, 90], values["nonCoordinatePressure"]);
        Assert.Equal([750, 5800, 12], values["geopotentialHeight"]);
    }

    [Fact]
    public void ValuesOutOfRangeBecomeMissing()
    {
        ObservedProfile sent = Draw(2, levels: 4);
        sent = sent with
        {
            AzimuthDeg = 1e30,
            Bending = [.. sent.Bending.Zip([0.09, -0.002, 0.0828, -0.001], (ray, rad) =>
                ray with { BendingRad = rad, BendingSigmaRad = 0.5 })],
            Levels = [.. sent.Levels.Select(level => level with { RefractivitySigma = double.NaN })],
        };
        ObservedProfile dense = sent with { Bending = [], Levels = [sent.Levels[0] with { Refractivity = 600 }, sent.Levels[1]] };
        ObservedProfile back = ProfileSource.ReadOne(Put("wild", Encode(sent, new BufrIdentity(Centre: 300))));
        Assert.Equal([0.0828, -0.001], back.Bending.Select(ray => Math.Round(ray.BendingRad, 8)));
        Assert.Equal((null, double.NaN, double.NaN),
            (back.AzimuthDeg, back.Bending[0].BendingSigmaRad, back.Levels[0].RefractivitySigma));
        Assert.Single(ProfileSource.ReadOne(Put("dense", Encode(dense))).Levels);
    }

    [Fact]
    public void ARejectedOccultationHasNoMessage() =>
        Assert.Contains("rejected", Cause(() => Encode(Draw(0, 2) with { Quality = SoundingQuality.Rejected })));

    [Fact]
    public void ABrokenOrForeignMessageAmongManyCostsOnlyItself()
    {
        byte[] broken = [.. Encode(Draw(2, 5))[..^1], 0];
        Put("day/all", "IUTE14 KWBC 171200\r\r\n"u8.ToArray(), Encode(Draw(1, 4)), broken, EcCodes.Encode("BUFR4", []),
            Encode(Draw(3, 6)));
        ProfileItem[] items = [.. ProfileSource.Find(Scratch["day"])];
        Assert.Equal([4, null, 6], items.Where(item => item != items[1]).Select(item => item.Read()?.Levels.Count));
        Assert.Contains("does not end", Cause(items[1].Read));
        Assert.EndsWith("all#2", items[1].Name);
    }

    [Fact]
    public void DamagedMessagesAreReadOrRefused() =>
        SurvivesDamage(Encode(Draw(1, 8), air: Air), 300, 160, path => ProfileSource.ReadOne(path));

    [Fact]
    public void TheRealMessageHasWhatBufrDumpShows()
    {
        ObservedProfile real = ProfileSource.ReadOne(Repository.Reference(Real));
        Assert.Equal(new DateTime(2021, 8, 2, 11, 57, 11).AddMilliseconds(65_929), real.TimeUtc);
        Assert.Equal((true, SoundingQuality.Good, "G16", "755"), (real.Rising, real.Quality, $"{real.Transmitter}", real.Receiver));
        Assert.Equal(34.011, real.Levels.Single(level => level.AltitudeM == 17401).Refractivity, 1e-9);
        BendingLevel ray = real.Bending.MinBy(each => Math.Abs(each.ImpactParameterM - 6_375_820));
        Assert.Equal((0.00292616, 2.51e-6), (Math.Round(ray.BendingRad, 8), Math.Round(ray.BendingSigmaRad, 8)));
    }

    [Fact]
    public void OursHasTheStructureOfTheRealMessage()
    {
        const string Header = "edition,masterTablesVersionNumber,dataCategory,internationalDataSubCategory,dataSubCategory,"
            + "numberOfSubsets,observedData,compressedData,unexpandedDescriptors";
        string real = Repository.Reference(Real);
        string ours = Put("ours", Encode(ProfileSource.ReadOne(real), air: Air));
        Assert.Equal(Tool.Printed("bufr_get", "-p", Header, real), Tool.Printed("bufr_get", "-p", Header, ours));

        // Which element follows which; only the real one has a second frequency at a level.
        HashSet<(string, string)> Steps(string path) =>
            Dump(path).Select(element => element.Key).ToArray() is var keys ? [.. keys.Zip(keys.Skip(1))] : [];
        Assert.Equal(Steps(real).Where(step => step != ("firstOrderStatistics", "meanFrequency")).Order(), Steps(ours).Order());
    }

    private static IEnumerable<(string Key, double? Value)> Dump(string path) =>
        JsonNode.Parse(Tool.Printed("bufr_dump", "-jf", path))!["messages"]!
        .AsArray().Select(element => ((string)element!["key"]!, (double?)element["value"]));

    private static byte[] Encode(ObservedProfile profile, BufrIdentity? identity = null, BufrMeteorology? air = null) =>
        MadeProfiles.Bufr(profile, identity, air);

    private static ObservedProfile Draw(int seed, int levels)
    {
        Random random = new(seed);
        double Between(double lowest, double highest) => double.Lerp(lowest, highest, random.NextDouble());
        double radiusM = Between(6.33e6, 6.4e6);
        double undulationM = Between(-105, 85);
        RefractivityLevel[] air =
        [
            .. Enumerable.Range(0, levels).Select(level => 500 * level + Between(0, 400)).Select(heightM =>
                new RefractivityLevel(heightM, Between(399, 400) * Math.Exp(-heightM / 7e3), Between(0, 10), 0, 0, 0, 0, 0)),
        ];
        return new ObservedProfile
        {
            Format = "made up",
            TimeUtc = Noon.AddMilliseconds(random.Next()),
            Place = new GeoPoint(Between(-90, 90), Between(-180, 180)),
            AzimuthDeg = Between(0, 360),
            Rising = seed % 2 == 0,
            RadiusOfCurvatureM = radiusM,
            UndulationM = undulationM,
            Transmitter = new SatelliteId("GRECJ"[seed % 5], 1 + seed),
            Quality = seed % 3 == 0 ? SoundingQuality.Degraded : SoundingQuality.Good,
            Levels = air,
            Bending =
            [
                .. air.Select(level => (1 + 1e-6 * level.Refractivity) * (radiusM + undulationM + level.AltitudeM)).Select(impactM =>
                    new BendingLevel(
                        impactM, impactM - radiusM, Between(-1e-3, 0.08), Between(0, 9e-3), Between(-90, 90), Between(-180, 180))),
            ],
        };
    }
}
