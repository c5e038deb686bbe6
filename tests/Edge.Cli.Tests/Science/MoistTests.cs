namespace Edge.Cli.Tests.Science;

public sealed class MoistTests : TableTest
{
    private static readonly TrueAir Air = TrueAir.Temperate;

    public static MatrixTheoryData<string, int, int, int> Layouts =>
        new([nameof(TrueAir.Temperate), nameof(TrueAir.Tropical), nameof(TrueAir.Polar)], [50, 1000], [20, 30, 40, 60], [15, 25, 70]);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void ExactInputsGiveVapourWithinFiveHundredthsOfAHectopascal(
        string climate, int stepM, int profileTopKm, int backgroundTopKm)
    {
        TrueAir air = TrueAir.Named(climate);
        string profile = Profile(air, TrueAir.Heights(0, stepM, 1e3 * profileTopKm));
        string background = Background(air.Temperature, Enumerable.Reverse(TrueAir.Heights(0, 500, 1e3 * backgroundTopKm)));

        Moist(profile, background, "--latitude", $"{air.LatitudeDeg}").Quietly();

        List<CsvRow> low = Rows(Out).FindAll(row => row.AltitudeM <= 10e3);
        Assert.Equal(10_000 / stepM + 1, low.Count);
        Assert.InRange(low.Max(row => Math.Abs(row["vapour_pressure_hpa"] - air.Vapour(row.AltitudeM))), 0, 0.05);
        Assert.InRange(low.Max(row => Math.Abs(row["pressure_hpa"] - air.Pressure(row.AltitudeM))), 0, 0.8);
    }

    [Theory]
    [InlineData(nameof(TrueAir.Temperate), 60, 10, 0.05)]
    [InlineData(nameof(TrueAir.Polar), 30, 12, 0.05)]
    [InlineData(nameof(TrueAir.Tropical), 20, 12, 0.1)]
    public void ABackgroundThatEndsInMoistAirServesWithAWarning(string climate, int profileTopKm, int backgroundTopKm,
    double limitHpa)
    {
        TrueAir air = TrueAir.Named(climate);
        string background = Background(air.Temperature, TrueAir.Heights(0, 500, 1e3 * backgroundTopKm));

        Outcome outcome =
            Moist(Profile(air, TrueAir.Heights(0, 200, 1e3 * profileTopKm)), background, "--latitude", $"{air.LatitudeDeg}");

        Assert.Contains("the vapour above is extrapolated", Assert.Single(outcome.ErrorLines));
        Assert.InRange(Rows(Out).Max(row => Math.Abs(row["vapour_pressure_hpa"] - air.Vapour(row.AltitudeM))), 0, limitHpa);
    }

    [Fact]
    public void FallingLevelsOffTheBackgroundsAndNoLatitudeGiveTheSameWithANote()
    {
        string profile = Profile(Air, Enumerable.Reverse(TrueAir.Heights(130, 370, 45e3)));

        Outcome outcome = Moist(profile, Background(Air.Temperature, TrueAir.Heights(1000, 1000, 30e3)));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Collection(
            outcome.ErrorLines, line => Assert.Contains("--latitude", line), line => Assert.Contains("lowest 3 levels", line));
        Assert.StartsWith("altitude_m,pressure_hpa,vapour_pressure_hpa,", File.ReadAllText(Out));
        Assert.All(Rows(Out), row => Assert.Equal(Air.Vapour(row.AltitudeM), row["vapour_pressure_hpa"], 0.05));
    }

    [Fact]
    public void TheOtherMeasuresOfHumidityAgreeWithTextbookFormulas()
    {
        TrueAir air = TrueAir.Tropical;
        Moist(Profile(air), Background(air.Temperature), "--latitude", "5", "--report", Scratch["page.html"]).Quietly();

        Assert.All(Rows(Out).Where(row => row.AltitudeM <= 7e3), row =>
        {
            (double vapourHpa, double pressureHpa) = (air.Vapour(row.AltitudeM), air.Pressure(row.AltitudeM));
            Assert.Equal(622 * vapourHpa / (pressureHpa - 0.378 * vapourHpa), row["specific_humidity_g_kg"], 0.02);
            Assert.Equal(100 * vapourHpa / TrueAir.Bolton(air.Temperature(row.AltitudeM)), row["relative_humidity_percent"], 0.5);
            Assert.Equal(1, TrueAir.Bolton(row["dew_point_k"]) / vapourHpa, 0.01);
        });
        Assert.Equal(6, File.ReadAllText(Scratch["page.html"]).Split("role=\"img\"").Length - 1);
    }

    [Fact]
    public void AColdBackgroundGivesNegativeVapourThatIsFlaggedAndKept()
    {
        Outcome outcome =
            Moist(Profile(Air), Background(z => Air.Temperature(z) - (z is > 6e3 and < 10e3 ? 12 : 0)), "--latitude", "45");

        CsvRow cold = Rows(Out).Single(row => row.AltitudeM == 8e3);
        Assert.InRange(cold["vapour_pressure_hpa"], -1, -0.3);
        Assert.Equal((1, double.NaN), (cold["negative_vapour"], cold["dew_point_k"]));
        Assert.Equal(0, Rows(Out)[0]["negative_vapour"]);
        Assert.Contains("warning: vapour pressure is negative", Assert.Single(outcome.ErrorLines));
        Assert.Equal(0, outcome.ExitCode);
    }

    [Theory]
    [InlineData("altitude_m,vapour_pressure_hpa,unused")]
    [InlineData("altitude_m,vapour_pressure_hpa,temperature_k")]
    public void OutsideHumidityGivesTheTrueTemperature(string header)
    {
        string humidity = Table("humidity.csv", header, TrueAir.Heights(0, 500, 12e3), Air.Vapour, _ => 250);

        Moist(Profile(Air), humidity, "--latitude", "45", "--solve", "temperature").Quietly();

        Assert.All(
            Rows(Out).Where(row => row.AltitudeM <= 30e3),
            row => Assert.Equal(Air.Temperature(row.AltitudeM), row["temperature_k"], 0.05));
    }

    [Fact]
    public void AWrongBoundaryValueFadesAsRefractivityGrowsAndSoDoesItsStatedError()
    {
        string background = Background(z => Air.Temperature(z) + 2);

        Moist(Profile(Air), background, "--latitude", "45", "--solve", "dry-temperature", "--boundary", "30",
        "--refractivity-error", "0")
            .Quietly();

        Assert.Equal(30e3, Rows(Out)[^1].AltitudeM);
        Assert.All(Rows(Out), row =>
        {
            double expectedK = 2 * Air.Refractivity(30e3) / Air.Refractivity(row.AltitudeM);
            Assert.Equal(expectedK, row["temperature_k"] - Air.DryTemperature(row.AltitudeM), 0.02);
            Assert.Equal(expectedK, row["temperature_sigma_k"], 0.005);
        });
    }

    [Theory]
    [InlineData(31_000, 15, 26_400)]
    [InlineData(31_000, -15, 26_400)]
    [InlineData(31_000, 4, 31_000)]
    [InlineData(26_400, 15, 31_000)]
    public void AnOutlyingBoundaryValueGivesWayToTheNextLevel(double spoiledM, double errorK, double boundaryM)
    {
        string background =
            Background(z => Air.Temperature(z) + (z == spoiledM ? errorK : 0), [0, 11e3, 16e3, 18.4e3, 20.6e3, 23.8e3, 26.4e3, 31e3]);

        Outcome outcome = Moist(Profile(Air), background, "--latitude", "45", "--solve", "dry-temperature");

        Assert.Equal(boundaryM, Rows(Out)[^1].AltitudeM);
        Assert.Equal(boundaryM < 31e3, outcome.Error.Contains("outlier", StringComparison.Ordinal));
    }

    [Fact]
    public void ATropopauseIsNoOutlier()
    {
        TrueAir air = TrueAir.Tropical;
        string background = Background(air.Temperature, [0, 10e3, 12e3, 14e3, 16e3, 20e3]);

        Moist(Profile(air), background, "--latitude", "5", "--solve", "dry-temperature").Quietly();

        Assert.Equal(20e3, Rows(Out)[^1].AltitudeM);
    }

    [Fact]
    public void BadInputIsNamedWithItsCauseAndNothingIsWritten()
    {
        string profile = Profile(Air, TrueAir.Heights(0, 200, 20e3));
        Moist(profile, Background(Air.Temperature, [30e3, 40e3])).FailedOn(profile, "share fewer than two levels");
        Moist(profile, Background(Air.Temperature), "--solve", "temperature").FailedOn(profile, "no humidity");
        Moist(profile, Background(z => Air.Temperature(z) - 273.15)).FailedOn(Scratch["background.csv"], "unit");
        Moist(Scratch["absent.csv"], Background(Air.Temperature)).FailedOn(Scratch["absent.csv"], "no such file");
        Assert.Equal(2, Moist(profile, Background(Air.Temperature), "--latitude", "91").ExitCode);
        Assert.False(File.Exists(Out));
    }

    [Fact]
    public void NeitherInputIsWrittenOver()
    {
        string[] inputs = [Profile(Air), Background(Air.Temperature)];
        Assert.All(inputs, input =>
        {
            string before = File.ReadAllText(input);
            EdgeRo.Run("moist", inputs[0], "--background", inputs[1], "--out", input).FailedOn(input, "not written over");
            Assert.Equal(before, File.ReadAllText(input));
        });
    }

    private string Profile(TrueAir air, IEnumerable<double>? heightsM = null) =>
        Table("profile.csv", "altitude_m,refractivity", heightsM ?? TrueAir.Heights(0, 200, 60e3), air.Refractivity);

    private string Background(Func<double, double> temperatureK, IEnumerable<double>? heightsM = null) =>
        Table("background.csv", "altitude_m,temperature_k", heightsM ?? TrueAir.Heights(0, 500, 40e3), temperatureK);

    private Outcome Moist(string profile, string background, params string[] options) =>
        EdgeRo.Run(["moist", profile, "--background", background, "--out", Out, .. options]);
}
