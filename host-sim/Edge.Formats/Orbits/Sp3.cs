using Edge.Formats.Rinex;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Formats.Orbits;

/// <summary>Precise orbits in the IGS's SP3 format, versions a to d. Its clocks are too far apart in time to be of use.</summary>
internal static class Sp3
{
    private const int ManoeuvreColumn = 78;
    private const int Width = 14;

    public static bool Recognises(ReadOnlySpan<byte> head) => IsFirstLine(ColumnReader.FirstLine(head));

    /// <summary>Adds a file's positions. One that is damaged, or marked as bad or as following a manoeuvre, leaves a gap.</summary>
    public static Omissions Read(Stream content, PreciseOrbits orbits)
    {
        ColumnReader lines = new(content);
        RinexHeading.RefuseUnixCompress(lines.Head.Span);
        if (!lines.NextFilled() || !IsFirstLine(lines.Line) || !lines.NextFilled())
        {
            throw new InputException("this is not an SP3 file");
        }

        double stepS = lines.Number(24, Width) is var step and > 0 ? step : throw lines.Fault("the interval between epochs is due");
        GnssCalendar? calendar = null;
        double gpsS = double.NaN;
        Dictionary<SatelliteId, double> latestS = [];
        List<(SatelliteId Satellite, double GpsS, Vector3D PositionM)> found = [];
        while (lines.NextFilled())
        {
            if (lines.Line.StartsWith("%c"))
            {
                calendar ??= GnssCalendar.Named(lines.Field(9, 3), lines);
            }
            else if (lines[0] == '*')
            {
                gpsS = (calendar ?? GnssCalendar.Gps).Parse(lines.Field(1, 30), lines) is var (minuteS, secondS)
                    ? minuteS + secondS
                    : double.NaN;
            }
            else if (lines[0] == 'P' && ReadPosition(lines) is var (satellite, positionM) && !double.IsNaN(gpsS))
            {
                if (gpsS <= latestS.GetValueOrDefault(satellite))
                {
                    gpsS = lines.Damage("an epoch's line is lost or out of order before it");
                    continue;
                }

                latestS[satellite] = gpsS;
                found.Add(
                    found.Count < InputLimits.MaxPreciseRecords ? (satellite, gpsS, positionM) : throw InputLimits.TooManyRecords());
            }
        }

        found.ForEach(record => orbits.Add(record.Satellite, record.GpsS, stepS, record.PositionM));
        return Omissions.Of(lines, found.Count, "satellite's position");
    }

    private static bool IsFirstLine(ReadOnlySpan<char> line) => line is ['#', >= 'a' and <= 'd', 'P' or 'V', '1' or '2', ..];

    private static (SatelliteId Satellite, Vector3D PositionM)? ReadPosition(ColumnReader lines)
    {
        double number = lines.Number(2, 2);
        Vector3D positionM =
            1e3 * new Vector3D(lines.Number(4, Width), lines.Number(4 + Width, Width), lines.Number(4 + 2 * Width, Width));
        if (double.IsNaN(number + positionM.Length) || lines[11] != '.' || lines[11 + 2 * Width] != '.')
        {
            lines.Damage("a satellite and its position are due");
            return null;
        }

        // Version a had only GPS, and no letter.
        return positionM.Length is > 6e6 and < 1e8 && lines[ManoeuvreColumn] != 'M'
            ? (new SatelliteId(lines[1] == ' ' ? 'G' : lines[1], (int)number), positionM)
            : null;
    }
}
