namespace Edge.Physics.Profiles;

/// <summary>One level above sea level, with the position of its ray's tangent point. Sigmas are one standard deviation.</summary>
internal readonly record struct RefractivityLevel(
    double AltitudeM,
    double Refractivity,
    double RefractivitySigma,
    double DryTemperatureK,
    double DryTemperatureSigmaK,
    double DryPressureHpa,
    double LatitudeDeg,
    double LongitudeDeg)
{
    /// <summary>As a reference has it, with the rest not known.</summary>
    public RefractivityLevel(double altitudeM, double refractivity, double dryTemperatureK)
        : this(altitudeM, refractivity, double.NaN, dryTemperatureK, double.NaN, double.NaN, double.NaN, double.NaN)
    {
    }

    /// <summary>A centre's own, for this level.</summary>
    public byte? ConfidencePercent { get; init; }
}

/// <summary>
/// Bending corrected for the ionosphere and not blended with climatology.
/// Impact height is the impact parameter less the radius of curvature.
/// </summary>
internal readonly record struct BendingLevel(
    double ImpactParameterM,
    double ImpactHeightM,
    double BendingRad,
    double BendingSigmaRad,
    double LatitudeDeg,
    double LongitudeDeg)
{
    /// <summary>A centre's own, for this ray.</summary>
    public byte? ConfidencePercent { get; init; }
}
