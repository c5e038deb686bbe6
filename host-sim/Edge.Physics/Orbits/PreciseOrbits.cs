using Edge.Navigation;
using Edge.Physics.Interpolation;

namespace Edge.Physics.Orbits;

/// <summary>Earth-fixed centres of mass at any moment, by Lagrange's polynomial through tabulated positions. Files join up.</summary>
internal sealed class PreciseOrbits
{
    /// <summary>Good to a millimetre for a navigation satellite at steps of 15 minutes (Schenewerk 2003).</summary>
    private const int Points = 10;

    private readonly Dictionary<SatelliteId, List<OrbitRecord>> _nodes = [];

    public IReadOnlyCollection<SatelliteId> Satellites => _nodes.Keys;

    /// <summary>Of two positions for one moment the first is kept. A step longer than the table's own is a gap.</summary>
    public void Add(SatelliteId satellite, double gpsS, double stepS, Vector3D positionM)
    {
        _nodes.TryAdd(satellite, []);
        List<OrbitRecord> nodes = _nodes[satellite];
        int before = Bisection.CountWhile(nodes, node => node.GpsS <= gpsS);
        if (before == 0 || nodes[before - 1].GpsS < gpsS)
        {
            nodes.Insert(before, new OrbitRecord(gpsS, stepS, positionM));
        }
    }

    /// <returns>Null unless the moment lies within ten positions that have no gap.</returns>
    public (Vector3D PositionM, Vector3D VelocityMPerS)? At(SatelliteId satellite, int week, double secondS)
    {
        double AheadS(OrbitRecord node) => node.GpsS - week * GpsWeek.LengthS - secondS;
        List<OrbitRecord> nodes = _nodes.GetValueOrDefault(satellite) ?? [];
        bool Joins(int i) => i >= 0 && i + 1 < nodes.Count
            && nodes[i + 1].GpsS - nodes[i].GpsS < 1.5 * Math.Max(nodes[i].StepS, nodes[i + 1].StepS);

        int first = Bisection.CountWhile(nodes, node => AheadS(node) <= 0) - 1, last = first;
        if (first < 0 || (AheadS(nodes[first]) < 0 && !Joins(first)))
        {
            return null;
        }

        while (last - first + 1 < Points && (Joins(last) || Joins(first - 1)))
        {
            bool later = Joins(last) && (!Joins(first - 1) || (last - first) % 2 == 0);
            (first, last) = later ? (first, last + 1) : (first - 1, last);
        }

        Vector3D positionM = default, velocityMPerS = default;
        for (int i = first; i <= last; i++)
        {
            double weight = 1, weightPerS = 0;
            for (int other = first; other <= last; other++)
            {
                if (other != i)
                {
                    double perS = 1 / (nodes[i].GpsS - nodes[other].GpsS), factor = -AheadS(nodes[other]) * perS;
                    (weight, weightPerS) = (weight * factor, weightPerS * factor + weight * perS);
                }
            }

            positionM += weight * nodes[i].PositionM;
            velocityMPerS += weightPerS * nodes[i].PositionM;
        }

        return last - first + 1 == Points ? (positionM, velocityMPerS) : null;
    }

    private readonly record struct OrbitRecord(double GpsS, double StepS, Vector3D PositionM);
}
