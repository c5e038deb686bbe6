using Edge.Numerics;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Geometric optics ends in moist air because a sharp layer has made rays cross. Those rays were mixed with the last ones that
/// are used, and so the lowest levels lack part of that layer.
/// </summary>
internal static class CrossingRays
{
    /// <summary>At the lowest level, as a share of refractivity for each metre between levels. It fades over so many levels.</summary>
    private const double SharePerM = 4e-5;
    private const int Levels = 5;

    /// <summary>A layer a few hundred metres deep moves bending this many times as much as refractivity.</summary>
    private const double BendingInShares = 4;

    /// <summary>Widens the sigmas of a profile that ended so.</summary>
    public static void AllowFor(Profile profile)
    {
        LevelSeries refractivity = profile.Refractivity, bending = profile.Bending;
        double bottomM = profile.Ladder.HeightM(refractivity.Start);
        if ((profile.Flags & ProfileFlags.EndedByMultipath) == 0 || bottomM > QualityControl.CoreBottomM)
        {
            return;
        }

        double lowestShare = SharePerM * (profile.Ladder.HeightM(refractivity.Start + 1) - bottomM);
        for (int above = 0; above < Levels; above++)
        {
            double share = lowestShare * (Levels - above) / Levels;
            int level = refractivity.Start + above;
            Widen(refractivity.Sigmas, level, share * refractivity.Values[level]);
            Widen(profile.DryTemperatureSigmaK, level, share * profile.DryTemperatureK[level]);
            Widen(bending.Sigmas, bending.Start + above, BendingInShares * share * bending.Values[bending.Start + above]);
        }
    }

    private static void Widen(float[] sigmas, int level, double error) =>
        sigmas[level] = (float)Scalar.Sqrt(Scalar.Square(sigmas[level]) + error * error);
}
