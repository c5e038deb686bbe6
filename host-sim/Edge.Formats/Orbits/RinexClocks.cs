using Edge.Formats.Rinex;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Formats.Orbits;

/// <summary>The satellites' clocks in a RINEX clock file, versions 2.00 to 3.04. Stations' clocks are passed over.</summary>
internal static class RinexClocks
{
    public static bool Recognises(ReadOnlySpan<byte> head) => RinexHeading.KindOf(head) == RinexHeading.Clocks;

    /// <summary>Adds a file's clocks. A value that is damaged, or marked as bad, leaves a gap.</summary>
    public static Omissions Read(Stream content, PreciseClocks clocks)
    {
        ColumnReader lines = new(content);
        RinexHeading.Read(lines, RinexHeading.Clocks);
        GnssCalendar calendar = GnssCalendar.Gps;
        while (RinexHeading.NextInHeader(lines))
        {
            calendar = RinexHeading.Label(lines) is "TIME SYSTEM ID" ? GnssCalendar.Named(lines.Field(0, 10), lines) : calendar;
        }

        Dictionary<SatelliteId, List<(double GpsS, double BiasS)>> found = [];
        int records = 0;
        while (lines.NextFilled())
        {
            // No navigation satellite's clock is a tenth of a second out: that is a mark for a bad value.
            if (lines.Line.StartsWith("AS ") && ReadRecord(lines, calendar) is var (satellite, gpsS, biasS) && Math.Abs(biasS) < 0.1)
            {
                found.TryAdd(satellite, []);
                found[satellite].Add(++records <= InputLimits.MaxPreciseRecords ? (gpsS, biasS) : throw InputLimits.TooManyRecords());
            }
        }

        foreach ((SatelliteId satellite, List<(double GpsS, double BiasS)> series) in found)
        {
            clocks.Add(satellite, series);
        }

        return Omissions.Of(lines, records, "satellite's clock");
    }

    /// <summary>Goes by words, since version 3.04 moved the columns: AS, the name, six for the time, a count, and the bias.</summary>
    private static (SatelliteId Satellite, double GpsS, double BiasS)? ReadRecord(ColumnReader lines, GnssCalendar calendar)
    {
        ReadOnlySpan<char> line = lines.Line;
        Span<Range> words = stackalloc Range[11];
        if (line.Split(words, ' ', StringSplitOptions.RemoveEmptyEntries) < 10
            || line[words[9]] is not [.., 'E' or 'e' or 'D' or 'd', '+' or '-', _, _]
            || SatelliteId.Parse(line[words[1]].ToString()) is not { Number: > 0 } satellite)
        {
            lines.Damage("a satellite, a time and a clock's bias are due");
            return null;
        }

        return calendar.Parse(line[words[2].Start..words[7].End], lines) is var (minuteS, secondS)
            ? (satellite, minuteS + secondS, lines.Parse(line[words[9]]))
            : null;
    }
}
