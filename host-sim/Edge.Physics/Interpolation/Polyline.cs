namespace Edge.Physics.Interpolation;

/// <summary>Values at rising points, and between them. Beyond the ends it keeps the end values.</summary>
internal sealed record Polyline(double[] Points, double[] Values)
{
    public static Polyline Of<T>(IReadOnlyList<T> items, Func<T, double> point, Func<T, double> value) =>
        new([.. items.Select(point)], [.. items.Select(value)]);

    public bool Covers(double point) => point >= Points[0] && point <= Points[^1];

    public double Linear(double point)
    {
        Bracket at = Around(point);
        return at.Linear(Values[at.Below], Values[at.Above]);
    }

    /// <inheritdoc cref="Bracket.Exponential"/>
    public double Exponential(double point)
    {
        Bracket at = Around(point);
        return at.Exponential(Values[at.Below], Values[at.Above]);
    }

    private Bracket Around(double point) => Bracket.Around(Points, Math.Clamp(point, Points[0], Points[^1]));
}
