using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>
/// The tidal pull of the Sun and the Moon, and of the bulges that they raise on the Earth. Their places are good to a degree
/// (Astronomical Almanac, low-precision formulas), which is enough for a force of 1 µm/s².
/// </summary>
internal sealed class Tides
{
    private const double RadPerDeg = 1 / Angle.DegreesPerRadian;
    private const double J2000GpsDays = 7300.5;
    private const double CosObliquity = 0.91748;
    private const double SinObliquity = 0.39778;
    private const double LoveNumber = 0.3;

    /// <summary>GM over the cube of the mean distance.</summary>
    private const double SunPerS2 = 3.964e-14;
    private const double MoonPerS2 = 8.59e-14;

    private readonly Vector _toSun = new();
    private readonly Vector _toMoon = new();
    private double _sunPerS2;
    private double _moonPerS2;

    public void Select(int week, double secondS)
    {
        double days = 7.0 * week + secondS / 86400 - J2000GpsDays;
        double siderealRad = RadPerDeg * (280.386 + 360.98564737 * days);
        double sunAnomalyRad = RadPerDeg * (357.528 + 0.9856003 * days);
        Place(_toSun, 280.460 + 0.9856474 * days + 1.915 * Angle.Sin(sunAnomalyRad), 0, siderealRad);
        _sunPerS2 = SunPerS2 * (1 + 0.050 * Angle.Cos(sunAnomalyRad));

        double anomalyRad = RadPerDeg * (134.96 + 13.064993 * days), evectionRad = RadPerDeg * (259.26 - 11.316506 * days);
        double longitudeDeg = 218.32 + 13.176396 * days + 6.29 * Angle.Sin(anomalyRad) - 1.27 * Angle.Sin(evectionRad);
        Place(_toMoon, longitudeDeg, 5.13 * Angle.Sin(RadPerDeg * (93.27 + 13.229350 * days)), siderealRad);
        _moonPerS2 = MoonPerS2 * (1 + 0.164 * Angle.Cos(anomalyRad) + 0.030 * Angle.Cos(evectionRad));
    }

    /// <summary>Both are Earth-fixed.</summary>
    public void Add(Vector positionM, Vector accelerationMPerS2)
    {
        AddBody(_toSun, _sunPerS2, positionM, accelerationMPerS2);
        AddBody(_toMoon, _moonPerS2, positionM, accelerationMPerS2);
    }

    private static void Place(Vector direction, double longitudeDeg, double latitudeDeg, double siderealRad)
    {
        double y = Angle.Sin(RadPerDeg * longitudeDeg), z = RadPerDeg * latitudeDeg;
        direction.Set(Angle.Cos(RadPerDeg * longitudeDeg), CosObliquity * y - SinObliquity * z, SinObliquity * y + CosObliquity * z);
        direction.Normalise();
        direction.Turn(-siderealRad);
    }

    private static void AddBody(Vector direction, double pullPerS2, Vector positionM, Vector accelerationMPerS2)
    {
        double radiusM = Scalar.Max(positionM.Length, GravityField.RadiusM), towardsM = positionM.Dot(direction);
        double nearness = GravityField.RadiusM / radiusM, bulge = LoveNumber * nearness * Scalar.Square(nearness * nearness);
        accelerationMPerS2.SetSum(accelerationMPerS2, 3 * pullPerS2 * (1 + bulge) * towardsM, direction);
        accelerationMPerS2.SetSum(
            accelerationMPerS2, pullPerS2 * (bulge * (1.5 - 7.5 * Scalar.Square(towardsM / radiusM)) - 1), positionM);
    }
}
