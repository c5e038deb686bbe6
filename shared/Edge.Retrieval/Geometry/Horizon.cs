using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>The local axes at a place. At a pole, north is along the meridian that the longitude names.</summary>
internal sealed class Horizon
{
    public readonly Vector Up = new();
    public readonly Vector North = new();
    public readonly Vector East = new();

    public void Set(double latitudeRad, double longitudeRad)
    {
        double sinLatitude = Angle.Sin(latitudeRad);
        double cosLatitude = Angle.Cos(latitudeRad);
        double sinLongitude = Angle.Sin(longitudeRad);
        double cosLongitude = Angle.Cos(longitudeRad);
        Up.Set(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
        North.Set(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        East.Set(-sinLongitude, cosLongitude, 0);
    }
}
