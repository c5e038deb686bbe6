using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Inversion;

/// <summary>
/// Dry pressure and temperature from refractivity, by the hydrostatic integral (Feng and Herman 1999, 3.9 and 3.10).
/// </summary>
internal sealed class DryAir
{
    /// <summary>The molar gas constant over the molar mass of dry air, 28.965 g/mol.</summary>
    public const double GasConstantJPerKgK = 287.05;

    /// <summary>Refractivity is this times pressure in hPa over temperature in K.</summary>
    public const double RefractivityKPerHpa = 77.6;

    /// <summary>Refractivity in N-units is the refractive index less one, in millionths.</summary>
    public const double NUnitsPerIndex = 1e6;
    public const double IndexPerNUnit = 1e-6;

    /// <summary>R T / g at 222 K: refractivity and bending fall by e over about this height in the stratosphere.</summary>
    public const double ScaleHeightM = 6.5e3;

    private double _surfaceGravityMPerS2;
    private double _radiusM;

    public static double PressureHpa(double refractivity, double temperatureK) =>
        refractivity * temperatureK / RefractivityKPerHpa;

    public void SetLatitude(double latitudeRad)
    {
        double sine = Angle.Sin(latitudeRad);
        _surfaceGravityMPerS2 = Wgs84.SurfaceGravityMPerS2(sine);
        _radiusM = Wgs84.GravityRadiusM(sine);
    }

    /// <summary>Gravity over the gas constant, K/m.</summary>
    public double LapseAt(double heightM)
    {
        double ratio = _radiusM / (_radiusM + heightM);
        return _surfaceGravityMPerS2 / GasConstantJPerKgK * ratio * ratio;
    }

    /// <summary>The temperature at one height, from the weight of all the air of a refractivity curve above it.</summary>
    public double TemperatureAt(Curve refractivity, double heightM)
    {
        float[] heightsM = refractivity.HeightsM;
        float[] values = refractivity.Values;
        double load = 0;
        int point = 0;
        for (; point + 1 < refractivity.Count && heightsM[point + 1] > heightM; point++)
        {
            load += LayerLoad(heightsM[point + 1], values[point + 1], heightsM[point], values[point]);
        }

        double here = refractivity.At(heightM);
        return Scalar.Ratio(load + LayerLoad(heightM, here, heightsM[point], values[point]), here);
    }

    /// <summary>Fills the temperatures downward from the top level's. The ground does the same with the decoded levels.</summary>
    public void Integrate(Profile profile)
    {
        float[] values = profile.Refractivity.Values;
        int top = profile.Refractivity.End - 1;
        double load = profile.TopTemperatureK * values[top];
        double upperM = profile.Ladder.HeightM(top);
        profile.DryTemperatureK[top] = (float)profile.TopTemperatureK;
        for (int level = top - 1; level >= profile.Refractivity.Start; level--)
        {
            double lowerM = profile.Ladder.HeightM(level);
            load += LayerLoad(lowerM, values[level], upperM, values[level + 1]);
            profile.DryTemperatureK[level] = (float)Scalar.Ratio(load, values[level]);
            upperM = lowerM;
        }
    }

    /// <summary>What a layer adds to refractivity times temperature, with refractivity exponential within it.</summary>
    private double LayerLoad(double lowerM, double lower, double upperM, double upper)
    {
        double sum = lower + upper;
        double contrast = lower > 0 && upper > 0 ? (lower - upper) / sum : 0;
        return LapseAt(0.5 * (lowerM + upperM)) * (upperM - lowerM) * 0.5 * sum * (1 - contrast * contrast / 3);
    }
}
