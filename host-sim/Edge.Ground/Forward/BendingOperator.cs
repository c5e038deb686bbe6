using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>
/// Bending in radians through spherical layers (Eyre 1994, section 4.3). NaN for a ray whose tangent point would be under
/// the surface, under the top of a <see cref="Duct"/>, or over the highest level.
/// </summary>
public sealed class BendingOperator : ObservationOperator
{
    internal const double LeastRadiusM = 6000e3;
    internal const double MostRadiusM = 6600e3;

    private readonly double _radiusM;

    /// <param name="radiusM">Of sea level from the centre of curvature: the radius of curvature plus the geoid's height.</param>
    /// <param name="impactParametersM">From the same centre, in any order.</param>
    /// <exception cref="UnusableInputException">The radius is not the Earth's, or an impact parameter is not finite.</exception>
    public BendingOperator(double radiusM, IEnumerable<double> impactParametersM)
        : base(
            Require.Finite(impactParametersM.Select(impactM => impactM - Require.EarthRadius(radiusM)), "an impact parameter")) =>
        _radiusM = radiusM;

    internal override Active[] Evaluate(RefractivityCurve air, double slackM)
    {
        (double leastM, double mostM) = air.Reach(_radiusM, slackM);
        AbelIntegral integral = new(air, _radiusM);
        return
        [
            .. HeightsM.Select(heightM => _radiusM + heightM)
                .Select(impactM => impactM >= leastM && impactM <= mostM ? integral.BendingRad(impactM) : Active.Missing),
        ];
    }
}
