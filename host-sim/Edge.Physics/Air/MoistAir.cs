using Edge.Physics.Earth;
using Edge.Retrieval.Inversion;

namespace Edge.Physics.Air;

/// <summary>Refractivity and the measures of humidity. Pressures are in hPa, and ratios in kg/kg.</summary>
internal static class MoistAir
{
    public const double DryGasConstant = DryAir.GasConstantJPerKgK;

    /// <summary>K/hPa (Smith and Weintraub, 1953).</summary>
    public const double DryCoefficient = DryAir.RefractivityKPerHpa;

    /// <summary>K²/hPa.</summary>
    public const double WetCoefficient = 3.73e5;

    /// <summary>Water's molar mass over dry air's.</summary>
    public const double MassRatio = 0.622;

    public const double ZeroCelsiusK = 273.15;
    public const double TriplePointK = 273.16;

    public static double Refractivity(double pressureHpa, double temperatureK, double vapourPressureHpa) =>
        (DryCoefficient * pressureHpa + WetCoefficient * vapourPressureHpa / temperatureK) / temperatureK;

    public static double VirtualTemperatureK(double pressureHpa, double temperatureK, double vapourPressureHpa) =>
        temperatureK / (1 - (1 - MassRatio) * vapourPressureHpa / pressureHpa);

    /// <summary>The rise in geopotential height over which pressure falls by a factor of e.</summary>
    public static double ScaleHeightM(double virtualTemperatureK) => DryGasConstant * virtualTemperatureK / Gravity.StandardMPerS2;

    public static double SpecificHumidity(double pressureHpa, double vapourPressureHpa) =>
        MassRatio * vapourPressureHpa / (pressureHpa - (1 - MassRatio) * vapourPressureHpa);

    public static double VapourPressureHpa(double pressureHpa, double specificHumidity) =>
        specificHumidity * pressureHpa / (MassRatio + (1 - MassRatio) * specificHumidity);

    /// <summary>Over liquid water at any temperature, as radiosondes report it (Goff and Gratch, 1946).</summary>
    public static double SaturationHpa(double temperatureK)
    {
        double ratio = 373.16 / temperatureK;
        return 1013.246 * double.Exp10(-7.90298 * (ratio - 1) + 5.02808 * Math.Log10(ratio)
            - 1.3816e-7 * (double.Exp10(11.344 * (1 - 1 / ratio)) - 1) + 8.1328e-3 * (double.Exp10(-3.49149 * (ratio - 1)) - 1));
    }

    public static double SaturationOverIceHpa(double temperatureK)
    {
        double ratio = TriplePointK / temperatureK;
        return 6.1071 * double.Exp10(-9.09718 * (ratio - 1) - 3.56654 * Math.Log10(ratio) + 0.876793 * (1 - 1 / ratio));
    }

    /// <summary>Over water above the triple point, and over ice from a width below it; between, by a power of the way.</summary>
    public static double MixedSaturationHpa(double temperatureK, double widthK, int power) => double.Lerp(
        SaturationOverIceHpa(temperatureK),
        SaturationHpa(temperatureK),
        Math.Pow(Math.Clamp(1 + (temperatureK - TriplePointK) / widthK, 0, 1), power));

    /// <summary>Over liquid water. NaN unless the vapour pressure is positive.</summary>
    public static double DewPointK(double vapourPressureHpa)
    {
        // The logarithm of saturation is nearly straight in 1/T, so the secant method needs few steps.
        const int MaxSteps = 12;
        double Miss(double inverseK) => Math.Log(SaturationHpa(1 / inverseK) / vapourPressureHpa);
        (double earlier, double latest) = (1 / 290.0, 1 / 230.0);
        for (int step = 0; step < MaxSteps && Math.Abs(latest - earlier) > 1e-12; step++)
        {
            double miss = Miss(latest);
            (earlier, latest) = (latest, latest - miss * (latest - earlier) / (miss - Miss(earlier)));
        }

        return vapourPressureHpa > 0 ? 1 / latest : double.NaN;
    }
}
