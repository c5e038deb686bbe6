namespace Edge.Simulation.Geometry;

/// <summary>The ellipsoid and its normal gravity.</summary>
internal static class Ellipsoid
{
    public const double EquatorialRadiusM = 6378137;
    public const double Flattening = 1 / 298.257223563;
    public const double EccentricitySquared = Flattening * (2 - Flattening);
    public const double GravitationalParameterM3PerS2 = 3.986004418e14;
    public const double LightSpeedMPerS = 299792458;

    private const double EquatorialGravityMPerS2 = 9.7803253359;
    private const double SomiglianaConstant = 0.00193185265241;
    private const double CentrifugalRatio = 0.00344978650684;

    /// <summary>Somigliana's formula, falling as the inverse square of a radius that gives the normal vertical gradient.</summary>
    public static double GravityMPerS2(double latitudeDeg, double heightM)
    {
        double sine = Math.Sin(double.DegreesToRadians(latitudeDeg));
        double sine2 = sine * sine;
        double surface = EquatorialGravityMPerS2 * (1 + SomiglianaConstant * sine2) / Math.Sqrt(1 - EccentricitySquared * sine2);
        double radiusM = EquatorialRadiusM / (1 + Flattening + CentrifugalRatio - 2 * Flattening * sine2);
        double ratio = radiusM / (radiusM + heightM);
        return surface * ratio * ratio;
    }
}
