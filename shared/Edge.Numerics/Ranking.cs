namespace Edge.Numerics;

/// <summary>Order statistics of a few dozen numbers.</summary>
internal static class Ranking
{
    /// <summary>Sorts the first values in place. The median of none is zero.</summary>
    public static double Median(double[] values, int count)
    {
        for (int next = 1; next < count; next++)
        {
            double value = values[next];
            int at = next;
            for (; at > 0 && values[at - 1] > value; at--)
            {
                values[at] = values[at - 1];
            }

            values[at] = value;
        }

        return count == 0 ? 0 : 0.5 * (values[count / 2] + values[(count - 1) / 2]);
    }
}
