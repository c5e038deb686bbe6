using Edge.Ground.Forward.Differentiation;
using MathNet.Numerics.RootFinding;

namespace Edge.Ground.Forward;

/// <summary>
/// Integrates Eyre's (1994) equations 4.2 to 4.4 by Runge and Kutta's rule, in the angle θ about the centre of curvature.
/// The steps end on the columns and do not depend on the state, so the result is smooth in it.
/// </summary>
internal sealed class SectionRayTracer(RefractivityCurve[] columns, double radiusM, double spacingM)
{
    /// <summary>By here a ray has climbed some 70 km, and the bending that is left has a closed form.</summary>
    private const double PathM = 1000e3;

    private readonly int _middle = columns.Length / 2;

    public Active BendingRad(double impactM)
    {
        Active tangentM = TangentAltitudeM(impactM);
        Active bendingRad = Outward(tangentM, -1) + Outward(tangentM, 1);
        return double.IsFinite(bendingRad.Value) ? bendingRad : Active.Missing;
    }

    // Short steps where the ray is low and most of the bending happens.
    private static double LongestStepM(double distanceM) => distanceM < 300e3 ? 2e3 : distanceM < 600e3 ? 5e3 : 20e3;

    private static Active Excess(Active logRefractivity) => Active.Exp(logRefractivity + Math.Log(RefractivityCurve.IndexPerUnit));

    private Active TangentAltitudeM(double impactM)
    {
        RefractivityCurve air = columns[_middle];
        double lowestM = air.Knots[air.LowestTangentKnot].AltitudeM.Value;
        double altitudeM =
            Bisection.FindRoot(z => air.ImpactParameterM(radiusM, z) - impactM, lowestM - 1, air.TopM + 1, 1e-6, 100);

        // One step of Newton's from the root carries the root's derivatives.
        Knot there = air.At(altitudeM);
        Active excess = Excess(there.Log);
        double impactPerM = 1 + excess.Value * (1 + (radiusM + altitudeM) * there.SlopePerM.Value);
        return altitudeM + (excess * (radiusM + altitudeM) + (radiusM + altitudeM - impactM)) * (-1 / impactPerM);
    }

    private Active Outward(Active tangentM, int side)
    {
        RefractivityCurve Column(int away) => columns[_middle + side * Math.Min(away, _middle)];

        RayState ray = new(tangentM, 0, 0);
        int gap = 0;
        for (; gap * spacingM < PathM; gap++)
        {
            int steps = (int)Math.Ceiling(spacingM / LongestStepM(gap * spacingM));
            for (int step = 0; step < steps; step++)
            {
                ray = Step(ray, Column(gap), Column(gap + 1), (double)step / steps, 1.0 / steps);
                if (!(ray.Slope.Value > 0))
                {
                    return Active.Missing;
                }
            }
        }

        // Eyre's equation 4.18.
        return ray.BendingRad + Excess(Column(gap).At(ray.AltitudeM).Log) / ray.Slope;
    }

    private RayState Step(RayState ray, RefractivityCurve near, RefractivityCurve far, double share, double length)
    {
        double angleRad = length * spacingM / radiusM;
        RayState first = Rate(ray, near, far, share);
        RayState second = Rate(ray.Plus(angleRad / 2, first), near, far, share + length / 2);
        RayState third = Rate(ray.Plus(angleRad / 2, second), near, far, share + length / 2);
        RayState fourth = Rate(ray.Plus(angleRad, third), near, far, share + length);
        return ray.Plus(angleRad / 6, first.Plus(1, fourth)).Plus(angleRad / 3, second.Plus(1, third));
    }

    /// <summary>The change of the ray per radian of θ, at a share of the way from one column to the next.</summary>
    private RayState Rate(RayState ray, RefractivityCurve near, RefractivityCurve far, double share)
    {
        Knot behind = near.At(ray.AltitudeM), ahead = far == near ? behind : far.At(ray.AltitudeM);
        Active excess = Excess(Active.Lerp(behind.Log, ahead.Log, share));
        Active fromCentreM = radiusM + ray.AltitudeM;
        Active upward = fromCentreM * Active.Lerp(behind.SlopePerM, ahead.SlopePerM, share);
        Active along = Active.Mix(radiusM / spacingM, ahead.Log, -radiusM / spacingM, behind.Log);
        Active bending = excess / (1 + excess) * (ray.Slope * along - upward);
        return new RayState(fromCentreM * ray.Slope, (1 + ray.Slope * ray.Slope) * (1 - bending), bending);
    }

    /// <param name="AltitudeM">Above sea level.</param>
    /// <param name="Slope">The tangent of its angle over the local horizontal.</param>
    /// <param name="BendingRad">Since the tangent point.</param>
    private readonly record struct RayState(Active AltitudeM, Active Slope, Active BendingRad)
    {
        public RayState Plus(double weight, RayState other) => new(
            Active.Mix(1, AltitudeM, weight, other.AltitudeM),
            Active.Mix(1, Slope, weight, other.Slope),
            Active.Mix(1, BendingRad, weight, other.BendingRad));
    }
}
