using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>
/// How the rays' tangent point drifts with height: its vertical, as components along the north and east
/// of the profile's place. Unlike latitude and longitude, these behave at a pole and across the date line.
/// </summary>
internal sealed class TangentTrack
{
    public const int Points = 10;

    public readonly double[] North = new double[Points];
    public readonly double[] East = new double[Points];

    private readonly Horizon _horizon = new();
    private readonly Vector _up = new();

    /// <summary>The points crowd towards the lowest level of bending, where the drift is fastest.</summary>
    public static double ImpactHeightM(Profile profile, int point)
    {
        double bottomM = profile.Ladder.HeightM(profile.Bending.Start);
        double topM = profile.Ladder.HeightM(profile.Ladder.Count - 1);
        return bottomM + (topM - bottomM) * Scalar.Square(point / (Points - 1.0));
    }

    /// <summary>Finds each point from the bending there, which tells where the straight line was, and so the time.</summary>
    public void Follow(OccultationGeometry geometry, Profile profile)
    {
        _horizon.Set(profile.Place.LatitudeRad, profile.Place.LongitudeRad);
        double timeS = profile.Place.TimeS;
        for (int point = 0; point < Points; point++)
        {
            double heightM = ImpactHeightM(profile, point);
            int level = profile.Ladder.LevelOver(heightM - 1);
            double bendingRad = level < profile.Bending.End ? profile.Bending.Values[level] : 0;
            timeS = geometry.FindTimeOfRay(heightM, bendingRad, timeS);
            geometry.FindTangentVertical(timeS, bendingRad, _up);
            North[point] = _up.Dot(_horizon.North);
            East[point] = _up.Dot(_horizon.East);
        }
    }
}
