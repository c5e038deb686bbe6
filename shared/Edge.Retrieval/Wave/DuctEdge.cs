using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Wave;

/// <summary>
/// Finds a duct in the transformed signal. All the heights in a duct share one impact parameter, so bending leaps there, and
/// peaks without bound just beneath. A thick layer bends as much but over a hundred metres, and turbulence gives spikes with no step.
/// </summary>
internal static class DuctEdge
{
    /// <summary>Under this impact height there can be enough vapour for a duct.</summary>
    private const double TopM = 7e3;

    /// <summary>
    /// The step between the means of so many levels each side. A layer that takes ΔN off refractivity over a depth d bends by
    /// about 10⁻⁶ ΔN √(2R / d) more, so this is 25 N-units over 150 m: the least duct that is deep enough to trap the carrier.
    /// </summary>
    private const double LeastStepRad = 0.007;
    private const int StepLevels = 3;

    /// <summary>
    /// The leap between fine bands, 47 m apart. A layer of 125 N-units/km gives about 0.012 rad, and a duct 0.02 or more,
    /// as far as the record reaches.
    /// </summary>
    private const double LeastLeapRad = 0.0165;
    private const int BandsPerLevel = 4;

    /// <returns>The impact height of the highest, or <see cref="Scalar.Missing"/>.</returns>
    public static double Find(CanonicalTransform transform, ImpactGrid grid, float[] bendingRad, int start)
    {
        for (int level = grid.LevelOver(TopM); level > start; level--)
        {
            int below = Scalar.Min(StepLevels, level - start);
            double stepRad = 0;
            for (int apart = 1; apart <= StepLevels; apart++)
            {
                stepRad += apart <= below ? bendingRad[level - apart] / (double)below : 0;
                stepRad -= bendingRad[level + apart] / (double)StepLevels;
            }

            if (stepRad > LeastStepRad && Leaps(transform, grid.HeightM(level), grid.StepM / BandsPerLevel))
            {
                return grid.HeightM(level);
            }
        }

        return Scalar.Missing;
    }

    /// <summary>Whether bending leaps onto any fine band of a level from the third above.</summary>
    private static bool Leaps(CanonicalTransform transform, double levelM, double bandM)
    {
        double above1 = Scalar.Missing, above2 = Scalar.Missing, above3 = Scalar.Missing;
        for (int band = BandsPerLevel; band >= -BandsPerLevel / 2; band--)
        {
            transform.Measure(levelM + band * bandM, levelM + (band + 1) * bandM);
            if (transform.BendingRad - above3 > LeastLeapRad)
            {
                return true;
            }

            above3 = above2;
            above2 = above1;
            above1 = transform.BendingRad;
        }

        return false;
    }
}
