using Edge.Ground.Forward.Differentiation;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Ground.Forward;

/// <summary>
/// The functions of <see cref="MoistAir"/> and <see cref="Gravity"/> with their derivatives. Humidity is specific.
/// </summary>
internal static class ActiveAir
{
    public static Active LogRefractivity(Active logPressureHpa, Active temperatureK, Active humidity)
    {
        // At a given humidity, refractivity is proportional to pressure: this is for 1 hPa.
        (double kelvin, double vapourShare) = (temperatureK.Value, MoistAir.VapourPressureHpa(1, humidity.Value));
        double perHpa = MoistAir.Refractivity(1, kelvin, vapourShare);
        double wetShare = MoistAir.WetCoefficient * vapourShare / (kelvin * kelvin * perHpa);
        double vapourPerHumidity = MoistAir.MassRatio * vapourShare / humidity.Value / humidity.Value;
        return logPressureHpa + Active.Of(
            Math.Log(perHpa), temperatureK, -(1 + wetShare) / kelvin, humidity, wetShare * vapourPerHumidity);
    }

    /// <summary>The rise in geopotential height over which pressure falls by a factor of e.</summary>
    public static Active ScaleHeightM(Active temperatureK, Active humidity)
    {
        double vapourShare = MoistAir.VapourPressureHpa(1, humidity.Value);
        double heightM = MoistAir.ScaleHeightM(MoistAir.VirtualTemperatureK(1, temperatureK.Value, vapourShare));
        double perHumidity = MoistAir.ScaleHeightM(temperatureK.Value) * (1 / MoistAir.MassRatio - 1);
        return Active.Of(heightM, temperatureK, heightM / temperatureK.Value, humidity, perHumidity);
    }

    public static Active AltitudeM(this Gravity gravity, Active geopotentialHeightM)
    {
        double altitudeM = gravity.AltitudeM(geopotentialHeightM.Value);
        return Active.Of(altitudeM, geopotentialHeightM, Gravity.StandardMPerS2 / gravity.MPerS2(altitudeM));
    }
}
