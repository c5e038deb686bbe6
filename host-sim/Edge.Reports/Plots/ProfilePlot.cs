namespace Edge.Reports.Plots;

/// <summary>The parts of a chart of some quantity against height, which runs upward in kilometres.</summary>
internal static class ProfilePlot
{
    /// <summary>From the ground up, so that charts side by side share their levels.</summary>
    public static Axis HeightAxis(string name, double topM) => Axis.Linear($"{name} (km)", [0, Math.Max(1, Math.Round(topM / 1e3))]);

    public static Line Curve(string name, string colour, IReadOnlyList<ProfilePoint> levels, float width = 1.5f) => new(
        name,
        colour,
        [.. Decimation.Keep([.. levels.Select(level => level.Value)]).Select(index => At(levels[index], 0))],
        width);

    /// <summary>One sigma to each side of the values.</summary>
    public static Area Band(string name, string colour, IReadOnlyList<ProfilePoint> levels)
    {
        ProfilePoint[] kept = [.. Decimation.Keep([.. levels.Select(level => level.Sigma)]).Select(index => levels[index])];
        return new Area(
            name, colour, [.. kept.Select(level => At(level, -1)), .. Enumerable.Reverse(kept).Select(level => At(level, 1))]);
    }

    public static Line ZeroLine { get; } = new("", Palette.Grey, [new(0, double.MinValue), new(0, double.MaxValue)], 1);

    /// <summary>Both edges of the band, for an axis to hold.</summary>
    public static IEnumerable<double> Reach(IEnumerable<ProfilePoint> levels) =>
        levels.SelectMany(level => new[] { level.Value - level.Sigma, level.Value + level.Sigma });

    private static Point At(ProfilePoint level, int sigmas) =>
        new(sigmas == 0 ? level.Value : level.Value + sigmas * level.Sigma, level.HeightM / 1e3);
}

internal readonly record struct ProfilePoint(double HeightM, double Value, double Sigma = 0);
