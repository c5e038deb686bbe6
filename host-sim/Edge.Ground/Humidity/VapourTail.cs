namespace Edge.Ground.Humidity;

/// <summary>
/// The vapour above the heights where it is known, as an exponential. It is little, but it matters: 0.01 hPa at 15 km,
/// taken for dry air, puts the pressure 0.2 % too high all the way down, and so takes 0.1 hPa of vapour from the ground.
/// </summary>
internal readonly record struct VapourTail(double AltitudeM, double VapourHpa, double DecayPerM, double DepthM)
{
    /// <summary>The depth over which the decay is measured.</summary>
    private const double SpanM = 2e3;

    /// <summary>What falls off more slowly than this is an error of temperature, which follows the pressure.</summary>
    private const double LargestScaleHeightM = 4e3;

    /// <summary>Carries on from a height as the vapour under it does; none, unless that falls off as vapour does.</summary>
    public static VapourTail Above(double altitudeM, double bottomM, Func<double, double> vapourHpa)
    {
        double lowerM = Math.Max(bottomM, altitudeM - SpanM);
        if (lowerM >= altitudeM)
        {
            return default;
        }

        double upper = vapourHpa(altitudeM);
        double decayPerM = Math.Log(vapourHpa(lowerM) / upper) / (altitudeM - lowerM);
        return upper > 0 && decayPerM > 1 / LargestScaleHeightM ? new(altitudeM, upper, decayPerM, altitudeM - lowerM) : default;
    }

    /// <summary>
    /// Whether the vapour falls off all the way up to the tail. Noise often does so between two heights, but seldom steadily.
    /// </summary>
    public bool IsBorneOut(Func<double, double> vapourHpa)
    {
        const int Steps = 4;
        (double topM, double stepM) = (AltitudeM, DepthM / Steps);
        return VapourHpa > 0 && Enumerable.Range(0, Steps).All(step =>
            vapourHpa(topM - (step + 1) * stepM) > vapourHpa(topM - step * stepM) * Math.Exp(stepM / LargestScaleHeightM));
    }

    public double At(double altitudeM) => VapourHpa * Math.Exp(-DecayPerM * (altitudeM - AltitudeM));
}
