using Edge.Retrieval.Geometry;

namespace Edge.Physics.Earth;

/// <summary>GPS seconds since 1980-01-06, which have no leap seconds, against UTC and the turning Earth.</summary>
internal static class GpsTime
{
    private const double RadPerDeg = Math.PI / 180;

    private static readonly DateTime Epoch = new(1980, 1, 6, 0, 0, 0, DateTimeKind.Utc);
    private static readonly DateTime J2000 = new(2000, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    // The midnights that followed a leap second (IERS Bulletin C). GPS time gains one second on UTC at each.
    private static readonly DateTime[] LeapMidnights =
    [
        July(1981), July(1982), July(1983), July(1985), January(1988), January(1990), January(1991), July(1992), July(1993),
        July(1994), January(1996), July(1997), January(1999), January(2006), January(2009), July(2012), July(2015), January(2017),
    ];

    // The first midnight that the table cannot vouch for, as of Bulletin C 72. A new bulletin comes each half year.
    private static readonly DateTime LeapsKnownUntil = July(2027);

    /// <summary>What to tell the user about a time that lies beyond the table of leap seconds; nothing for one within it.</summary>
    public static string[] LeapSecondWarnings(DateTime utc) => utc < LeapsKnownUntil ? [] :
    [
        $"The table of leap seconds is known to hold until {LeapsKnownUntil:yyyy-MM-dd} and may be out of date: "
            + "UTC is a second off for each leap second since then.",
    ];

    /// <summary>To the microsecond. <see cref="DateTime"/> has no 23:59:60, so a leap second repeats 23:59:59.</summary>
    public static DateTime ToUtc(double gpsS)
    {
        int leaps = 0;
        while (leaps < LeapMidnights.Length && gpsS >= FromGpsCalendar(LeapMidnights[leaps]) + leaps)
        {
            leaps++;
        }

        return Epoch.AddTicks((long)Math.Round((gpsS - leaps) * 1e6) * TimeSpan.TicksPerMicrosecond);
    }

    public static double FromUtc(DateTime utc) => FromGpsCalendar(utc) + LeapMidnights.Count(midnight => utc >= midnight);

    /// <summary>For a date and time that are already on the GPS scale.</summary>
    public static double FromGpsCalendar(DateTime calendar)
    {
        (long seconds, long ticks) = Math.DivRem((calendar - Epoch).Ticks, TimeSpan.TicksPerSecond);
        return seconds + (double)ticks / TimeSpan.TicksPerSecond;
    }

    /// <summary>
    /// Greenwich apparent sidereal angle, 0 to 2π: an Earth-fixed vector turned east by it is on the true equator and equinox
    /// of date (Meeus, Astronomical Algorithms, 12.4 and chapter 22). UT1 is taken as UTC, which costs at most 0.004° of
    /// longitude and makes a step at a leap second: within an occultation, go on from one angle at
    /// <see cref="Wgs84.RotationRadPerS"/>.
    /// </summary>
    public static double SiderealAngleRad(double gpsS)
    {
        double days = (ToUtc(gpsS) - J2000).TotalDays;
        double centuries = days / 36525;
        double meanDeg = 280.46061837 + 360.98564736629 * days + 0.000387933 * centuries * centuries;
        double angleDeg = (meanDeg + EquationOfEquinoxesDeg(centuries)) % 360;
        return (angleDeg < 0 ? angleDeg + 360 : angleDeg) * RadPerDeg;
    }

    // The four largest terms of nutation in longitude, good to 0.5″.
    private static double EquationOfEquinoxesDeg(double centuries)
    {
        double node = (125.04452 - 1934.136261 * centuries) * RadPerDeg;
        double sun = (280.4665 + 36000.7698 * centuries) * RadPerDeg;
        double moon = (218.3165 + 481267.8813 * centuries) * RadPerDeg;
        double nutationArcsec =
            -17.20 * Math.Sin(node) - 1.32 * Math.Sin(2 * sun) - 0.23 * Math.Sin(2 * moon) + 0.21 * Math.Sin(2 * node);
        return nutationArcsec / 3600 * Math.Cos(23.4393 * RadPerDeg);
    }

    private static DateTime January(int year) => new(year, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private static DateTime July(int year) => new(year, 7, 1, 0, 0, 0, DateTimeKind.Utc);
}
