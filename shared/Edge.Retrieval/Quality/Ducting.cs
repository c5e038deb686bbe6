using Edge.Numerics;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Where refractivity falls by more than 157 a kilometre, rays are trapped, and the Abel integral gives too little at every
/// level below. It cannot show so steep a fall itself, so one that comes near is the sign.
/// </summary>
internal static class Ducting
{
    private const double SteepestPerM = 0.12;
    private const double TopM = 6e3;

    /// <summary>The usual shortfall under a duct, as a share of refractivity.</summary>
    private const double Shortfall = 0.02;

    /// <summary>Widens the sigmas under the highest likely duct.</summary>
    public static ProfileFlags Check(Profile profile)
    {
        LevelSeries refractivity = profile.Refractivity;
        bool below = false;
        for (int level = profile.Ladder.LevelOver(TopM); level >= refractivity.Start; level--)
        {
            double depthM = profile.Ladder.HeightM(level + 1) - profile.Ladder.HeightM(level);
            below |= (double)refractivity.Values[level] - refractivity.Values[level + 1] > SteepestPerM * depthM;
            if (below)
            {
                refractivity.Sigmas[level] = (float)Scalar.Max(refractivity.Sigmas[level], Shortfall * refractivity.Values[level]);
                profile.DryTemperatureSigmaK[level] =
                    (float)Scalar.Max(profile.DryTemperatureSigmaK[level], Shortfall * profile.DryTemperatureK[level]);
            }
        }

        return below ? ProfileFlags.LikelyDucting : ProfileFlags.None;
    }
}
