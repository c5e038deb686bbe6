using Edge.Formats.NetCdf;
using Edge.Ground.Assimilation.Files;
using Edge.Ground.Forward;
using Edge.Physics;

namespace Edge.Cli.Tests.Assimilation;

public sealed class AssimilateCommandTests : TableTest
{
    private const string Temperature = "temperature_k";

    private string Profile => field ??= PutProfile("in/air.csv", KnownAir.Eyre());

    private string Model => field ??= PutBackground("model.csv", KnownAir.Eyre(warmerK: 1), ..);

    private string[] Written => [.. Directory.GetFiles(Out).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    [Fact]
    public void ASimulatedRecordingComesBackToItsTruthFromTheClimatology()
    {
        Passed(EdgeRo.Run("simulate", "--out", Scratch["sim"]));
        Passed(EdgeRo.Run("replay", Scratch["sim"], "--out", Out));

        // Twice, so that the second run meets the first one's files among its inputs.
        Assimilate(Out, "-b", "climatology").Quietly();
        Assert.StartsWith("1 profile: 1 passed", Assimilate(Out, "-b", "climatology").Quietly().Output);

        string analysis = Directory.GetFiles(Out, "*.analysis.csv")
            .Single(), truth = Directory.GetFiles(Scratch["sim"], "*.reference.csv").Single();
        var trueK = MathNet.Numerics.Interpolate.Linear(Column(truth, "altitude_m"), Column(truth, "dry_temperature_k"));
        double ErrorK(string column) => Column(analysis, "altitude_m").Zip(Column(analysis, column))
            .Where(level => level.First is > 12e3 and < 25e3)
            .Average(level => Math.Abs(level.Second - trueK.Interpolate(level.First)));
        KnownAir.Note($"{ErrorK("background_temperature_k"):F2} K before, {ErrorK(Temperature):F2} K after");
        Assert.InRange(ErrorK(Temperature), 0, Math.Min(0.7, ErrorK("background_temperature_k") / 2));
    }

    [Fact]
    public void AWarmBackgroundIsCorrectedAndTheFilesAgree()
    {
        Assimilate(Profile, "-b", Model).Quietly();

        string table = Path.Join(Out, "air.analysis.csv");
        using NetCdfFile file = NetCdfFile.Open(File.ReadAllBytes(Path.Join(Out, "air.analysis.nc")));
        Assert.Equal(["air.analysis.csv", "air.analysis.nc", "assimilation.html"], Written);
        Assert.InRange(KnownAir.Worst(file.Find("temperature")!.ReadNumbers(), Column(table, Temperature)), 0, 1e-5);
        Assert.Equal(90 * 90, file.Find("averaging_kernel")!.ReadNumbers().Length);
        Assert.Equal(file.Find("surface_pressure_sigma")!.ReadNumbers()[0], Column(table, "pressure_sigma_hpa")[0], 1e-4);

        // At 14 km, where Table 1 has 216 K.
        Assert.Equal(216, Column(table, Temperature)[26], 0.4);
    }

    [Fact]
    public void ABatchGoesOnPastAFailureAndARejectionWhichLosesItsEarlierTable()
    {
        string[] profiles =
            [Put("in/empty.csv", ""), PutProfile("in/odd.csv", KnownAir.Eyre()), Profile,
                PutProfile("other/AIR.csv", KnownAir.Eyre())];
        Assimilate(profiles[1], "-b", Model).Quietly();
        PutProfile("in/odd.csv", KnownAir.Eyre(warmerK: 30));

        Outcome outcome = Assimilate([.. profiles, "-b", Model, "--format", "csv"]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Contains("empty.csv: ", line),
            line => Assert.Contains("odd.csv: rejected: the cost", line),
            line => Assert.Contains("written as AIR-2", line));
        Assert.Equal(["AIR-2.analysis.csv", "air.analysis.csv", "assimilation.html", "odd.analysis.nc"], Written);
    }

    [Fact]
    public void AnAnalysisServesAsABackgroundAndIsThenNotWrittenOver()
    {
        Assimilate(Profile, "-b", Model).Quietly();

        Outcome outcome = Assimilate(Profile, "-b", Path.Join(Out, "air.analysis.csv"));

        Passed(outcome);
        Assert.Contains("written as air-2", outcome.Error);
    }

    [Fact]
    public void ABackgroundThatFallsShortInHeightSaysSo()
    {
        string high = PutProfile("high.csv", KnownAir.Eyre(), bottomM: 20e3), low = PutBackground("low.csv", KnownAir.Eyre(), ..10);

        Assimilate(high, "-b", low).FailedOn(high, "does not cover the profile in height: it ends at 10");
        Assert.Contains("covers heights up to 10 km", Assimilate(Profile, "-b", low).Error);
        Assert.Contains(
            "does not cover the profile in height: it begins at 5",
            Assimilate(Profile, "-b", PutBackground("peak.csv", KnownAir.Eyre(), 5..)).Error);
    }

    [Fact]
    public void TablesAndMatricesReplaceTheCovariances()
    {
        double SigmaK(string option, string content)
        {
            Assimilate(Profile, "-b", Model, option, Put("errors.csv", content)).Quietly();
            return Column(Path.Join(Out, "air.analysis.csv"), "temperature_sigma_k")[20];
        }

        string matrix = string.Join(
            '\n',
            Enumerable.Range(0, 90)
                .Select(row => string.Join(' ', Enumerable.Range(0, 90).Select(i => i != row ? 0 : i < 60 ? 100 : 0.01))));

        // Worthless observations leave the background's 1.5 K, and a sure background its own.
        Assert.Equal(1.5, SigmaK("--observation-errors", "height_m,sigma_percent\n0,1000\n"), 0.01);
        Assert.InRange(SigmaK("--background-errors", "altitude_m,temperature_sigma_k\n0,0.3\n60000,0.5\n"), 0.2, 0.33);
        Assert.InRange(SigmaK("--background-errors", matrix), 1, 10);
    }

    [Theory]
    [InlineData("1,2\n2,1\n", "not positive definite")]
    [InlineData("altitude_m,temperature_sigma_k\n0,1\n9000,-1\n", "not positive definite")]
    [InlineData("1,0\n0\n", "line 2 has 1 numbers")]
    [InlineData("altitude,sigma\n0,1\n", "must be a matrix, or a table")]
    public void ErrorsThatAreNoCovarianceAreRefusedByName(string content, string cause) =>
        Assimilate(Profile, "-b", Model, "--background-errors", Put("errors.csv", content)).FailedOn(Scratch["errors.csv"], cause);

    [Fact]
    public void DamagedErrorFilesAreReadOrRefusedAndNothingElse()
    {
        const string Alphabet = "0123456789,.-e \n#\"xn";
        string[] intact = ["4,1,0\n1,3,1\n0,1,2\n", "altitude_m,temperature_sigma_k,log_humidity_sigma\n0,1,0.2\n9000,2,0.4\n"];
        Random random = new(1);

        Exception?[] outcomes = [.. Enumerable.Range(0, 600).Select(trial => Record.Exception(() => ErrorFile.ForBackground(
            intact[trial % 2]
                .Select(each => (byte)(random.Next(20) == 0 ? Alphabet[random.Next(Alphabet.Length)] : each)).ToArray())))];

        Assert.All(outcomes, fault => Assert.True(fault is null or InputException or UnusableInputException, fault?.ToString()));
        Assert.Contains(null, outcomes);
        Assert.Contains(outcomes, fault => fault is not null);
    }

    [Theory]
    [InlineData("bending")]
    [InlineData("refractivity")]
    public void RealProfilesPassWithTheClimatology(string observed) => Assert.StartsWith(
        "3 profiles: 3 passed",
        Assimilate(
            Repository.Reference("data/profiles"),
            Repository.Reference("data/bufr"),
            "-b",
            "climatology",
            "--use",
            observed).Quietly().Output);

    [Fact]
    public void AForecastOutOfTimeAndASondeOutOfPlaceAreRefusedUntilTheWindowIsWidened()
    {
        string profile = Repository.Reference("data/profiles/atmPrf_C002.2007.274.03.02.G13_2007.3200_nc");
        string forecast = Repository.Reference("data/nwp/gfs.t12z.pgrbf120.2p5deg.grib2");

        Assimilate(profile, "-b", forecast).FailedOn(profile, "no valid time within 6 h");
        Assimilate(profile, "-b", Repository.Reference("data/radiosonde/wyoming_high_alt_sounding.csv"), "--max-hours", "1e5")
            .FailedOn(profile, "more than 4°");
        Passed(Assimilate(profile, "-b", forecast, "--max-hours", "1e5"));
    }

    [Fact]
    public void EcCodesReadsTheTemperaturesBackFromBufr()
    {
        Assimilate(Profile, "-b", Model, "--time", "2020-03-15T12:00Z", "--format", "csv,bufr", "--bufr-satellite", "755")
            .Quietly();

        Outcome dump = Tool.RunIn(Out, "bufr_dump", "-p", "air.analysis.bufr");

        // Each temperature is followed by its error.
        double[] kelvin =
        [
            .. dump.Output.Split('\n').Where(line => line.Contains("airTemperature=", StringComparison.Ordinal))
                .Select(line => double.Parse(line.Split('=')[1], System.Globalization.CultureInfo.InvariantCulture))
                .Where((_, i) => i % 2 == 0),
        ];
        Assert.InRange(kelvin.Length, 54, 56);
        Assert.InRange(KnownAir.Worst(kelvin, Column(Path.Join(Out, "air.analysis.csv"), Temperature)), 0, 3e-4);
    }

    [Fact]
    public void TheExperimentIsTheSameForTheSameSeed()
    {
        string Members(string seed)
        {
            Assert.StartsWith(
                "Passed: 6 of 6", EdgeRo.Run("experiment", "--members", "6", "--seed", seed, "--out", Out).Quietly().Output);
            return File.ReadAllText(Path.Join(Out, "experiment.members.csv"));
        }

        Assert.Equal(Members("3"), Members("3"));
        Assert.NotEqual(File.ReadAllText(Path.Join(Out, "experiment.members.csv")), Members("4"));
        Assert.Equal(["experiment.errors.csv", "experiment.html", "experiment.members.csv"], Written);
    }

    private Outcome Assimilate(params string[] arguments) => EdgeRo.Run(["assimilate", .. arguments, "--out", Out]);
}
