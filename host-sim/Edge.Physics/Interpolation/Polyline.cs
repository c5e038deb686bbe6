namespace Edge.Physics.Interpolation;

/// <summary>Values at rising points, and between them. Beyond the ends it keeps the end values.</summary>
internal sealed record Polyline(double[] Points, double[] Values)
{
    public static Polyline Of<T>(IReadOnlyList<T> items, Func<T, double> point, Func<T, double> value) =>
        new([.. items.Select(point)], [.. items.Select(value)]);

    public bool Covers(double point) => point >= Points[0] && point <= Points[^1];

    public double Linear(double point)
    {
        (double lower, double upper, double share) = Around(point);
        return double.Lerp(lower, upper, share);
    }

    /// <summary>Linear where a value is not positive.</summary>
    public double Exponential(double point)
    {
        (double lower, double upper, double share) = Around(point);
        return lower > 0 && upper > 0 ? lower * Math.Pow(upper / lower, share) : double.Lerp(lower, upper, share);
    }

    private (double Lower, double Upper, double Share) Around(double point)
    {
        int found = Array.BinarySearch(Points, Math.Clamp(point, Points[0], Points[^1]));
        if (found >= 0)
        {
            return (Values[found], Values[found], 0);
        }

        int below = ~found - 1;
        return (Values[below], Values[below + 1], (point - Points[below]) / (Points[below + 1] - Points[below]));
    }
}
