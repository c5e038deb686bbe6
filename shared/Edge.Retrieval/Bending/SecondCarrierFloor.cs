using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Finds where the second carrier stops following the first although its phase still looks clean,
/// as when a tracking loop has lost the signal and coasts.
/// </summary>
internal static class SecondCarrierFloor
{
    /// <summary>The search starts here. Higher up, the ionosphere's own layers make the difference swing.</summary>
    private const double TopM = 55e3;

    /// <summary>The difference may stray from its running mean by this much, plus so many mean deviations.</summary>
    private const double AllowedRad = 4e-6;
    private const double AllowedInDeviations = 4;

    /// <summary>The depth of the running mean, and of the calm that shows that the carrier is still there.</summary>
    private const double MemoryM = 4e3;
    private const double CalmM = 3e3;

    /// <summary>A runaway starts before it shows.</summary>
    private const double MarginM = 1.5e3;

    /// <summary>Raises the series' start to the floor, and marks the far strays above it as missing.</summary>
    public static void Apply(GridSeries difference, ImpactGrid grid)
    {
        float[] values = difference.Values;
        int top = Scalar.Min(difference.End, grid.LevelOver(TopM));
        int memory = Scalar.Round(MemoryM / grid.StepM);
        int calmNeeded = Scalar.Round(CalmM / grid.StepM);
        if (top - difference.Start < 2 * memory)
        {
            return;
        }

        double mean = 0;
        for (int level = top - 2 * memory; level < top; level++)
        {
            mean += values[level] / (2.0 * memory);
        }

        double deviation = 0;
        for (int level = top - 2 * memory; level < top; level++)
        {
            deviation += Scalar.Abs(values[level] - mean) / (2.0 * memory);
        }

        // Going down, the ionosphere's difference only fades. It stays between what it is here and nothing.
        double slack = AllowedRad + AllowedInDeviations * deviation;
        double least = Scalar.Min(0, mean) - slack;
        double most = Scalar.Max(0, mean) + slack;
        int floor = top;
        int crossing = top;
        int calm = 0;
        bool wasAbove = false;
        for (int level = top - 1; level >= difference.Start; level--)
        {
            double value = values[level];
            double stray = value - mean;
            double size = stray < 0 ? -stray : stray;
            double allowed = AllowedInDeviations * deviation;
            if (size > AllowedRad + allowed || value < least || value > most)
            {
                // Noise in bending sums to nothing only while its peaks are left in, so a near stray is kept.
                bool far = size > AllowedRad + 2 * allowed || value < least - allowed || value > most + allowed;
                values[level] = far ? Scalar.Missing : values[level];
                calm = 0;
                continue;
            }

            // A runaway began no later than where the difference last crossed its mean.
            crossing = stray > 0 != wasAbove ? level : crossing;
            wasAbove = stray > 0;
            mean += stray / memory;
            deviation += (size - deviation) / (4 * memory);
            floor = ++calm >= calmNeeded ? crossing : floor;
        }

        if (calm < calmNeeded)
        {
            difference.Start = Scalar.Min(floor + Scalar.Round(MarginM / grid.StepM), difference.End);
        }
    }
}
