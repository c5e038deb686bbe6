using Edge.Physics.Profiles;

namespace Edge.Ground;

/// <summary>One level of refractivity. A value that the source lacks is NaN.</summary>
public sealed class ProfileLevel
{
    private readonly RefractivityLevel _level;

    internal ProfileLevel(RefractivityLevel level) => _level = level;

    /// <summary>Above sea level.</summary>
    public double AltitudeM => _level.AltitudeM;

    /// <summary>In N-units.</summary>
    public double Refractivity => _level.Refractivity;

    /// <summary>One standard deviation, in N-units.</summary>
    public double RefractivitySigma => _level.RefractivitySigma;

    /// <summary>With all refractivity taken for dry air, so too cold where the air is moist.</summary>
    public double DryTemperatureK => _level.DryTemperatureK;

    /// <summary>One standard deviation.</summary>
    public double DryTemperatureSigmaK => _level.DryTemperatureSigmaK;

    /// <summary>With all refractivity taken for dry air.</summary>
    public double DryPressureHpa => _level.DryPressureHpa;

    /// <summary>Of the tangent point, geodetic.</summary>
    public double LatitudeDeg => _level.LatitudeDeg;

    /// <summary>Of the tangent point, east.</summary>
    public double LongitudeDeg => _level.LongitudeDeg;
}
