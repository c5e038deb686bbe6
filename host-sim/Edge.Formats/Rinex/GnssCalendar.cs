using Edge.Formats.Text;
using Edge.Physics.Earth;

namespace Edge.Formats.Rinex;

/// <summary>Turns the dates of RINEX and SP3 files, on the time scale that a file names, into GPS time.</summary>
/// <param name="BehindGpsS">Null for UTC, which falls behind by leaps.</param>
internal readonly record struct GnssCalendar(int? BehindGpsS)
{
    public static GnssCalendar Gps => new(0);

    public static GnssCalendar Named(ReadOnlySpan<char> name, ColumnReader lines) => name switch
    {
        "" or "ccc" or "GPS" or "GAL" or "QZS" or "IRN" => Gps,
        "BDT" or "BDS" => new(14),
        "TAI" => new(-19),
        "GLO" or "UTC" => new(null),
        _ => throw lines.Fault($"the time system {OneLine.Quoted(name.ToString())} is not known"),
    };

    /// <summary>Reads year, month, day, hour, minute and second. The last stays apart, to keep all its digits.</summary>
    /// <returns>Null if the line is damaged.</returns>
    public (double MinuteGpsS, double SecondS)? Parse(ReadOnlySpan<char> text, ColumnReader lines)
    {
        Span<Range> words = stackalloc Range[7];
        Span<double> parts = stackalloc double[6];
        bool whole = text.Split(words, ' ', StringSplitOptions.RemoveEmptyEntries) == parts.Length;
        for (int i = 0; whole && i < parts.Length; i++)
        {
            parts[i] = lines.Parse(text[words[i]]);
            whole = i == 5 ? parts[i] is >= 0 and < 61 : double.IsInteger(parts[i]);
        }

        double year = parts[0] + (parts[0] < 80 ? 2000 : parts[0] < 100 ? 1900 : 0);
        if (whole && year >= 1980 && IsoTime.FromParts(year, parts[1], parts[2], parts[3], parts[4], 0) is DateTime minute)
        {
            return (GpsTime.FromGpsCalendar(minute) + BehindGpsS ?? GpsTime.FromUtc(minute), parts[5]);
        }

        lines.Damage($"{OneLine.Quoted(text.ToString())} is not a date and time");
        return null;
    }
}
