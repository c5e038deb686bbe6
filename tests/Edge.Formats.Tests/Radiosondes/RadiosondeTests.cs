using System.Text;
using System.Text.RegularExpressions;
using Edge.Formats.Backgrounds;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Tests.Radiosondes;

public sealed class RadiosondeTests : FileTest
{
    // Made up: dry air at -23.1 °C, whose scale height is 7319 m.
    private const string Igra = """
        #XXM00012345 2021 03 17 00 2315    4 ncdc-gts ncdc-gts  455425 -1795000
        21     0 100000B  100  -231B-9999 -9999    20    51
        30   100  -9999   500 -9999 -9999 -9999    40    31
        20   200  70000 -9999  -231B-8888 -9999 -9999 -9999
        10   300  50000  5173B -231B  500 -9999 -9999 -9999
        #XXM00012345 2021 03 17 12 9999    2 ncdc-gts ncdc-gts  455425 -1795000
        21     0 100000B  100   200B-9999   100    20    51
        10   300  50000  5600B -200B-9999 -9999 -9999 -9999

        """;

    private const string Wyoming = """
        12345 ABC Nowhere Observations at 12Z 17 Mar 2021
        -----------------------------------------
           PRES   HGHT   TEMP   DWPT   RELH   MIXR
            hPa     m      C      C      %    g/kg
        -----------------------------------------
         1000.0     -7
          959.0    345   20.0   10.0     52   8.08
          500.0   5670  -14.9                 0.50
        Station information and sounding indices
                   Station latitude: 35.18
                  Station longitude: -97.44
        1000 hPa to 500 hPa thickness: 5677.00

        """;

    private const string WyomingCsv = """
        time,longitude,latitude,pressure_hPa,geopotential height_m,temperature_C,dew point temperature_C
        2021-03-16 23:02:00,-97.44,35.18, 959.0,  345, 20.0, 10.0
        2021-03-16 23:20:00,-97.30,35.20, 500.0, 5670,-14.9,
        2021-03-17 11:02:00,-97.44,35.18, 960.0,  345, 12.0, 10.0
        2021-03-17 11:02:00,-97.44,35.18, 500.0, 5600,-16.0,-30.0

        """;

    public static TheoryData<string> Texts => [Igra, Wyoming, WyomingCsv];

    [Fact]
    public void IgraGivesReleaseTimesAndTheHeightsThatItLacks()
    {
        IReadOnlyList<SingleColumn> sondes = BackgroundSource.Open(Put("station", Igra)).Sondes;
        Assert.Equal([Noon.AddHours(-12.75), Noon], sondes.Select(sonde => sonde.FirstUtc!.Value));
        Assert.Equal(new GeoPoint(45.5425, -179.5), sondes[0].Place);
        Assert.Equal([1000, 700, 500], sondes[0].Column.Levels.Select(level => level.PressureHpa));
        Assert.Equal(new Gravity(45.5425).AltitudeM(100 + 7319 * Math.Log(10 / 7.0)), sondes[0].Column.Levels[1].AltitudeM, 0.5);
        Assert.Equal(12.27, sondes[1].Column.Levels[0].VapourPressureHpa, 0.02);
    }

    [Fact]
    public void TheNearestSoundingWithinReachServes()
    {
        BackgroundSet set = BackgroundSource.Open(Put("station", Igra), Put("other", Wyoming));
        GeoPoint acrossTheDateLine = new(46, 178);
        Assert.Same(set.Members[1], set.Choose(acrossTheDateLine, Noon.AddHours(-6)));
        Assert.Same(set.Members[0], set.Choose(acrossTheDateLine, Noon.AddHours(-7)));
        Assert.Same(set.Members[2], set.Choose(new GeoPoint(33, -97), Noon));
        Assert.Contains("within 6 h", Cause(() => set.At(acrossTheDateLine, Noon.AddHours(7))));
        Assert.Contains("4° of 50°N", Cause(() => set.At(new GeoPoint(50, 178), Noon)));
        Assert.Contains("no time", Cause(() => set.At(acrossTheDateLine, null)));
        Assert.True(set.Covers(new GeoPoint(50, 178), Noon, new Reach(6, 1)));
    }

    [Fact]
    public void AWyomingListMayHoldManySoundingsWithEmptyCells()
    {
        IReadOnlyList<SingleColumn> sondes = BackgroundSource.Open(Put("list", Wyoming + Wyoming.Replace("17 Mar", "18 Mar"))).Sondes;
        Assert.Equal([Noon, Noon.AddDays(1)], sondes.Select(sonde => sonde.FirstUtc!.Value));
        Assert.Equal(new GeoPoint(35.18, -97.44), sondes[1].Place);
        Assert.Equal([959, 500], sondes[1].Column.Levels.Select(level => level.PressureHpa));
        Assert.True(double.IsNaN(sondes[1].Column.Levels[1].VapourPressureHpa));
    }

    [Fact]
    public void AListThatHasLostItsAlignmentIsRefused() =>
        Assert.Contains("line 6", Cause(() => BackgroundSource.Open(Put("list", Regex.Replace(Wyoming, " +", " ")))));

    [Fact]
    public void WyomingsCsvIsDividedWhereTimeJumps() => Assert.Equal(
        [293.15, 285.15], BackgroundSource.Open(Put("rows", WyomingCsv)).Sondes.Select(sonde => sonde.Column.Levels[0].TemperatureK));

    [Theory]
    [MemberData(nameof(Texts))]
    public void DamagedSoundingsAreReadOrRefused(string text) =>
        SurvivesDamage(Encoding.UTF8.GetBytes(text), 300, 150, path => BackgroundSource.Open(path));

    [Theory]
    [InlineData("wyoming_sounding", 35.18, 959)]
    [InlineData("wyoming_high_alt_sounding", 43.56, 919)]
    public void WyomingsTwoFormatsAgree(string stem, double latitudeDeg, double surfaceHpa)
    {
        SingleColumn Read(string ending) =>
            Assert.Single(BackgroundSource.Open(Repository.Reference($"data/radiosonde/{stem}.{ending}")).Sondes);
        (SingleColumn page, SingleColumn table) = (Read("html"), Read("csv"));
        Assert.Equal((latitudeDeg, surfaceHpa), (page.Place?.LatitudeDeg, page.Column.SurfacePressureHpa));
        Assert.True(page.Covers(table.Place, table.FirstUtc, new Reach(0.01, 1)));

        // Pressures are given to 0.1 hPa.
        Assert.All(
            page.Column.Levels.Where(level => table.Column.Covers(level.AltitudeM)),
            level => Assert.Equal(
                1, table.Column.At(level.AltitudeM).Refractivity / level.Refractivity, 0.005 + 0.1 / level.PressureHpa));
    }

    [Fact]
    public void RealIgraHeightsComeBackWhenTheyAreStruckOut()
    {
        string path = Repository.Reference("data/radiosonde/USM00070026-data.txt");
        IReadOnlyList<SingleColumn> sondes = BackgroundSource.Open(path).Sondes;
        Assert.Equal([new DateTime(2010, 5, 31, 23, 3, 0), new DateTime(2010, 6, 1, 11, 0, 0)], sondes
            .Select(sonde => sonde.FirstUtc!.Value));
        string struck = Regex.Replace(File.ReadAllText(path), "(?m)^(20.{14}).{5}", "${1}-9999");
        IReadOnlyList<AirLevel> filled = BackgroundSource.Open(Put("struck", struck)).Sondes[0].Column.Levels;
        Assert.Equal(sondes[0].Column.Levels.Count, filled.Count);
        Assert.All(sondes[0].Column.Levels.Zip(filled), pair => Assert.Equal(pair.First.AltitudeM, pair.Second.AltitudeM, 40.0));
    }
}
