using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>The WGS 84 ellipsoid and its normal gravity.</summary>
internal static class Wgs84
{
    public const double EquatorialRadiusM = 6378137.0;
    public const double EccentricitySquared = 6.69437999014e-3;
    public const double RotationRadPerS = 7.292115e-5;
    public const double GravitationalParameterM3PerS2 = 3.986004418e14;
    public const double LightSpeedMPerS = 299792458.0;

    /// <summary>Stretching the polar axis by the root of this turns the ellipsoid into a sphere.</summary>
    public const double PolarStretchSquared = 1 / (1 - EccentricitySquared);

    /// <summary>The constants of Somigliana's formula.</summary>
    private const double EquatorialGravityMPerS2 = 9.7803253359;
    private const double SomiglianaRatio = 0.00193185265241;

    /// <summary>1 + f + m and 2 f, with f the flattening and m the centrifugal share of gravity at the equator.</summary>
    private const double GravityGradientRatio = 1.006803;
    private const double TwiceFlattening = 0.006706;

    /// <summary>Height over the ellipsoid, m: exact at the surface, and within 0.4 % elsewhere.</summary>
    public static double RoughHeightM(Vector positionM) =>
        Scalar.Sqrt(positionM.Dot(positionM) + (PolarStretchSquared - 1) * positionM.Z * positionM.Z) - EquatorialRadiusM;

    public static double PrimeVerticalRadiusM(double sinLatitude) =>
        EquatorialRadiusM / Scalar.Sqrt(1 - EccentricitySquared * sinLatitude * sinLatitude);

    /// <summary>Euler's formula.</summary>
    public static double RadiusOfCurvatureM(double sinLatitude, double azimuthRad)
    {
        double primeM = PrimeVerticalRadiusM(sinLatitude);
        double meridianM = primeM * (1 - EccentricitySquared) / (1 - EccentricitySquared * sinLatitude * sinLatitude);
        double eastward = Scalar.Square(Angle.Sin(azimuthRad));
        return 1 / ((1 - eastward) / meridianM + eastward / primeM);
    }

    /// <summary>
    /// The centre of the sphere of a given radius that touches the ellipsoid where its normal is <paramref name="up"/>.
    /// </summary>
    public static void FindCentre(Vector up, double radiusM, Vector centreM)
    {
        double primeM = PrimeVerticalRadiusM(up.Z);
        centreM.Set((primeM - radiusM) * up.X, (primeM - radiusM) * up.Y, (primeM * (1 - EccentricitySquared) - radiusM) * up.Z);
    }

    /// <summary>Somigliana's formula.</summary>
    public static double SurfaceGravityMPerS2(double sinLatitude) =>
        EquatorialGravityMPerS2 * (1 + SomiglianaRatio * sinLatitude * sinLatitude)
        * PrimeVerticalRadiusM(sinLatitude) / EquatorialRadiusM;

    /// <summary>The radius with which an inverse square gives normal gravity's true decrease with height.</summary>
    public static double GravityRadiusM(double sinLatitude) =>
        EquatorialRadiusM / (GravityGradientRatio - TwiceFlattening * sinLatitude * sinLatitude);
}
