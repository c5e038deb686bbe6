namespace Edge.Physics.Interpolation;

/// <summary>The indices on both sides of a point, and its share of the way between. On a listed point they are the same.</summary>
internal readonly record struct Bracket(int Below, int Above, double Share)
{
    /// <summary>The point must lie within the list.</summary>
    public static Bracket Around(ReadOnlySpan<double> rising, double point)
    {
        int below = Bisection.Floor(rising, point);
        int above = rising[below] == point ? below : below + 1;
        return Between(below, above, rising[below], rising[above], point);
    }

    public static Bracket Between(int below, int above, double lowerPoint, double upperPoint, double point) =>
        new(below, above, above == below ? 0 : (point - lowerPoint) / (upperPoint - lowerPoint));

    public double Linear(double lower, double upper) => double.Lerp(lower, upper, Share);

    /// <summary>Linear where a value is not positive.</summary>
    public double Exponential(double lower, double upper) =>
        lower > 0 && upper > 0 ? lower * Math.Pow(upper / lower, Share) : Linear(lower, upper);
}
