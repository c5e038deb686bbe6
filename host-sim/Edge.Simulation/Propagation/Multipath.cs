using Edge.Simulation.Geometry;

namespace Edge.Simulation.Propagation;

/// <summary>Finds where a retrieval that assumes one ray stops being right.</summary>
internal static class Multipath
{
    private const double StepM = 5;
    private const double CeilingM = 60e3;

    /// <summary>The highest impact parameter whose ray arrives together with another, or null if none does.</summary>
    /// <param name="plane">Any of the event's: only the satellites' radii matter, and those little.</param>
    public static double? TopImpactM(BendingCurve curve, LinkPlane plane, double surfaceImpactM)
    {
        double? topM = null;
        double earliestBelowRad = double.PositiveInfinity;
        for (double impactM = surfaceImpactM; impactM < surfaceImpactM + CeilingM; impactM += StepM)
        {
            // In a setting event a lone ray arrives before all those below it.
            double arrivalRad = new Ray(curve, plane, impactM).MissRad;
            topM = arrivalRad >= earliestBelowRad ? impactM : topM;
            earliestBelowRad = Math.Min(earliestBelowRad, arrivalRad);
        }

        return topM;
    }
}
