namespace Edge.Physics.Profiles;

/// <summary>A range of altitudes above sea level, both ends included.</summary>
internal sealed record HeightBand(double BottomM, double TopM)
{
    public static HeightBand Low { get; } = new(1e3, 8e3);

    public static HeightBand Core { get; } = new(8e3, 25e3);

    public static HeightBand High { get; } = new(25e3, 35e3);

    /// <summary>The bands in which accuracy is stated, from the ground up.</summary>
    public static IReadOnlyList<HeightBand> Standard { get; } = [Low, Core, High];

    public override string ToString() => FormattableString.Invariant($"{BottomM / 1e3:0.#}–{TopM / 1e3:0.#} km");
}
