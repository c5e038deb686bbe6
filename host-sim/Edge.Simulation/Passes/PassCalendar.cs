using Edge.Physics.Earth;

namespace Edge.Simulation.Passes;

/// <summary>Ties the times of a pass, which count from its start, to GPS weeks and dates.</summary>
/// <param name="StartGpsS">Since 1980-01-06.</param>
internal readonly record struct PassCalendar(long StartGpsS)
{
    public const int WeekS = 604800;

    private static readonly DateTime EarliestDrawnStart = new(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public static PassCalendar Of(PassScenario scenario)
    {
        long startS = (long)GpsTime.FromUtc(scenario.StartUtc
            ?? EarliestDrawnStart.AddMinutes(new Draws(scenario.Seed, DrawStream.Start).Integer(0, 358 * 1440)).AddSeconds(-18));
        return new(scenario.WeekEndsAtS is int endS ? (startS / WeekS + 1) * WeekS - endS : startS);
    }

    /// <summary>The date and time on the GPS scale, as RINEX and SP3 write them.</summary>
    public static DateTime DateOf(long gpsMs) => new DateTime(1980, 1, 6).AddTicks(gpsMs * TimeSpan.TicksPerMillisecond);

    public DateTime UtcAt(double timeS) => GpsTime.ToUtc(StartGpsS + timeS);

    /// <summary>The last time, up to the given one, at which GPS time is a multiple of the step.</summary>
    public int Floor(int timeS, int stepS) => timeS - (int)((StartGpsS + timeS) % stepS);

    /// <summary>Those multiples, from one at or before the first time to one at or after the last.</summary>
    public int[] Grid(int fromS, int untilS, int stepS)
    {
        int firstS = Floor(fromS, stepS);
        return [.. Enumerable.Range(0, (untilS - firstS + stepS - 1) / stepS + 1).Select(i => firstS + i * stepS)];
    }
}
