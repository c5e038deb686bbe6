using System.IO.Compression;
using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Navigation.Tests;

/// <summary>
/// The real data of 2007-03-21: GRACE-A's observations and precise orbit, and GPS as broadcast and as CODE solved it.
/// </summary>
internal static class GraceDay
{
    public const int Week = 1419;
    public const double StartS = 259200;

    public static SatelliteId Grace => new('L', 9);

    public static Stream Open(string name) =>
        new GZipStream(File.OpenRead(Repository.Reference($"cases/orbit/{name}.gz")), CompressionMode.Decompress);

    public static PreciseOrbits Orbits(string name)
    {
        using Stream content = Open(name);
        PreciseOrbits orbits = new();
        Assert.Equal(0, Sp3.Read(content, orbits).DamagedLines);
        return orbits;
    }

    /// <summary>In the order in which they went on the air.</summary>
    public static List<(double SentS, Ephemeris Ephemeris)> Broadcasts()
    {
        using Stream content = Open("brdc0800.07n");
        RinexNavigation file = new(content);
        List<(double SentS, Ephemeris Ephemeris)> sets = [];
        for (Ephemeris set = new(); file.Next(set); set = new())
        {
            sets.Add((file.SentGpsS - Week * GpsWeek.LengthS, set));
        }

        Assert.Null(file.FirstDamage);
        return [.. sets.OrderBy(set => set.SentS)];
    }
}
