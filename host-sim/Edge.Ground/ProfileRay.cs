using Edge.Physics.Profiles;

namespace Edge.Ground;

/// <summary>One ray and its bending angle. A value that the source lacks is NaN.</summary>
public sealed class ProfileRay
{
    private readonly BendingLevel _ray;

    internal ProfileRay(BendingLevel ray) => _ray = ray;

    /// <summary>From the centre of curvature.</summary>
    public double ImpactParameterM => _ray.ImpactParameterM;

    /// <summary>The impact parameter less the radius of curvature.</summary>
    public double ImpactHeightM => _ray.ImpactHeightM;

    /// <summary>Corrected for the ionosphere, and not blended with climatology where the source has both.</summary>
    public double BendingRad => _ray.BendingRad;

    /// <summary>One standard deviation.</summary>
    public double BendingSigmaRad => _ray.BendingSigmaRad;

    /// <summary>Of the tangent point, geodetic.</summary>
    public double LatitudeDeg => _ray.LatitudeDeg;

    /// <summary>Of the tangent point, east.</summary>
    public double LongitudeDeg => _ray.LongitudeDeg;
}
