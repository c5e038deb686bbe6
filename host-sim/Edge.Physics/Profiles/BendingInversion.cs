using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Physics.Profiles;

/// <summary>
/// Refractivity for a profile that came with bending alone, by the Abel transform. Above the observed rays the climatology's
/// bending is used, scaled to meet them.
/// </summary>
/// <param name="Levels">Rising, to the top of the climatology. None if the bending is too little to invert.</param>
/// <param name="TrustedTopM">Above this altitude the climatology makes up more than a tenth of the refractivity.</param>
internal sealed record BendingInversion(IReadOnlyList<RefractivityLevel> Levels, double TrustedTopM)
{
    // Higher rays are mostly noise, and what is left of the ionosphere.
    private const double HighestRayM = 50e3;
    private const double MatchedDepthM = 10e3;
    private const double ClosestRaysM = 50;
    private const double WidestGapM = 2.5e3;

    private static readonly Climatology Climate = new();

    public static BendingInversion Of(ObservedProfile profile)
    {
        double radiusM = (profile.RadiusOfCurvatureM ?? double.NaN) + (profile.UndulationM ?? 0);
        List<BentRay> rays =
            LongestUnbrokenRun(profile.Bending.Where(ray => ray.ImpactParameterM - radiusM is > 0 and <= HighestRayM));
        if (rays.Count == 0 || rays[^1].ImpactM - rays[0].ImpactM <= MatchedDepthM)
        {
            return new([], double.NaN);
        }

        double topM = rays[^1].ImpactM;
        AirColumn air = Climate.At(profile.Place ?? new GeoPoint(Gravity.UsualLatitudeDeg, 0), profile.TimeUtc, Reach.Unlimited);
        double UsualRad(double impactM) => ExponentialBendingRad(air, impactM - radiusM, impactM);
        double scale = rays.Where(ray => ray.ImpactM >= topM - MatchedDepthM).Average(ray => ray.BendingRad / UsualRad(ray.ImpactM));
        for (double impactM = topM + 500; impactM - radiusM < air.TopM - MatchedDepthM; impactM += 500)
        {
            rays.Add(new BentRay(impactM, Math.Max(0, scale) * UsualRad(impactM)));
        }

        IEnumerable<RefractivityLevel> levels = rays.Select((ray, tangent) =>
        {
            double index = Math.Exp(LogIndex(rays, tangent));
            return new RefractivityLevel(ray.ImpactM / index - radiusM, 1e6 * (index - 1), double.NaN);
        });

        // The profile sorts the levels, and leaves out those that noise has made negative.
        return new((profile with { Levels = [.. levels] }).Levels, topM - radiusM - MatchedDepthM);
    }

    private static List<BentRay> LongestUnbrokenRun(IEnumerable<BendingLevel> bending)
    {
        List<List<BentRay>> runs = [];
        foreach (BendingLevel ray in bending)
        {
            double stepM = runs.Count == 0 ? double.PositiveInfinity : ray.ImpactParameterM - runs[^1][^1].ImpactM;
            if (stepM > WidestGapM)
            {
                runs.Add([]);
            }

            if (stepM >= ClosestRaysM)
            {
                runs[^1].Add(new BentRay(ray.ImpactParameterM, ray.BendingRad));
            }
        }

        return runs.MaxBy(run => run[^1].ImpactM - run[0].ImpactM) ?? [];
    }

    /// <summary>α = 10⁻⁶·N·√(2πa/H), with the scale height of the air just above, where the ray is bent.</summary>
    private static double ExponentialBendingRad(AirColumn air, double altitudeM, double impactM)
    {
        const double SpanM = 4e3;
        double refractivity = air.At(altitudeM).Refractivity;
        double scaleHeightM = SpanM / Math.Log(refractivity / air.At(altitudeM + SpanM).Refractivity);
        return 1e-6 * refractivity * Math.Sqrt(2 * Math.PI * impactM / scaleHeightM);
    }

    /// <summary>ln n(x) = 1/π ∫ α(a) da / √(a² − x²), which is exact for bending that is linear between the rays.</summary>
    private static double LogIndex(List<BentRay> rays, int tangent)
    {
        double tangentM = rays[tangent].ImpactM;
        (double sum, double rootBelowM, double arcBelow) = (0, 0, 0);
        for (int i = tangent + 1; i < rays.Count; i++)
        {
            (BentRay below, BentRay above) = (rays[i - 1], rays[i]);
            double rootM = Math.Sqrt((above.ImpactM - tangentM) * (above.ImpactM + tangentM));
            double arc = Math.Log((above.ImpactM + rootM) / tangentM);
            double slope = (above.BendingRad - below.BendingRad) / (above.ImpactM - below.ImpactM);
            sum += (below.BendingRad - slope * below.ImpactM) * (arc - arcBelow) + slope * (rootM - rootBelowM);
            (rootBelowM, arcBelow) = (rootM, arc);
        }

        return sum / Math.PI;
    }

    private readonly record struct BentRay(double ImpactM, double BendingRad);
}
