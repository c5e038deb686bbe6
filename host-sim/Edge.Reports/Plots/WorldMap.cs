namespace Edge.Reports.Plots;

/// <summary>The globe in an equal-area projection, so that an even spread of soundings looks even.</summary>
internal static class WorldMap
{
    private static readonly (string Name, double LatitudeDeg)[] Parallels =
    [
        ("Arctic Circle", 66.56), ("Tropic of Cancer", 23.44), ("Equator", 0),
        ("Tropic of Capricorn", -23.44), ("Antarctic Circle", -66.56),
    ];

    // In place of coastlines: each name lies over the middle of its land or sea.
    private static readonly (string Name, double LatitudeDeg, double LongitudeDeg)[] Regions =
    [
        ("NORTH AMERICA", 44, -102), ("SOUTH AMERICA", -12, -58), ("EUROPE", 51, 18), ("AFRICA", 9, 20), ("ASIA", 45, 92),
        ("AUSTRALIA", -26.5, 134), ("ANTARCTICA", -78, 45),
    ];

    /// <summary>Equal Earth (Šavrič, Patterson and Jenny, 2018), on a sphere of radius 1.</summary>
    public static Point Project(double latitudeDeg, double longitudeDeg)
    {
        const double A1 = 1.340264, A2 = -0.081106, A3 = 0.000893, A4 = 0.003796;
        double m = Math.Sqrt(3) / 2;
        double theta = Math.Asin(m * Math.Sin(double.DegreesToRadians(latitudeDeg)));
        double square = theta * theta;
        double sixth = square * square * square;
        double slope = A1 + 3 * A2 * square + sixth * (7 * A3 + 9 * A4 * square);
        return new Point(
            double.DegreesToRadians(longitudeDeg) * Math.Cos(theta) / (m * slope),
            theta * (A1 + A2 * square + sixth * (A3 + A4 * square)));
    }

    /// <param name="marks">Their points from <see cref="Project"/>.</param>
    public static Chart Of(IEnumerable<Mark> marks)
    {
        Point[] outline = [.. Meridian(-180), .. Enumerable.Reverse(Meridian(180)), Project(-90, -180)];
        Mark[] globe =
        [
            new Area("", Palette.Grey, outline, 0.07),
            .. Steps(-150, 150, 30).Select(longitudeDeg => new Line("", Palette.Grid, Meridian(longitudeDeg), 0.8f)),
            .. Steps(-60, 60, 30).Select(latitudeDeg => new Line("", Palette.Grid, Parallel(latitudeDeg), 0.8f)),
            .. Parallels.Select(parallel => new Line("", Palette.Grey, Parallel(parallel.LatitudeDeg), 0.5f)),
            new Line("", Palette.Grey, outline, 1),
        ];
        return new Chart(Axis.Bare(-3, 3), Axis.Bare(-1.43, 1.35), [.. globe, .. marks])
        {
            Width = 1100,
            Height = 513,
            Annotations = [.. Names()],
        };
    }

    private static IEnumerable<Annotation> Names() =>
    [
        .. Steps(-60, 60, 30).Select(latitudeDeg =>
            new Annotation(Shift(Project(latitudeDeg, -180), -0.06, 0), Degrees(latitudeDeg, 'S', 'N'), "end", "tick")),
        .. Steps(-180, 180, 60).Select(longitudeDeg =>
            new Annotation(Shift(Project(-90, longitudeDeg), 0, -0.07), Degrees(longitudeDeg, 'W', 'E'), Style: "tick")),
        .. Parallels.Select(parallel => new Annotation(Shift(Project(parallel.LatitudeDeg, -150), 0.03, 0.04), parallel.Name)),
        .. Regions.Select(region => new Annotation(Project(region.LatitudeDeg, region.LongitudeDeg), region.Name, Style: "region")),
    ];

    private static string Degrees(int angleDeg, char negative, char positive) =>
        FormattableString.Invariant(
            $"{Math.Abs(angleDeg)}°{(angleDeg % 180 == 0 ? "" : angleDeg < 0 ? $" {negative}" : $" {positive}")}");

    private static Point Shift(Point point, double right, double up) => new(point.X + right, point.Y + up);

    private static Point[] Meridian(double longitudeDeg) =>
        [.. Steps(-90, 90, 3).Select(latitudeDeg => Project(latitudeDeg, longitudeDeg))];

    private static Point[] Parallel(double latitudeDeg) => [Project(latitudeDeg, -180), Project(latitudeDeg, 180)];

    private static IEnumerable<int> Steps(int first, int last, int step) =>
        Enumerable.Range(0, (last - first) / step + 1).Select(index => first + index * step);
}
