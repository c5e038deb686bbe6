namespace Edge.Navigation;

/// <summary>
/// Navigation keeps time as a full week since 1980-01-06 and seconds from that week's start, which may run outside the week.
/// Seconds since 1980 in one double would round to 0.1 µs, in which a low satellite moves a millimetre.
/// </summary>
internal static class GpsWeek
{
    public const double LengthS = 604800;

    /// <summary>The same moment, counted from the start of another week.</summary>
    public static double SecondsFrom(int otherWeek, int week, double secondS) => (week - otherWeek) * LengthS + secondS;
}
