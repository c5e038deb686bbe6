using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>Two point masses, placed by the largest terms of Meeus's Astronomical Algorithms, chapters 25 and 47.</summary>
internal sealed class SunAndMoon(PassCalendar calendar)
{
    private const double SunM3PerS2 = 1.32712e20;
    private const double MoonM3PerS2 = 4.9028e12;
    private const double ObliquityDeg = 23.44;

    private readonly double startDays = (calendar.UtcAt(0) - new DateTime(2000, 1, 1, 12, 0, 0)).TotalDays;
    private readonly double siderealRad = GpsTime.SiderealAngleRad(calendar.StartGpsS);

    /// <summary>Their pull less that on the Earth's centre, on the Earth-fixed axes of the start of the pass.</summary>
    public Vector3D AccelerationMPerS2(Vector3D atM, double timeS)
    {
        double centuries = (startDays + timeS / 86400) / 36525;
        double sunAnomaly = 357.529 + 35999.050 * centuries, anomaly = 134.963 + 477198.868 * centuries;
        double elongation = 297.850 + 445267.111 * centuries;
        Vector3D sunM =
            Place(280.466 + 36000.770 * centuries + 1.915 * Sin(sunAnomaly), 0, 1.496e11 * (1 - 0.0167 * Cos(sunAnomaly)));
        Vector3D moonM = Place(
            218.316 + 481267.881 * centuries + 6.289 * Sin(anomaly) + 1.274 * Sin(2 * elongation - anomaly)
                + 0.658 * Sin(2 * elongation),
            5.128 * Sin(93.272 + 483202.018 * centuries),
            385001e3 - 20905e3 * Cos(anomaly) - 3699e3 * Cos(2 * elongation - anomaly) - 2956e3 * Cos(2 * elongation));

        static Vector3D Towards(Vector3D bodyM) => bodyM / Math.Pow(bodyM.Length, 3);
        return SunM3PerS2 * (Towards(sunM - atM) - Towards(sunM)) + MoonM3PerS2 * (Towards(moonM - atM) - Towards(moonM));
    }

    private static double Sin(double deg) => double.SinPi(deg / 180);

    private static double Cos(double deg) => double.CosPi(deg / 180);

    private Vector3D Place(double longitudeDeg, double latitudeDeg, double distanceM)
    {
        (double x, double y, double z) =
            (Cos(latitudeDeg) * Cos(longitudeDeg), Cos(latitudeDeg) * Sin(longitudeDeg), Sin(latitudeDeg));
        Vector3D equatorial = new(x, y * Cos(ObliquityDeg) - z * Sin(ObliquityDeg), y * Sin(ObliquityDeg) + z * Cos(ObliquityDeg));
        return distanceM * equatorial.TurnedAboutZ(-siderealRad);
    }
}
