using System.Numerics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Screens;

namespace Edge.Simulation.Propagation;

/// <summary>
/// The field as a sum over all impact parameters that clear the sea, u = √(k / 2πi) ∫ A exp(ikΨ) da, where Ψ is the excess path
/// of <see cref="Ray"/>. Its stationary points are the rays, and it stays finite where they cross or meet the shadow.
/// </summary>
internal sealed class WaveField(GrazingPoint place, double surfaceImpactM, LinkPlane[] planes, LowAir? lowAir = null)
{
    // The sum ends, smoothly, many Fresnel zones above the highest ray.
    private const double HeadroomM = 10e3;

    /// <param name="model">The smooth signal that an open-loop receiver expects, about which the phase is unwrapped.</param>
    public CleanCarrier Propagate(BendingCurve curve, CleanCarrier model)
    {
        double wavenumberPerM = Math.Tau * model.FrequencyHz / Ellipsoid.LightSpeedMPerS;
        double highestM = place.CurvatureRadiusM + model.ImpactHeightM.Max() + HeadroomM;
        var field = new Complex[planes.Length];
        for (double centreM = surfaceImpactM; centreM < highestM; centreM += WaveSlab.HalfDepthM)
        {
            new WaveSlab(curve, wavenumberPerM, centreM, surfaceImpactM, lowAir).AddTo(field, planes);
        }

        double[] residualRad = [.. field.Zip(model.ExcessPhaseM, (u, modelM) => u.Phase - wavenumberPerM * modelM)];
        OpenLoop.Unwrap(residualRad, rising: model.ImpactHeightM[^1] > model.ImpactHeightM[0]);
        return model with
        {
            ExcessPhaseM = [.. model.ExcessPhaseM.Zip(residualRad, (modelM, rad) => modelM + rad / wavenumberPerM)],
            Amplitude = Array.ConvertAll(field, u => u.Magnitude),
            OpenLoopResidualRad = residualRad,
        };
    }
}
