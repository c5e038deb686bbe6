using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Finds where the second carrier stops following the first although its phase still looks clean,
/// as when a tracking loop has lost the signal and coasts.
/// </summary>
/// <remarks>The test and its thresholds are empirical, and no paper gives them.</remarks>
internal static class SecondCarrierFloor
{
    /// <summary>The search starts here. Higher up, the ionosphere's own layers make the difference swing.</summary>
    private const double TopM = 55e3;

    /// <summary>The difference may stray from its running mean by this much, plus so many mean deviations.</summary>
    private const double AllowedRad = 4e-6;
    private const double AllowedInDeviations = 4;

    /// <summary>Scintillation's swings grow on the way down, as there is less smoothing.</summary>
    private const double ScintillationInDeviations = 2 * AllowedInDeviations;

    /// <summary>The depth of the running mean, and of the calm that shows that the carrier is still there.</summary>
    private const double MemoryM = 4e3;
    private const double CalmM = 3e3;

    /// <summary>The first mean is over so many memories. The deviation forgets slowly, lest a runaway widen it.</summary>
    private const int SeedInMemories = 2;
    private const int DeviationInMemories = 4;

    /// <summary>A stray is far, and is dropped, at this many times the deviations that are allowed.</summary>
    private const double FarInAllowances = 2;

    /// <summary>A runaway starts before it shows.</summary>
    private const double MarginM = 1.5e3;

    /// <summary>Raises the series' start to the floor, and marks the far strays above it as missing.</summary>
    public static void Apply(GridSeries difference, ImpactGrid grid, bool scintillates)
    {
        double deviations = scintillates ? ScintillationInDeviations : AllowedInDeviations;
        float[] differenceRad = difference.Values;
        int top = Scalar.Min(difference.End, grid.LevelOver(TopM));
        int memory = Scalar.Round(MemoryM / grid.StepM);
        int calmNeeded = Scalar.Round(CalmM / grid.StepM);
        int seedLevels = SeedInMemories * memory;
        if (top - difference.Start < seedLevels)
        {
            return;
        }

        double meanRad = 0;
        for (int level = top - seedLevels; level < top; level++)
        {
            meanRad += differenceRad[level] / (double)seedLevels;
        }

        double deviationRad = 0;
        for (int level = top - seedLevels; level < top; level++)
        {
            deviationRad += Scalar.Abs(differenceRad[level] - meanRad) / seedLevels;
        }

        // Going down, the ionosphere's difference only fades. It stays between what it is here and nothing.
        double slackRad = AllowedRad + deviations * deviationRad;
        double leastRad = Scalar.Min(0, meanRad) - slackRad;
        double mostRad = Scalar.Max(0, meanRad) + slackRad;
        int floor = top;
        int crossing = top;
        int calm = 0;
        bool wasAbove = false;
        for (int level = top - 1; level >= difference.Start; level--)
        {
            double valueRad = differenceRad[level];
            double strayRad = valueRad - meanRad;
            double sizeRad = strayRad < 0 ? -strayRad : strayRad;
            double scatterRad = deviations * deviationRad;
            if (sizeRad > AllowedRad + scatterRad || valueRad < leastRad || valueRad > mostRad)
            {
                // Noise in bending sums to nothing only while its peaks are left in, so a near stray is kept.
                bool far = sizeRad > AllowedRad + FarInAllowances * scatterRad
                    || valueRad < leastRad - scatterRad || valueRad > mostRad + scatterRad;
                differenceRad[level] = far ? Scalar.Missing : differenceRad[level];
                calm = 0;
                continue;
            }

            // A runaway began no later than where the difference last crossed its mean.
            crossing = strayRad > 0 != wasAbove ? level : crossing;
            wasAbove = strayRad > 0;
            meanRad += strayRad / memory;
            deviationRad += (sizeRad - deviationRad) / (DeviationInMemories * memory);
            floor = ++calm >= calmNeeded ? crossing : floor;
        }

        if (calm < calmNeeded)
        {
            difference.Start = Scalar.Min(floor + Scalar.Round(MarginM / grid.StepM), difference.End);
        }
    }
}
