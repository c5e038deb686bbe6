using System.Globalization;

namespace Edge.Tables;

/// <summary>Packs the EGM96 geoid (NGA) at 1° into the resource that <c>Edge.Physics.Earth.Geoid</c> reads.</summary>
internal static class GeoidTable
{
    private const string Source = "egm96_1deg.csv";
    private const string Target = "host-sim/Edge.Physics/Earth/egm96.bin";

    public static void Generate(string tablesFolder)
    {
        Dictionary<(double LatitudeDeg, double LongitudeDeg), double> undulationM = File
            .ReadLines(Path.Combine(tablesFolder, Source))
            .Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture)))
            .ToDictionary(row => (row[0], row[1]), row => row[2]);

        using BinaryWriter writer = new(File.Create(Target));
        for (int latitudeDeg = -90; latitudeDeg <= 90; latitudeDeg++)
        {
            for (int longitudeDeg = -180; longitudeDeg < 180; longitudeDeg++)
            {
                writer.Write(checked((short)Math.Round(100 * undulationM[(latitudeDeg, longitudeDeg)])));
            }
        }

        Console.WriteLine($"{Target}: {writer.BaseStream.Length} bytes");
    }
}
