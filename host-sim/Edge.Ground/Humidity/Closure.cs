using Edge.Physics.Air;

namespace Edge.Ground.Humidity;

/// <summary>Refractivity and pressure leave one of temperature and humidity open. This takes it from outside.</summary>
/// <param name="altitudeM">Above sea level.</param>
/// <param name="pressureHpa">Of the moist air.</param>
/// <param name="refractivity">N-units.</param>
/// <param name="sigmas">How far to move the outside value, in standard deviations.</param>
internal delegate AirLevel Closure(double altitudeM, double pressureHpa, double refractivity, double sigmas);

internal static class Closures
{
    public static Closure Dry { get; } = OfVapour(_ => 0, 0);

    /// <summary>De Groot 2008, 4.1.</summary>
    public static Closure OfTemperature(Func<double, double> temperatureK, double sigmaK) =>
        (altitudeM, pressureHpa, refractivity, sigmas) =>
        {
            double kelvin = temperatureK(altitudeM) + sigmas * sigmaK;
            double wet = refractivity - MoistAir.Refractivity(pressureHpa, kelvin, 0);
            return new AirLevel(altitudeM, kelvin, pressureHpa, wet * kelvin * kelvin / MoistAir.WetCoefficient);
        };

    /// <summary>The refractivity equation is a quadratic in temperature.</summary>
    public static Closure OfVapour(Func<double, double> vapourHpa, double sigmaShare) =>
        (altitudeM, pressureHpa, refractivity, sigmas) =>
        {
            double vapour = vapourHpa(altitudeM) * (1 + sigmas * sigmaShare);
            double half = MoistAir.DryCoefficient * pressureHpa / (2 * refractivity);
            double kelvin = half + Math.Sqrt(half * half + MoistAir.WetCoefficient * vapour / refractivity);
            return new AirLevel(altitudeM, kelvin, pressureHpa, vapour);
        };
}
