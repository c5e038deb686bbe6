using Edge.Physics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using MathNet.Numerics;

namespace Edge.Simulation.Propagation;

/// <summary>Follows the one ray that joins the satellites through atmosphere and ionosphere.</summary>
internal sealed class GeometricOptics(GrazingPoint place, double[] levelsM, Func<double, double> refractivity, Ionosphere ionosphere)
{
    private const double FadeDepthM = 40;
    private const double ToleranceM = 1e-4;
    private const int MostNewtonSteps = 30;

    // Rays that crowd more than this are close to a caustic, where geometric optics fails.
    private const double StrongestFocusing = 4;

    // A duct starts at −157 N/km, and bending grows without bound on the way there.
    private const double SteepestNPerKm = -150;

    private readonly double[] radiiM = Array.ConvertAll(levelsM, z => place.SeaLevelRadiusM + z);
    private readonly double[] neutral = Generate.Map(levelsM, refractivity);

    public GeometricOptics(GrazingPoint place, double[] levelsM, SimulatedAir atmosphere, Ionosphere ionosphere)
        : this(place, levelsM, atmosphere.Refractivity, ionosphere)
    {
    }

    /// <summary>The impact parameter of the ray that touches the sea.</summary>
    public double SurfaceImpactM { get; } = place.SeaLevelRadiusM * (1 + 1e-6 * refractivity(0));

    public BendingCurve NeutralBending()
    {
        (double[] impactM, double[] bendingRad) = ForwardAbel.Transform(radiiM, neutral);
        return new(impactM, bendingRad);
    }

    /// <summary>In a duct some heights are the lowest point of no ray, and bending does not describe the field.</summary>
    public void RefuseDucts()
    {
        for (int i = 1; i < levelsM.Length; i++)
        {
            double gradientNPerKm = 1e3 * (neutral[i] - neutral[i - 1]) / (levelsM[i] - levelsM[i - 1]);
            if (gradientNPerKm < SteepestNPerKm)
            {
                throw new InputException(
                    $"refractivity falls by more than {-SteepestNPerKm} N/km at altitude {levelsM[i]:F0} m: "
                    + "ducts are not simulated unless Propagation is Screens");
            }
        }
    }

    public CleanCarrier Propagate(double frequencyHz, LinkPlane[] planes)
    {
        BendingCurve curve = TotalBending(frequencyHz);
        int count = planes.Length;
        var carrier = new CleanCarrier(frequencyHz, new double[count], new double[count], new double[count]);

        // From the top down, where the straight line is a good first guess and each ray is one for the next.
        bool rising = planes[^1].StraightImpactM > planes[0].StraightImpactM;
        double impactM = Math.Max(planes[rising ? ^1 : 0].StraightImpactM, SurfaceImpactM);
        for (int k = 0; k < count; k++)
        {
            int i = rising ? count - 1 - k : k;
            Ray ray = Aim(curve, planes[i], impactM);
            impactM = ray.ImpactM;
            carrier.ExcessPhaseM[i] = ray.ExcessPathM;
            carrier.Amplitude[i] = Math.Sqrt(ray.Focusing) * Smooth.Step((impactM - SurfaceImpactM) / FadeDepthM);
            carrier.ImpactHeightM[i] = impactM - place.CurvatureRadiusM;
        }

        return carrier;
    }

    /// <summary>The transform of the summed index, not a sum of transforms: they differ by the second-order (kappa) term.</summary>
    public BendingCurve TotalBending(double frequencyHz)
    {
        double[] total = Generate.Map2(levelsM, neutral, (z, n) => n + ionosphere.Refractivity(z, frequencyHz));
        (double[] impactM, double[] bendingRad) = ForwardAbel.Transform(radiiM, total);
        double[] rippleRad = Array.ConvertAll(impactM, a => ionosphere.RippleBendingRad(a - place.SeaLevelRadiusM, frequencyHz));
        return new(impactM, Generate.Map2(bendingRad, rippleRad, (layers, ripple) => layers + ripple));
    }

    private Ray Aim(BendingCurve curve, LinkPlane plane, double impactM)
    {
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            var ray = new Ray(curve, plane, impactM);
            if (ray.Focusing is not (> 0 and < StrongestFocusing))
            {
                break;
            }

            double correctionM = ray.MissRad / ray.SpreadRadPerM;
            if (Math.Abs(correctionM) < ToleranceM)
            {
                return ray;
            }

            impactM += correctionM;
        }

        throw new InputException(
            $"rays cross near impact height {impactM - place.CurvatureRadiusM:F0} m, where geometric optics fails");
    }
}
