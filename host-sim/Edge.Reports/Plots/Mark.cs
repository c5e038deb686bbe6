namespace Edge.Reports.Plots;

/// <summary>Something drawn on a chart, in the units of its axes.</summary>
/// <param name="Name">Its entry in the key; empty for none.</param>
/// <param name="Colour">From <see cref="Palette"/>.</param>
/// <param name="Points">A point with a NaN breaks a line, and is otherwise passed over.</param>
internal abstract record Mark(string Name, string Colour, IReadOnlyList<Point> Points);

internal sealed record Line(string Name, string Colour, IReadOnlyList<Point> Points, float Width = 1.5f) : Mark(Name, Colour, Points);

/// <summary>The inside of a closed outline, lightly filled.</summary>
internal sealed record Area(string Name, string Colour, IReadOnlyList<Point> Points, double Opacity = 0.22)
    : Mark(Name, Colour, Points);

internal sealed record Triangles(string Name, string Colour, IReadOnlyList<Point> Points, bool Up, bool Filled, float Size)
    : Mark(Name, Colour, Points);

internal readonly record struct Point(double X, double Y);

/// <param name="At">In the units of the axes.</param>
/// <param name="Text">Plain text.</param>
/// <param name="Anchor">As in SVG: start, middle or end.</param>
/// <param name="Style">A class in page.css.</param>
internal sealed record Annotation(Point At, string Text, string Anchor = "middle", string Style = "remark");

/// <summary>Blue, orange and vermilion are Okabe and Ito's, which stay apart under each kind of colour blindness.</summary>
internal static class Palette
{
    public const string Blue = "#0072B2";
    public const string Orange = "#E69F00";
    public const string Vermilion = "#D55E00";

    /// <summary>For a wide line under a thin one, where full orange would blend with blue into green.</summary>
    public const string PaleOrange = "#F5C48A";
    public const string Ink = "#1B2530";
    public const string Grey = "#8A95A1";
    public const string Grid = "#D9DEE4";
    public const string FaintGrid = "#F0F2F5";
}
