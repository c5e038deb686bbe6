using Edge.Retrieval.Geometry;

namespace Edge.Physics.Earth;

/// <summary>Normal gravity at one latitude, the same as the payload's, and geopotential height by it.</summary>
internal readonly struct Gravity
{
    /// <summary>What defines the geopotential metre.</summary>
    public const double StandardMPerS2 = 9.80665;

    /// <summary>Where gravity is about standard: for data that come without a place.</summary>
    public const double UsualLatitudeDeg = 45;

    private readonly double _seaLevelMPerS2;
    private readonly double _radiusM;

    public Gravity(double latitudeDeg)
    {
        double sine = double.SinPi(latitudeDeg / 180);
        (_seaLevelMPerS2, _radiusM) = (Wgs84.SurfaceGravityMPerS2(sine), Wgs84.GravityRadiusM(sine));
    }

    public double MPerS2(double altitudeM) => _seaLevelMPerS2 * Math.Pow(_radiusM / (_radiusM + altitudeM), 2);

    public double GeopotentialHeightM(double altitudeM) =>
        _seaLevelMPerS2 / StandardMPerS2 * _radiusM * altitudeM / (_radiusM + altitudeM);

    /// <summary>Geometric height above sea level.</summary>
    public double AltitudeM(double geopotentialHeightM) =>
        _radiusM * geopotentialHeightM / (_seaLevelMPerS2 / StandardMPerS2 * _radiusM - geopotentialHeightM);
}
