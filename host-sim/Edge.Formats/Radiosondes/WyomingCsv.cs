using Edge.Formats.Text;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>The University of Wyoming's CSV. A sounding has the time and place of its lowest row.</summary>
internal static class WyomingCsv
{
    private const string Pressure = "pressure_hpa";
    private const string Height = "geopotential_height_m";
    private const string Temperature = "temperature_c";
    private const string DewPoint = "dew_point_temperature_c";
    private const string Humidity = "relative_humidity";

    // No two rows of one ascent are this far apart, and two ascents are.
    private const double LongestStepMinutes = 45;
    private const double LongestStepDeg = 0.5;

    public static bool Recognises(ReadOnlyMemory<byte> head) => TextTable.HasColumns(head, Height, Pressure, Temperature);

    public static IEnumerable<Ascent> Read(string name, ReadOnlyMemory<byte> content)
    {
        TextTable table = TextTable.Open(content, Height, Pressure, Temperature);
        Dictionary<string, double[]> numbers =
            table.ReadNumbers(InputLimits.MaxSamples, Pressure, Height, Temperature, DewPoint, Humidity, "latitude", "longitude");
        DateTime?[] times = Array.ConvertAll<string, DateTime?>(
            table.ReadText(InputLimits.MaxSamples, "time"), time => time.Length > 0 ? IsoTime.Parse("time", time) : null);
        GeoPoint? PlaceOf(int row) => GeoPoint.Of(numbers["latitude"][row], numbers["longitude"][row]);
        bool BeginsAnother(int row) => (times[row] - times[row - 1])?.Duration().TotalMinutes > LongestStepMinutes
            || (PlaceOf(row - 1) is { } before && PlaceOf(row)?.DistanceDeg(before) > LongestStepDeg);

        List<List<int>> ascents = [];
        for (int row = 0; row < times.Length; row++)
        {
            if (row == 0 || BeginsAnother(row))
            {
                ascents.Add([]);
            }

            ascents[^1].Add(row);
        }

        foreach (List<int> rows in ascents)
        {
            int lowest = rows.MaxBy(row => numbers[Pressure][row]);
            Ascent ascent = new() { Station = name, TimeUtc = times[lowest], Place = PlaceOf(lowest) };
            ascent.Levels.AddRange(rows.Select(row => new SondeLevel(
                numbers[Pressure][row], numbers[Height][row], numbers[Temperature][row],
                numbers[DewPoint][row], numbers[Humidity][row])));
            yield return ascent;
        }
    }
}
