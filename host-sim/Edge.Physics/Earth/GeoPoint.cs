namespace Edge.Physics.Earth;

/// <summary>A place on the Earth.</summary>
/// <param name="LatitudeDeg">Geodetic.</param>
/// <param name="LongitudeDeg">East, in any turn; NaN when only the latitude is known.</param>
internal readonly record struct GeoPoint(double LatitudeDeg, double LongitudeDeg)
{
    /// <summary>Null unless the latitude is one. The longitude is brought within ±180°.</summary>
    public static GeoPoint? Of(double latitudeDeg, double longitudeDeg) => Math.Abs(latitudeDeg) <= 90
        ? new GeoPoint(latitudeDeg, Math.Abs(longitudeDeg) <= 360 ? Math.IEEERemainder(longitudeDeg, 360) : double.NaN)
        : null;

    public bool HasLongitude => double.IsFinite(LongitudeDeg);

    /// <summary>Along the great circle; the difference of latitude if a longitude is not known.</summary>
    public double DistanceDeg(GeoPoint other)
    {
        if (!HasLongitude || !other.HasLongitude)
        {
            return Math.Abs(LatitudeDeg - other.LatitudeDeg);
        }

        (Vector3D here, Vector3D there) = (Up(), other.Up());
        return double.RadiansToDegrees(Math.Atan2(here.Cross(there).Length, here.Dot(there)));
    }

    /// <summary>The place at an angle along the great circle that leaves this one at an azimuth, clockwise from north.</summary>
    public GeoPoint Towards(double azimuthDeg, double distanceDeg)
    {
        Vector3D north = new GeoPoint(LatitudeDeg + 90, LongitudeDeg).Up();
        (double eastward, double northward) = double.SinCosPi(azimuthDeg / 180);
        (double sin, double cos) = double.SinCosPi(distanceDeg / 180);
        return Under(cos * Up() + sin * (northward * north + eastward * north.Cross(Up())));
    }

    /// <summary>The unit normal, Earth-fixed.</summary>
    public Vector3D Up()
    {
        (double sinLatitude, double cosLatitude) = double.SinCosPi(LatitudeDeg / 180);
        (double sinLongitude, double cosLongitude) = double.SinCosPi(LongitudeDeg / 180);
        return new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    public static GeoPoint Under(Vector3D up) =>
        new(180 * double.Atan2Pi(up.Z, double.Hypot(up.X, up.Y)), 180 * double.Atan2Pi(up.Y, up.X));

    public override string ToString() => $"{Math.Abs(LatitudeDeg):0.##}°{(LatitudeDeg < 0 ? 'S' : 'N')}"
        + (HasLongitude ? $" {Math.Abs(LongitudeDeg):0.##}°{(LongitudeDeg < 0 ? 'W' : 'E')}" : "");
}
