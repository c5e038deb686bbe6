using System.Globalization;
using System.Text;
using Edge.Formats.Backgrounds;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Tests.Backgrounds;

public sealed class BackgroundTests : FileTest
{
    private const string Table =
        "altitude_m,temperature_k,pressure_hpa,vapour_pressure_hpa\n0,290.5,1000,16\n2000,280.5,810,4\n4000,266.5,620,\n";

    [Fact]
    public void TemperatureIsLinearAndPressuresExponential()
    {
        AirColumn column = BackgroundSource.Open(Put("air", Table)).At(null, null);
        Assert.Equal(new AirLevel(1000, 285.5, 900, 8), column.At(1000));
        Assert.True(double.IsNaN(column.At(3000).VapourPressureHpa));
        Assert.Equal(77.6 * 900 / 285.5 + 3.73e5 * 8 / 285.5 / 285.5, column.At(1000).Refractivity, 1e-9);
        Assert.Contains("from 0 to 4000 m, and not to 4001 m", Cause(() => column.At(4001)));
    }

    [Fact]
    public void ASpreadsheetsTableGivesTheSameColumn()
    {
        const string Saved = "My sonde;;;\r\nTemperature (K);Altitude (m);Pressure (hPa);Vapour pressure (hPa)\r\n"
            + "266,5;4000;620;\r\n;;;\r\n280,5;2000;810;4\r\n290,5;0;1000;16\r\n";
        string path = Put("saved", Encoding.Unicode.GetPreamble(), Encoding.Unicode.GetBytes(Saved));
        Assert.Equal(
            BackgroundSource.Open(Put("air", Table)).At(null, null).Levels, BackgroundSource.Open(path).At(null, null).Levels);
    }

    // Saturation at 20 °C is 23.4 hPa, and at 10 °C 12.3 hPa.
    [Theory]
    [InlineData("relative_humidity_percent", 50, 11.7)]
    [InlineData("dew_point_k", 283.15, 12.3)]
    [InlineData("specific_humidity_g_kg", 10, 16.0)]
    [InlineData("specific_humidity_kg_kg", 0.01, 16.0)]
    public void EachMeasureOfHumidityBecomesVapourPressure(string column, double value, double vapourHpa)
    {
        string path = Put("air", $"altitude_m,temperature_k,pressure_hpa,{column}\n0,293.15,1000,{value}\n900,290,900,\n");
        Assert.Equal(vapourHpa, BackgroundSource.Open(path).At(null, null).At(0).VapourPressureHpa, 0.05);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("height,t\n0,290\n", "altitude_m and temperature_k")]
    [InlineData("altitude_m,temperature_k\n0,15\n1000,8\n", "check its unit")]
    [InlineData("altitude_m,temperature_k\n0,290\n12,220\n", "must be in metres")]
    [InlineData("altitude_m,temperature_k,pressure_hpa\n0,290,101325\n900,280,90000\n", "check its unit")]
    [InlineData("altitude_m,temperature_k,specific_humidity_g_kg\n0,290,5\n900,280,4\n", "needs the column pressure_hpa")]
    [InlineData("altitude_m,temperature_k\n0,290\n", "fewer than two levels")]
    public void ABadTableIsRefusedWithItsCause(string text, string cause) =>
        Assert.Contains(cause, Cause(() => BackgroundSource.Open(Put("air", text))));

    [Fact]
    public void OneBadFileInAFolderCostsOnlyItself()
    {
        Put("all/README", "Soundings");
        Put("all/bad.csv", "altitude_m,temperature_k\n0,warm\n");
        Put("all/good.csv", Table);
        List<string> failed = [];
        BackgroundSet set = BackgroundSource.Open(["climatology", Scratch["all"]], (file, _) => failed.Add(file));
        Assert.Equal([Scratch["all/bad.csv"]], failed);
        Assert.Equal(Scratch["all/good.csv"], set.Choose(new GeoPoint(0, 0), Noon)?.Name);
    }

    [Fact]
    public void DamagedTablesAreReadOrRefused() =>
        SurvivesDamage(Encoding.UTF8.GetBytes(Table), 300, 200, path => BackgroundSource.Open(path));

    [Fact]
    public void TheClimatologyIsCloseToTheTableThatItFits()
    {
        BackgroundSet climatology = BackgroundSource.Open("Climatology");
        (double worstK, double worstShare) = (0, 0);
        foreach (var rows in File.ReadLines(Repository.Reference("tables/msis_zonal.csv"))
            .Skip(1).Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .GroupBy(row => (Month: row[0], LatitudeDeg: row[1])))
        {
            AirColumn column =
                climatology.At(new GeoPoint(rows.Key.LatitudeDeg, double.NaN), new DateTime(2021, (int)rows.Key.Month, 16));
            foreach (double[] row in rows.Where(row => row[2] <= 80))
            {
                worstK = Math.Max(worstK, Math.Abs(column.At(1e3 * row[2]).TemperatureK - row[3]));
                worstShare = Math.Max(worstShare, Math.Abs(100 * column.At(1e3 * row[2]).PressureHpa / row[4] - 1));
            }
        }

        TestContext.Current.SendDiagnosticMessage($"{worstK} K, {worstShare}");
        Assert.InRange(worstK, 0, 1.5);
        Assert.InRange(worstShare, 0, 0.03);
    }

    [Fact]
    public void TheClimatologyNeedsOnlyALatitude()
    {
        BackgroundSet climatology = BackgroundSource.Open("climatology");
        AirColumn column = climatology.At(new GeoPoint(45, double.NaN), null);
        Assert.Equal(120e3, column.TopM);

        // The US Standard Atmosphere.
        Assert.Equal(216.65, column.At(20e3).TemperatureK, 3.0);
        Assert.Equal(55.29, column.At(20e3).PressureHpa, 1.5);
        Assert.Contains("latitude", climatology.WhyNotCovered(null, Noon));
    }
}
