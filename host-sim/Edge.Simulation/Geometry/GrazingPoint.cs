using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Simulation.Geometry;

/// <summary>
/// Where the straight line between the satellites touches WGS 84, and the sphere that osculates the ellipsoid along that
/// line. Vectors are on the Earth-fixed axes of the moment of grazing, which serve the simulator as inertial axes.
/// </summary>
internal sealed class GrazingPoint
{
    public GrazingPoint(double latitudeDeg, double longitudeDeg, double azimuthDeg)
    {
        LatitudeDeg = latitudeDeg;
        LongitudeDeg = Math.IEEERemainder(longitudeDeg, 360);
        AzimuthDeg = azimuthDeg - 360 * Math.Floor(azimuthDeg / 360);
        UndulationM = Geoid.UndulationM(latitudeDeg, longitudeDeg);

        (double sinLat, double cosLat) = Math.SinCos(double.DegreesToRadians(latitudeDeg));
        (double sinLon, double cosLon) = Math.SinCos(double.DegreesToRadians(longitudeDeg));
        (double sinAzimuth, double cosAzimuth) = Math.SinCos(double.DegreesToRadians(azimuthDeg));
        var east = new Vector3D(-sinLon, cosLon, 0);
        Up = new Vector3D(cosLat * cosLon, cosLat * sinLon, sinLat);
        Along = cosAzimuth * Up.Cross(east) + sinAzimuth * east;

        double shrink = 1 - Ellipsoid.EccentricitySquared * sinLat * sinLat;
        double primeVerticalM = Ellipsoid.EquatorialRadiusM / Math.Sqrt(shrink);
        double meridianM = primeVerticalM * (1 - Ellipsoid.EccentricitySquared) / shrink;
        PositionM = primeVerticalM * (Up with { Z = sinLat * (1 - Ellipsoid.EccentricitySquared) });
        CurvatureRadiusM = 1 / (cosAzimuth * cosAzimuth / meridianM + sinAzimuth * sinAzimuth / primeVerticalM);
        CurvatureCentreM = PositionM - CurvatureRadiusM * Up;
    }

    public double LatitudeDeg { get; }

    /// <summary>−180 to 180.</summary>
    public double LongitudeDeg { get; }

    /// <summary>From transmitter to receiver, clockwise from north, 0 to 360.</summary>
    public double AzimuthDeg { get; }

    /// <summary>Sea level above the ellipsoid.</summary>
    public double UndulationM { get; }

    public double CurvatureRadiusM { get; }

    public Vector3D CurvatureCentreM { get; }

    public double SeaLevelRadiusM => CurvatureRadiusM + UndulationM;

    public Vector3D PositionM { get; }

    public Vector3D Up { get; }

    /// <summary>The unit vector from transmitter to receiver.</summary>
    public Vector3D Along { get; }

    /// <summary>What the scenario leaves open is drawn evenly over the globe and the compass.</summary>
    public static GrazingPoint Of(Scenario scenario)
    {
        var draws = new Draws(scenario.Seed, DrawStream.Place);
        double latitudeDeg = double.RadiansToDegrees(Math.Asin(draws.Uniform(-1, 1)));
        double longitudeDeg = draws.Uniform(-180, 180);
        double azimuthDeg = draws.Uniform(0, 360);
        return new(scenario.LatitudeDeg ?? latitudeDeg, scenario.LongitudeDeg ?? longitudeDeg, scenario.AzimuthDeg ?? azimuthDeg);
    }
}
