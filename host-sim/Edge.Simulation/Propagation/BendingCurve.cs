using MathNet.Numerics.Interpolation;

namespace Edge.Simulation.Propagation;

/// <summary>
/// Bending angle against impact parameter. Slope and integral come from one spline, so phase, Doppler and amplitude agree
/// exactly. Below the table it goes on as a straight line, which gives the receiver a smooth model to follow in the shadow.
/// </summary>
internal sealed class BendingCurve(double[] impactM, double[] bendingRad)
{
    private readonly CubicSpline spline = CubicSpline.InterpolateNaturalSorted(impactM, bendingRad);
    private readonly double lowestM = impactM[0];
    private readonly double highestM = impactM[^1];

    public double BendingRad(double impactM) => impactM >= lowestM
        ? spline.Interpolate(impactM)
        : spline.Interpolate(lowestM) + (impactM - lowestM) * spline.Differentiate(lowestM);

    public double SlopeRadPerM(double impactM) => spline.Differentiate(Math.Max(impactM, lowestM));

    /// <summary>The integral of bending from this impact parameter up.</summary>
    public double IntegralAboveM(double impactM) => impactM >= lowestM
        ? spline.Integrate(impactM, highestM)
        : spline.Integrate(lowestM, highestM) + (lowestM - impactM) * BendingRad((impactM + lowestM) / 2);
}
