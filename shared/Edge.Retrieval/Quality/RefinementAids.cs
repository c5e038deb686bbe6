using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Quality;

/// <summary>What a retrieval knew, beyond its profile, that the ground needs to correct that profile for precise orbits.</summary>
internal sealed class RefinementAids
{
    /// <summary>The bending above the profile is kept as means over blocks, up to the top of self-calibration.</summary>
    public const double BottomM = 60e3;
    public const double BlockM = 5e3;
    public const int MostBlocks = 9;

    /// <summary>Knots at which the sigmas are compared, from the ellipsoid to the profile's top.</summary>
    public const double KnotStepM = 5e3;
    public const int Knots = 13;

    /// <summary>Refractivity, dry temperature and bending.</summary>
    public const int Quantities = 3;

    public readonly double[] BlockBendingRad = new double[MostBlocks];
    public int Blocks;

    /// <summary>
    /// For each quantity and knot, the sigma with precise orbits and clocks over the sigma that is stated. The ground could
    /// not find it by subtraction: the stated sigma is coded to 2 %, and is mostly the clocks'.
    /// </summary>
    public readonly double[] PreciseShares = new double[Quantities * Knots];

    public static float[] SigmasOf(Profile profile, int quantity) =>
        quantity == 0 ? profile.Refractivity.Sigmas : quantity == 1 ? profile.DryTemperatureSigmaK : profile.Bending.Sigmas;

    public static LevelSeries LevelsOf(Profile profile, int quantity) => quantity < 2 ? profile.Refractivity : profile.Bending;

    public void AverageBending(ImpactGrid grid, GridSeries bending)
    {
        for (Blocks = 0; Blocks < MostBlocks && grid.LevelOver(BottomM + (Blocks + 1) * BlockM) <= bending.End; Blocks++)
        {
            int start = grid.LevelOver(BottomM + Blocks * BlockM), end = grid.LevelOver(BottomM + (Blocks + 1) * BlockM);
            double sumRad = 0;
            for (int level = start; level < end; level++)
            {
                sumRad += bending.Values[level];
            }

            BlockBendingRad[Blocks] = sumRad / (end - start);
        }
    }

    /// <summary>Call it with the precise sigmas in the profile, and then with the stated ones.</summary>
    public void NoteSigmas(Profile profile, bool arePrecise)
    {
        for (int i = 0; i < PreciseShares.Length; i++)
        {
            LevelSeries levels = LevelsOf(profile, i / Knots);
            int level = Scalar.Clamp(profile.Ladder.LevelOver(i % Knots * KnotStepM), levels.Start, levels.End - 1);
            double sigma = SigmasOf(profile, i / Knots)[level];
            PreciseShares[i] = arePrecise ? sigma : Scalar.Ratio(PreciseShares[i], sigma);
        }
    }
}
