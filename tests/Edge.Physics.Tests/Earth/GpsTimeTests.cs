using System.Globalization;
using Edge.Physics.Earth;

namespace Edge.Physics.Tests.Earth;

public class GpsTimeTests
{
    [Theory]
    [InlineData("1980-01-06T00:00:00Z", 0)]
    [InlineData("1999-08-21T23:59:47Z", 1024 * 604800.0)]
    [InlineData("2011-09-14T01:46:25Z", 1e9)]
    [InlineData("2019-04-06T23:59:42Z", 2048 * 604800.0)]
    public void WeekRolloversAndTheBillionthSecondFallOnTheirKnownDates(string utc, double gpsS)
    {
        DateTime expected = DateTime.Parse(utc, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);
        Assert.Equal(expected, GpsTime.ToUtc(gpsS));
        Assert.Equal(gpsS, GpsTime.FromUtc(expected));
    }

    [Fact]
    public void LeapSecondsAgreeWithTheTimeZoneDatabase()
    {
        const string List = "/usr/share/zoneinfo/leap-seconds.list";
        Needs.That(File.Exists(List), "tzdata is not installed.");
        IEnumerable<string[]> since1980 = File.ReadLines(List)
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .SkipWhile(fields => fields[1] != "19");
        Assert.NotEmpty(since1980);
        foreach (string[] fields in since1980)
        {
            DateTime midnight = new DateTime(1900, 1, 1).AddSeconds(long.Parse(fields[0], CultureInfo.InvariantCulture));
            int gpsLessUtcS = int.Parse(fields[1], CultureInfo.InvariantCulture) - 19;
            Assert.Equal(gpsLessUtcS, GpsTime.FromUtc(midnight) - GpsTime.FromGpsCalendar(midnight));
        }
    }

    [Fact]
    public void ALeapSecondRepeatsTheLastSecondOfTheDay()
    {
        DateTime midnight = new(2017, 1, 1);
        double gpsS = GpsTime.FromUtc(midnight);
        Assert.Equal(2, gpsS - GpsTime.FromUtc(midnight.AddSeconds(-1)));
        Assert.Equal(midnight.AddSeconds(-0.5), GpsTime.ToUtc(gpsS - 1.5));
        Assert.Equal(midnight.AddSeconds(-0.5), GpsTime.ToUtc(gpsS - 0.5));
        Assert.Equal(midnight, GpsTime.ToUtc(gpsS));
    }

    [Fact]
    public void SiderealAngleMatchesMeeusExample12a()
    {
        // 1987 April 10 at 0 h UT: 13 h 10 m 46.1351 s apparent, against 46.3668 s mean.
        double seconds = GpsTime.SiderealAngleRad(GpsTime.FromUtc(new DateTime(1987, 4, 10))) / Math.Tau * 86400;
        Assert.Equal(13 * 3600 + 10 * 60 + 46.1351, seconds, 0.03);
    }
}
