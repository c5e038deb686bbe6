using Edge.Formats.NetCdf;
using Edge.Ground;
using Edge.Ground.Profiles;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using MathNet.Numerics.Distributions;

namespace Edge.Cli.Tests.Science;

/// <summary>Profiles as other processors give them, through every command that takes one.</summary>
public sealed class CentreProfileTests : TableTest
{
    private const string Kompsat = "cases/reports/gnssro_kompsat5_20180415_00Z.bufr";

    private static readonly ObservedProfile Made = MadeProfiles.Profile();

    private string Truth => field ??= PutBackground("truth.csv", MadeProfiles.Air, ..);

    private string Result => Path.Join(Out, "result.csv");

    [Theory]
    [InlineData("flags", "non_nominal", 100)]
    [InlineData("confidence", "low_confidence", 0)]
    [InlineData("atmPrf", "bad", 0)]
    public void ABadMarkIsToldAndCarriedByEveryCommand(string kind, string flag, int confidence)
    {
        CentreRecord marks = new() { Satellite = 752, QualityBits = kind == "flags" ? 0x8000 : 0, ConfidencePercent = confidence };
        string path = Put("in/a", kind == "atmPrf"
            ? MadeProfiles.AtmPrf(Made, file => file.Attributes.Add("bad", "1"))
            : MadeProfiles.Bufr(Made with { Provenance = marks }));
        string mark = $"marked as degraded ({flag})";
        Assert.Contains(mark, Assert.Single(OccultationProfile.Read(path).Warnings));

        foreach (string command in new[] { "moist", "forward" })
        {
            string page = Path.Join(Out, "result.html");
            Assert.Contains(mark, EdgeRo.Run(command, path, "-b", Truth, "--out", Result, "--report", page).Error);
            Assert.Contains(mark, File.ReadAllText(page));
            Assert.Equal([1], Column(Result, "degraded").Distinct());
        }

        Assert.Equal(ProfileQuality.Degraded, OccultationProfile.Read(Result).Quality);

        Assert.Contains(mark, Assert.Single(Assimilate(path, "--format", "csv,netcdf,bufr").ErrorLines));
        Assert.Equal([1], Column(Path.Join(Out, "a.analysis.csv"), "degraded").Distinct());
        using NetCdfFile analysis = Analysis("a");
        Assert.Equal(("degraded", flag), (analysis.Attribute("profile_quality")?.Text, analysis.Attribute("profile_flags")?.Text));
        ObservedProfile sent = ProfileSource.ReadOne(Path.Join(Out, "a.analysis.bufr"));
        Assert.Equal((SoundingQuality.Degraded, confidence, 752),
            (sent.Quality, sent.Provenance.ConfidencePercent, sent.Provenance.Satellite));

        string good = Put("in/good", MadeProfiles.Bufr(Made));
        Assert.Contains("include 1 pair with a profile that is marked", Validate(path, good, "-a", Truth).Error);
        Assert.Equal([flag, ""], Pairs().Select(row => row.Text("flags")));
        Assert.Contains("marked as degraded", File.ReadAllText(Path.Join(Out, "validation.html")));
        Assert.Contains("include 1 pair", Validate(good, "-a", path).Error);
        Assert.Equal("degraded", Pairs()[0].Text("partner_quality"));
        Assert.Contains("1 left out", Validate(path, good, "-a", Truth, "--good-only").Quietly().Output);
    }

    [Fact]
    public void AnalysesWithoutASatelliteAreWarnedOfOnce()
    {
        string path = Put("two", MadeProfiles.Bufr(Made), MadeProfiles.Bufr(Made));
        Assert.Contains("no satellite identifier", Assert.Single(Assimilate(path, "--format", "bufr").ErrorLines));
        Assimilate(path, "--format", "bufr", "--bufr-satellite", "3").Quietly();
    }

    [Theory]
    [InlineData("moist")]
    [InlineData("forward")]
    public void OneMessageOfSeveralIsChosen(string command)
    {
        string path = Put("two", MadeProfiles.Bufr(Made), MadeProfiles.Bufr(MadeProfiles.Profile(1000)));
        EdgeRo.Run(command, path, "-b", Truth, "--out", Result).FailedOn(path, "--message N chooses one");
        Passed(EdgeRo.Run(command, path, "-b", Truth, "--out", Result, "--message", "2"));
        Assert.InRange(Rows(Result).Count, 50, 60);
    }

    [Fact]
    public void AnAirborneProfileIsUsedByItsRefractivity()
    {
        ObservedProfile low = Made with
        {
            Levels = [.. Made.Levels.TakeWhile(level => level.AltitudeM < 13e3)],
            Bending = [.. Made.Bending.Select(ray => ray with { BendingRad = ray.BendingRad / 2 })],
        };
        string path = Put("a", MadeProfiles.AtmPrf(low, file => file.Attributes.Add("aircraftTailNumber", "N0")));

        Assert.Contains("airborne", EdgeRo.Run("forward", path, "-b", Truth, "--out", Result).Error);
        Assert.InRange(KnownAir.Worst(Column(Result, "observed_bending_rad"), Column(Result, "bending_rad")), 0, 0.03);
        Assimilate(path, "--use", "bending").FailedOn(path, "airborne");
        Assert.Contains("airborne", Assimilate(path, "--format", "netcdf,bufr").Error);
        using NetCdfFile analysis = Analysis("a");
        Assert.Equal(("passed", "refractivity"), (analysis.Attribute("status")?.Text, analysis.Attribute("observed")?.Text));
        Assert.Empty(ProfileSource.ReadOne(Path.Join(Out, "a.analysis.bufr")).Bending);
        Assert.Contains("airborne", Assert.Throws<BadInputException>(OccultationProfile.Read(path).ToBendingOperator).Message);
    }

    [Theory]
    [InlineData(55e3, 0.05)]
    [InlineData(38e3, 0.3)]
    public void BendingAloneIsInvertedForValidation(double topM, double mostPercent)
    {
        ObservedProfile rays = Made with { Levels = [], Bending = [.. Made.Bending.Where(ray => ray.ImpactHeightM < topM)] };
        (string alone, string whole) = (Put("alone", MadeProfiles.Bufr(rays)), Put("whole", MadeProfiles.Bufr(Made)));
        foreach ((string ours, string theirs) in new[] { (alone, whole), (whole, alone) })
        {
            Assert.Contains("inverted to refractivity", Validate(ours, "-a", theirs).Error);
            Assert.InRange(Pairs()[0]["refractivity_rms_8_25km_percent"], 0, mostPercent);
        }
    }

    [Theory]
    [InlineData("bending")]
    [InlineData("refractivity")]
    public void AWildObservationIsScreenedOutAndReported(string observed)
    {
        string path = Put("a", Spoiled(row => row == 60));

        Outcome outcome = Assimilate(path, "--use", observed);

        Passed(outcome);
        Assert.Matches($@"screened out as wild: the {observed} at 1\d\.\d km$", Assert.Single(outcome.ErrorLines));
        using NetCdfFile analysis = Analysis("a");
        Assert.Equal(1, analysis.Find("screened")!.ReadNumbers().Sum());
        Assert.InRange(
            KnownAir.Worst(analysis.Find("temperature")!.ReadNumbers(), analysis.Find("background_temperature")!.ReadNumbers()),
                0, 2e-3);
    }

    [Fact]
    public void AProfileWithManyWildRaysIsRejectedAndNotTrimmed()
    {
        string path = Put("a", Spoiled(row => row % 8 == 0));
        Assimilate(path).FailedOn(path, "rejected");
    }

    [Fact]
    public void NoiseThatIsNotStatedIsEstimated()
    {
        const double NoiseRad = 1.2e-5;
        Normal noise = new(0, NoiseRad, new Random(4));
        ObservedProfile noisy =
            Made with { Bending = [.. Made.Bending.Select(ray => ray with { BendingRad = ray.BendingRad + noise.Sample() })] };

        Assimilate(Put("a", MadeProfiles.AtmPrf(noisy, _ => { }))).Quietly();

        using NetCdfFile analysis = Analysis("a");
        Assert.InRange(analysis.Find("observed_sigma")!.ReadNumbers()[^1] / NoiseRad, 0.8, 1.25);
    }

    [Theory]
    [InlineData("atmPrf_C002.2007.274.04.10.G31_2007.3200_nc", "")]
    [InlineData("atmPrf_airborne_nc", "airborne")]
    [InlineData("bfrPrf_C2E3.2020.349.21.26.R18_0001.0001_bufr", "non_nominal")]
    [InlineData("made_confidence0.bufr", "low_confidence")]
    [InlineData("made_table42.bufr", "")]
    [InlineData("rado_250.bufr", "")]
    public void EachReportedFileIsAssimilatedAndValidated(string name, string told)
    {
        string path = Repository.Reference($"cases/reports/{name}");
        Outcome outcome = EdgeRo.Run("assimilate", path, "-b", "climatology", "--out", Out);
        Passed(outcome);
        Assert.Contains(told, outcome.Error);
        Passed(Validate(path, "-a", "climatology"));
        Assert.InRange(Pairs()[0]["refractivity_rms_8_25km_percent"], 0, 5);
    }

    [Fact]
    public void UcarsBendingInvertsToUcarsRefractivity()
    {
        IEnumerable<ObservedProfile> good = ProfileSource.Find(Repository.Reference(Kompsat)).Select(item => item.Read())
            .OfType<ObservedProfile>().Where(profile => profile.Quality == SoundingQuality.Good);
        double rmsPercent = good.SelectMany(
            profile => BendingInversion.Of(profile).Levels.Where(level => level.AltitudeM is >= 8e3 and <= 25e3),
            (profile, level) => 100 * (level.Refractivity / profile.Levels.At(level.AltitudeM).Refractivity - 1))
            .Where(double.IsFinite).Rms();
        Figures.Note($"{rmsPercent:F3} %");
        Assert.InRange(rmsPercent, 0, 0.15);
    }

    [Fact]
    public void TheAnalysesOfKompsat5AgreeWithUcarsOwn()
    {
        Needs.EcCodesLibrary();
        string path = Repository.Reference(Kompsat);
        Assert.Contains("include 6 pairs", Assert.Single(Validate(path, "-a", "climatology").ErrorLines));
        Assert.StartsWith("23 profiles: 22 passed", EdgeRo.Run("assimilate", path, "-b", "climatology", "--out", Out).Output);
        List<(double HeightM, double WarmerK, double MoisterGPerKg, double TheirsGPerKg)> levels = [];
        int profiles = 0;
        foreach ((ProfileItem item, byte[] message) in ProfileSource.Find(path).Zip(MadeProfiles.Messages(path)))
        {
            if (item.Read() is not { Quality: SoundingQuality.Good } profile)
            {
                continue;
            }

            profiles++;
            Gravity gravity = new(profile.RequirePlace().LatitudeDeg);
            List<CsvRow> ours = Rows(Path.Join(Out, $"{item.Stem}.analysis.csv"));
            Polyline Ours(string column) => Polyline.Of(ours, row => gravity.GeopotentialHeightM(row.AltitudeM), row => row[column]);

            // UCAR's levels are 200 m apart. Each value is followed by its error, and the last height is the surface's.
            var theirs = MadeProfiles.ByEcCodes(message, "geopotentialHeight", "airTemperature", "specificHumidity");
            (var kelvin, var humidity) = (Ours("temperature_k"), Ours("specific_humidity_kg_kg"));
            levels.AddRange(theirs["geopotentialHeight"][..^1].Select((heightM, i) => (
                heightM,
                kelvin.Linear(heightM) - theirs["airTemperature"][2 * i],
                1e3 * (humidity.Exponential(heightM) - theirs["specificHumidity"][2 * i]),
                1e3 * theirs["specificHumidity"][2 * i])));
        }

        Assert.Equal(17, profiles);
        foreach ((double bottomM, double topM, double mostK) in new[] { (2e3, 8e3, 4), (8e3, 25e3, 1), (25e3, 35e3, 2.5) })
        {
            var band =
                levels.Where(level => level.HeightM >= bottomM && level.HeightM <= topM && double.IsFinite(level.WarmerK)).ToList();
            (double rmsK, double rmsGPerKg) =
                (band.Select(level => level.WarmerK).Rms(), band.Select(level => level.MoisterGPerKg).Rms());
            Figures.Note($"{bottomM} to {topM} m: {band.Average(level => level.WarmerK):F2} K, RMS {rmsK:F2} K; "
                + $"{band.Average(level => level.MoisterGPerKg):F3} g/kg, RMS {rmsGPerKg:F3}, "
                + $"of {band.Average(level => level.TheirsGPerKg):F3}");
            Assert.InRange(rmsK, 0, mostK);
            Assert.InRange(rmsGPerKg, 0, 0.6);
        }
    }

    private static byte[] Spoiled(Func<int, bool> isWild) => MadeProfiles.AtmPrf(
        Made with
        {
            Bending = [.. Made.Bending.Select((ray, i) => isWild(i) ? ray with { BendingRad = 2 * ray.BendingRad } : ray)],
            Levels =
                [.. Made.Levels.Select((level, i) => isWild(i) ? level with { Refractivity = 1.2 * level.Refractivity } : level)],
        },
        _ => { });

    private Outcome Assimilate(params string[] arguments) => EdgeRo.Run(["assimilate", .. arguments, "-b", Truth, "--out", Out]);

    private Outcome Validate(params string[] arguments) => EdgeRo.Run(["validate", .. arguments, "--out", Out]);

    private List<CsvRow> Pairs() => Rows(Path.Join(Out, "pairs.csv"));

    private NetCdfFile Analysis(string stem) => NetCdfFile.Open(File.ReadAllBytes(Path.Join(Out, $"{stem}.analysis.nc")));
}
