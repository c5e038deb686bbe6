using System.Text;
using Edge.Formats.Backgrounds;
using Edge.Formats.Text;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Cli.Tests.Science;

/// <summary>What the commands make of the backgrounds and layouts that users bring, and what they say of them.</summary>
public sealed class BackgroundInputTests : CommandTest
{
    private const string Levels = "1000,280\n3000,220\n5000,170\n7000,135\n";

    private static readonly string Ensemble = Repository.Sample("era5.nc");

    [Theory]
    [InlineData("era5_model_levels.nc", 71, -156, "2022-08-29T17:00Z")]
    [InlineData("nam.grib2", 40, -100, "2018-09-17T00:00Z")]
    [InlineData("temp_hires.bufr", 48, 11, "2025-02-23T11:00Z")]
    [InlineData("gruan_rs92.nc", 52, 14, "2011-01-01T11:00Z")]
    [InlineData("made_wetPf2_nc", 45, -75, "2021-03-18T00:00Z")]
    public void EachReportedFileIsABackgroundForEveryCommand(string name, int latitude, int longitude, string time)
    {
        Needs.EcCodesLibrary();
        string background = Repository.Reference($"cases/reports/{name}");
        AirColumn air = BackgroundSource.Open(background).At(new GeoPoint(latitude, longitude), null);
        IEnumerable<string> rows = Enumerable.Range(5, 150).Select(step => 200.0 * step).Where(air.Covers)
            .Select(altitudeM => FormattableString.Invariant($"{altitudeM},{air.At(altitudeM).Refractivity}\n"));
        string heading = $"# time_utc: {time}\n# latitude_deg: {latitude}\n# longitude_deg: {longitude}\n";
        string profile = Put("p.csv", $"{heading}altitude_m,refractivity\n{string.Concat(rows)}");
        string[][] commands =
        [
            ["validate", profile, "--against", background, "--out", Scratch["v"]],
            ["moist", profile, "-b", background, "--out", Scratch["m.csv"]],
            ["forward", profile, "-b", background, "--radius", "6371000", "--out", Scratch["f.csv"]],
            ["assimilate", profile, "-b", background, "--out", Scratch["a"]],
        ];
        Assert.All(commands.Select(command => EdgeRo.Run(command)), outcome => Assert.True(outcome.ExitCode == 0, outcome.Error));
    }

    [Fact]
    public void TheMemberIsNamedAndCanBeChosen()
    {
        string profile = Put(
            "p.csv", $"# time_utc: 2021-03-17T12:00Z\n# latitude_deg: 40\n# longitude_deg: 0\naltitude_m,refractivity\n{Levels}");
        Outcome Validate(params string[] more) => EdgeRo.Run(["validate", profile, "--against", Ensemble, "--out", Out, .. more]);
        Assert.Contains("the control (member 0) is used; --member", Validate().Error);
        Assert.Contains("their mean is used", Validate("--member", "mean").Error);
        Assert.Contains(
            "no member 7", EdgeRo.Run("moist", profile, "-b", Ensemble, "--member", "7", "--out", Scratch["m.csv"]).Error);
        Assert.Contains("--member takes", Validate("--member", "first").Error);
    }

    [Fact]
    public void DoubtfulAxesAreWarnedOfUntilTheyAreGiven()
    {
        string path = Put("a.nc", Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(Encode(Setting)).Replace("edge-ro", "unknown")));
        Assert.Contains("--transmitter-axes", Replay(path).Error);
        byte[] assumed = Written("a.csv");
        Replay(path, "--transmitter-axes", "sending").Quietly();
        Assert.Equal(assumed, Written("a.csv"));
        Replay(path, "--transmitter-axes", "reception").Quietly();
        Assert.NotEqual(assumed, Written("a.csv"));
        Assert.All(["feed", "hil", "sensitivity"], command =>
            Assert.Contains("--transmitter-axes", EdgeRo.Run(command, "--help").Output));
    }

    [Fact]
    public void MonthFirstDatesAreNamedAsTheCause()
    {
        string sonde = Put("s.csv",
            "time,pressure_hPa,geopotential height_m,temperature_C\n05/04/1999 00:00,900,1000,10\n05/04/1999 00:09,500,5500,-9\n");
        Outcome[] outcomes =
        [
            EdgeRo.Run("forward", sonde, "--radius", "6371000", "--out", Scratch["f.csv"]),
            EdgeRo.Run("validate", Put("p.csv", $"altitude_m,refractivity\n{Levels}"), "--against", sonde, "--out", Out),
        ];
        Assert.All(outcomes, outcome => Assert.Contains("day and month", outcome.Error));
        Assert.All(outcomes, outcome => Assert.DoesNotContain("not a profile", outcome.Error));
    }

    [Theory]
    [InlineData(1000, true)]
    [InlineData(TextTable.HeadBytes, false)]
    public void AWideTableIsReadOrCalledTooWide(int columns, bool read)
    {
        string padding = new(',', columns);
        string header = string.Concat(Enumerable.Range(0, columns).Select(column => $"extra{column},"));
        string path =
            Put("wide.csv", $"{header}altitude_m,refractivity\n{padding}{Levels.TrimEnd().Replace("\n", "\n" + padding)}\n");
        Outcome outcome = EdgeRo.Run("validate", path, "--against", Put("b.csv", "altitude_m,refractivity\n" + Levels), "--out", Out);
        Assert.Equal((read, !read), (outcome.ExitCode == 0, outcome.Error.Contains("longer than 32 KiB", StringComparison.Ordinal)));
    }
}
