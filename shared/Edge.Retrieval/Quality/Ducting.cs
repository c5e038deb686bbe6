using Edge.Numerics;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Where refractivity falls by more than 157 a kilometre, rays are trapped, and the Abel integral gives too little at every
/// level below. Wave optics sees the duct's edge. The integral cannot show so steep a fall, so one that comes near is a sign too.
/// </summary>
internal static class Ducting
{
    private const double SteepestPerM = 0.12;
    private const double TopM = 6e3;

    /// <summary>
    /// The usual shortfall at a duct's base, as a share of refractivity. Beneath, it fades as the root of the depth.
    /// </summary>
    private const double Shortfall = 0.035;
    private const double DuctDepthM = 300;

    /// <summary>Sigmas are coded at every fifth level, so the widening begins as far above.</summary>
    private const int LeadLevels = 4;

    /// <summary>Notes the top of the highest likely duct, and widens the sigmas under it.</summary>
    /// <param name="profile">With its sigmas.</param>
    /// <param name="edgeImpactM">Where wave optics found a duct, or <see cref="Scalar.Missing"/>.</param>
    public static ProfileFlags Check(Profile profile, double edgeImpactM)
    {
        LevelSeries refractivity = profile.Refractivity;
        int top = FindTop(profile, edgeImpactM);
        profile.Diagnostics.DuctHeightM = top < 0 ? 0 : profile.Ladder.HeightM(top);
        for (int level = refractivity.Start; top >= 0 && level <= top + LeadLevels; level++)
        {
            double depthM = profile.Diagnostics.DuctHeightM - profile.Ladder.HeightM(level);
            double share = Shortfall * Scalar.Sqrt(DuctDepthM / Scalar.Max(DuctDepthM, depthM));
            refractivity.Sigmas[level] = (float)Scalar.Max(refractivity.Sigmas[level], share * refractivity.Values[level]);
            profile.DryTemperatureSigmaK[level] =
                (float)Scalar.Max(profile.DryTemperatureSigmaK[level], share * profile.DryTemperatureK[level]);
        }

        return top < 0 ? ProfileFlags.None : ProfileFlags.LikelyDucting;
    }

    /// <returns>The level just over the duct, or −1.</returns>
    private static int FindTop(Profile profile, double edgeImpactM)
    {
        float[] values = profile.Refractivity.Values;
        for (int level = profile.Ladder.LevelOver(TopM); level >= profile.Refractivity.Start; level--)
        {
            double heightM = profile.Ladder.HeightM(level);
            bool steep = (double)values[level] - values[level + 1] > SteepestPerM * (profile.Ladder.HeightM(level + 1) - heightM);
            double impactM = heightM + DryAir.IndexPerNUnit * values[level] * profile.Place.RadiusOfCurvatureM;
            if (steep || (edgeImpactM != Scalar.Missing && (impactM < edgeImpactM || level == profile.Refractivity.Start)))
            {
                return level + 1;
            }
        }

        return -1;
    }
}
