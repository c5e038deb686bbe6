using Edge.Formats.Text;
using Edge.Ground.Validation;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Cli.Tests.Science;

public sealed class ValidateTests : ScienceTest
{
    private const string ColumnHeader = "altitude_m,temperature_k,pressure_hpa,vapour_pressure_hpa";

    private static readonly TrueAir Air = TrueAir.Tropical;
    private static readonly DateTime Noon = new(2024, 3, 1, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void StatisticsByRegionAndDirectionAreThoseOfTheOffsetsThatWerePutIn()
    {
        (double LatitudeDeg, bool Rising, double Offset)[] cases = [(10, true, 1), (-20, false, 3), (70, false, -1), (80, false, 5)];
        foreach ((double latitudeDeg, bool rising, double offset) in cases)
        {
            Profile($"ours/{latitudeDeg}.csv", latitudeDeg, 179, 0, offset, rising);
            Profile($"theirs/near{latitudeDeg}.csv", latitudeDeg + 1, -179, 2);
            Profile($"theirs/far{latitudeDeg}.csv", latitudeDeg - 3.5, 179, 5, offset: 30);
        }

        Validate("ours", "--against", Scratch["theirs"]).Quietly();

        double[] At(string region, string direction, string quantity, string unit)
        {
            Row row = Statistics()
                .Single(row => (row.Text("region"), row.Text("direction"), row.AltitudeM) == (region, direction, 20e3));
            return [row[$"{quantity}_count"], .. ((string[])["mean", "sd", "se"])
                .Select(name => Math.Round(row[$"{quantity}_{name}_{unit}"], 3))];
        }

        Assert.Equal([4, 2, 2.236, 1.118], At("all", "all", "refractivity", "percent"));
        Assert.Equal([4, -2, 2.236, 1.118], At("all", "all", "dry_temperature", "k"));
        Assert.Equal([2, 2, 3, 2.121], At("60N-90N", "setting", "refractivity", "percent"));
        Assert.Equal([1, 1, double.NaN, double.NaN], At("30S-30N", "rising", "refractivity", "percent"));
        Assert.All(Pairs(), pair => Assert.Equal(2, pair["hours_apart"]));
    }

    [Fact]
    public void TheIndexFindsThePartnerThatASearchOfEveryPairFinds()
    {
        Random random = new(3);
        Party Draw(int number) => new(
            $"{number}",
            $"{number}",
            new GeoPoint(90 - 25 * random.NextDouble(), 360 * random.NextDouble() - 180),
            Noon.AddHours(200 * random.NextDouble()));
        double Haversine(GeoPoint a, GeoPoint b) =>
            360 * double.AsinPi(Math.Sqrt(Math.Pow(double.SinPi((a.LatitudeDeg - b.LatitudeDeg) / 360), 2)
            + double.CosPi(a.LatitudeDeg / 180) * double.CosPi(b.LatitudeDeg / 180) * Math.Pow(
                double.SinPi((a.LongitudeDeg - b.LongitudeDeg) / 360), 2)));
        Party[] others = [.. Enumerable.Range(0, 800).Select(Draw)];
        using ProfileIndex index = new(Reach.Usual);
        foreach ((int number, Party other) in others.Index())
        {
            index.Add(new Partner(other, [new(0, number, 2), new(1, 1, 3)]));
        }

        int found = 0;
        foreach (Party party in Enumerable.Range(1000, 400).Select(Draw))
        {
            string? nearest = others
                .Select(other =>
                    (other.Name, Deg: Haversine(party.Place!.Value, other.Place!.Value),
                    (party.TimeUtc - other.TimeUtc)!.Value.TotalHours))
                .Where(other => other.Deg <= 4 && Math.Abs(other.TotalHours) <= 6)
                .OrderBy(other => double.Hypot(other.Deg / 4, other.TotalHours / 6)).Select(other => other.Name).FirstOrDefault();
            Assert.Equal(nearest, index.Find(party, othersOnly: false) is { } partner ? $"{partner.Levels[0].Refractivity}" : null);
            found += nearest is null ? 0 : 1;
        }

        Assert.InRange(found, 100, 350);
    }

    [Fact]
    public void AColumnOfMoistAirGivesTheRefractivityAndDryTemperatureOfTheSameAir()
    {
        Profile("ours/a.csv", 5, 0, 0);
        string sonde = Table("sonde.csv", ColumnHeader, TrueAir.Heights(0, 100, 25e3), Air.Temperature, Air.Pressure, Air.Vapour);

        Validate("ours", "--against", sonde).Quietly();

        Assert.Equal(TrueAir.Heights(0, 200, 25e3), Whole().Select(row => row.AltitudeM));
        Assert.All(Whole(), row => Assert.Equal(0, row["refractivity_mean_percent"], 1e-6));
        Assert.All(Whole(), row => Assert.Equal(0, row["dry_temperature_mean_k"], 0.03));
    }

    [Fact]
    public void ACoarseSourceIsBinnedSoThatItsMissedTropopauseIsNoError()
    {
        Profile("ours/a.csv", 5, 0, 0);
        string model = Table("model.csv", ColumnHeader, TrueAir.Heights(0, 3000, 30e3), Air.Temperature, Air.Pressure, Air.Vapour);
        double WorstK() => Whole().Where(row => row.AltitudeM > 10e3).Max(row => Math.Abs(row["dry_temperature_mean_k"]));

        Assert.Contains("binned", Validate("ours", "--against", model).Quietly().Output);
        Assert.Equal((11, 0), (Whole().Count, Math.Round(WorstK(), 1)));

        Validate("ours", "--against", model, "--binning", "off").Quietly();
        Assert.InRange(WorstK(), 5, 9);
    }

    [Fact]
    public void WhereASondesHumidityEndsInMoistAirNothingIsCompared()
    {
        Profile("ours/a.csv", 5, 0, 0);
        string sonde = Table(
            "sonde.csv",
            ColumnHeader,
            TrueAir.Heights(0, 200, 20e3),
            Air.Temperature,
            Air.Pressure,
            z => z <= 4e3 ? Air.Vapour(z) : double.NaN);

        Validate("ours", "--against", sonde).Quietly();

        Assert.DoesNotContain(Whole(), row => row.AltitudeM is > 4e3 and < 10e3);
        Assert.Contains(Whole(), row => row.AltitudeM == 15e3);
    }

    [Theory]
    [InlineData("ours")]
    [InlineData("truth")]
    public void ReferencesAreMatchedByStemAndDryTemperatureIsWorkedOutWhereItIsLacking(string folder)
    {
        double[] heightsM = TrueAir.Heights(0, 100, 60e3);
        foreach ((string stem, TrueAir air) in new[] { ("a", TrueAir.Temperate), ("b", TrueAir.Polar) })
        {
            Table($"ours/{stem}.csv", $"# latitude_deg: {air.LatitudeDeg}\naltitude_m,refractivity", heightsM, air.Refractivity);
            const string Header = "altitude_m,refractivity,dry_temperature_k";
            Table($"{folder}/{stem}.reference.csv", Header, heightsM, air.Refractivity, air.DryTemperature);
        }

        Profile("ours/c.csv", 0, 0, 0);

        Outcome outcome = Validate("ours", folder == "ours" ? [] : ["--against", Scratch[folder]]).Quietly();

        Assert.StartsWith("2 pairs; 1 without a partner", outcome.Output);
        Assert.Contains("c.reference.csv", Pairs()[2].Text("why_unpaired"));
        Assert.All(Whole().Where(row => row.AltitudeM <= 30e3), row => Assert.Equal(0, row["dry_temperature_mean_k"], 0.05));
        Assert.Equal(0, Whole()[^1]["dry_temperature_count"]);
    }

    [Theory]
    [InlineData(4.1, 0)]
    [InlineData(0, 6.1)]
    public void WhenNothingCollocatesOneLineSaysWhyAndNothingIsWritten(double northDeg, double hours)
    {
        Profile("ours/a.csv", 0, 0, 0);
        Profile("theirs/a.csv", northDeg, 0, hours);

        Validate("ours", "--against", Scratch["theirs"]).FailedOn(Scratch["ours"], "no profile is within 4° of 0°N 0°E and 6 h");

        Assert.Empty(Directory.GetFileSystemEntries(Out));
        Validate("ours", "--against", Scratch["theirs"], "--max-degrees", "5", "--max-hours", "7").Quietly();
    }

    [Fact]
    public void ASetAgainstItselfCanPairEachProfileWithAnother()
    {
        Profile("ours/a.csv", 0, 0, 0);
        Profile("ours/b.csv", 1, 0, 0);

        Validate("ours", "--against", Scratch["ours"], "--others-only").Quietly();

        Assert.Equal(["b.csv", "a.csv"], Pairs().Select(pair => Path.GetFileName(pair.Text("partner"))));
    }

    [Fact]
    public void ADamagedFileOnEitherSideIsNamedAndTheRestAreCompared()
    {
        foreach (string side in (string[])["ours", "theirs"])
        {
            Profile($"{side}/<b>,good.csv", 0, 0, 0);
            File.WriteAllText(Scratch[$"{side}/bad.csv"], "altitude_m,refractivity\n1000,x\n");
        }

        Outcome outcome = Validate("ours", "--against", Scratch["theirs"]);

        Assert.Equal(
            (1, 2), (outcome.ExitCode, outcome.ErrorLines.Count(line => line.Contains("bad.csv: line 2", StringComparison.Ordinal))));
        Assert.Equal(Scratch["ours/<b>,good.csv"], Assert.Single(Pairs()).Text("profile"));
        string page = File.ReadAllText(Path.Join(Out, "validation.html"));
        Assert.Contains("&lt;b&gt;,good.csv", page);
        Assert.DoesNotContain("could not be drawn", page);
    }

    [Fact]
    public void AnInputWithAnOutputsNameIsKeptAndAnEarlierOutputIsReplaced()
    {
        string input = Profile("out/pairs.csv", 0, 0, 0);
        string before = File.ReadAllText(input);

        Validate("out", "--against", "climatology").Quietly();
        Validate("out", "--against", "climatology").Quietly();

        Assert.Equal(before, File.ReadAllText(input));
        Assert.Equal(
            ["pairs-2.csv", "pairs.csv", "validation.csv", "validation.html"],
            Directory.GetFiles(Out).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void ANameThatLooksLikeAFormulaStaysTextAndANegativeNumberANumber()
    {
        using MemoryStream stream = new();
        using (TableWriter table = new(stream, "name,value"))
        {
            table.WriteRow(["=1+1"], [-2.5]);
        }

        Assert.Equal("name,value\n'=1+1,-2.5\n"u8, stream.ToArray());
    }

    [Fact]
    public void TheRealRecordingsProfileAgreesWithItsCentresRetrieval()
    {
        string recorded = Repository.Reference("data/recorded");
        EdgeRo.Run("replay", recorded, "--out", Scratch["ours"]).Quietly();

        Validate("ours", "--against", recorded).Quietly();

        Assert.InRange(Assert.Single(Pairs())["refractivity_rms_8_25km_percent"], 0.01, 0.3);
    }

    /// <summary>The true air, with so many percent more refractivity and kelvins less.</summary>
    private string Profile(
        string name, double latitudeDeg, double longitudeDeg, double hours, double offset = 0, bool rising = false) => Table(
        name,
        $"# time_utc: {Noon.AddHours(hours):O}\n# latitude_deg: {latitudeDeg}\n# longitude_deg: {longitudeDeg}\n# rising: {rising}\n"
            + "altitude_m,refractivity,dry_temperature_k",
        TrueAir.Heights(0, 200, 40e3),
        z => Air.Refractivity(z) * (1 + offset / 100),
        z => Air.DryTemperature(z) - offset);

    private Outcome Validate(string folder, params string[] options) =>
        EdgeRo.Run(["validate", Scratch[folder], "--out", Out, .. options]);

    private List<Row> Statistics() => Rows(Path.Join(Out, "validation.csv"));

    private List<Row> Whole() => Statistics().FindAll(row => (row.Text("region"), row.Text("direction")) == ("all", "all"));

    private List<Row> Pairs() => Rows(Path.Join(Out, "pairs.csv"));
}
