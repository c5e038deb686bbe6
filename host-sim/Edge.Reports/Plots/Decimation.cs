namespace Edge.Reports.Plots;

/// <summary>Shortens a series to what a chart can show, and keeps what a reader looks for: spikes and gaps.</summary>
internal static class Decimation
{
    private const int Buckets = 300;

    /// <summary>The rising indices of both ends and, from each run of samples, the least, the greatest and a missing one.</summary>
    public static IEnumerable<int> Keep(double[] values)
    {
        if (values.Length <= 2 * Buckets)
        {
            return Enumerable.Range(0, values.Length);
        }

        List<int> kept = [0, values.Length - 1];
        int runLength = (values.Length + Buckets - 1) / Buckets;
        for (int start = 0; start < values.Length; start += runLength)
        {
            int least = -1, greatest = -1, missing = -1;
            for (int index = start; index < Math.Min(start + runLength, values.Length); index++)
            {
                if (!double.IsFinite(values[index]))
                {
                    missing = index;
                    continue;
                }

                least = least < 0 || values[index] < values[least] ? index : least;
                greatest = greatest < 0 || values[index] > values[greatest] ? index : greatest;
            }

            kept.AddRange(least, greatest, missing);
        }

        return kept.Where(index => index >= 0).Distinct().Order();
    }
}
