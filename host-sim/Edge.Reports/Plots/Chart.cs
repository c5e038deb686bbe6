using Edge.Reports.Pages;

namespace Edge.Reports.Plots;

/// <summary>
/// Marks on two axes, as inline SVG. Later marks lie on top, and come first in the key.
/// Its words are SVG text in the reader's font, so the machine that writes needs none.
/// </summary>
internal sealed record Chart(Axis X, Axis Y, IReadOnlyList<Mark> Marks)
{
    private const int MarginRight = 18;
    private const int MarginTop = 8;

    /// <summary>Pixels, at the size for which the text is set. The page scales the whole.</summary>
    public int Width { get; init; } = 350;

    public int Height { get; init; } = 380;

    /// <summary>They lie under the marks, so they hide no data.</summary>
    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    /// <summary>It covers the grid and the marks.</summary>
    public Raster? Picture { get; init; }

    private bool HasAxes => X.Ticks.Count > 0;

    private int Left =>
        HasAxes ? 26 + 7 * Math.Max(2, Y.Ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max()) : MarginRight;

    private int InnerWidth => Width - Left - MarginRight;

    private int InnerHeight => Height - MarginTop - (HasAxes ? 42 : MarginTop);

    /// <summary>A chart under its caption and key. If it cannot be made, a line that says why takes its place.</summary>
    /// <param name="caption">A few words.</param>
    /// <param name="description">What it shows, for a reader who cannot see it.</param>
    /// <param name="make">Called once, here.</param>
    public static Html Figure(string caption, string description, Func<Chart> make)
    {
        try
        {
            Chart chart = make();
            return Html.Of($"""
                <figure class="{(chart.Width > 700 ? "wide" : "")}"><figcaption>{caption}</figcaption>
                <ul class="key">{chart.Marks.Where(mark => mark.Name != "").Reverse().Select(KeyEntry)}</ul>
                <div>{chart.Svg(description)}</div></figure>
                """);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // Most likely a platform that the native drawing library does not load on. The figures in the tables still stand.
            string cause = failure.GetBaseException().Message.Split(["\n", ". "], StringSplitOptions.None)[0];
            return Html.Of($"""
                <figure class="unplotted"><figcaption>{caption}</figcaption>
                {Blocks.Note($"This plot could not be drawn: {cause}")}</figure>
                """);
        }
    }

    private static Html KeyEntry(Mark mark)
    {
        Html swatch = mark switch
        {
            Area area => Html.Of($"""<path d="M0 0h18v10H0z" fill="{mark.Colour}" fill-opacity="{area.Opacity:0.##}"/>"""),
            Triangles shape => Html.Of($"""
                <path d="{(shape.Up ? "M7 9h10L12 1z" : "M7 1h10L12 9z")}"
                fill="{(shape.Filled ? mark.Colour : "none")}" stroke="{mark.Colour}"/>
                """),
            _ => Html.Of($"""<path d="M0 5h18" stroke="{mark.Colour}" stroke-width="{(mark as Line)?.Width ?? 1}"/>"""),
        };
        return Html.Of($"""<li><svg width="18" height="10" aria-hidden="true">{swatch}</svg>{mark.Name}</li>""");
    }

    private Html Svg(string description)
    {
        Html paths = MarkPainter.Paint([Grid(labelled: false), Grid(labelled: true), .. Marks], X, Y, InnerWidth, InnerHeight);
        Html picture = Picture?.Paint(X, Y, InnerWidth, InnerHeight) ?? Html.Empty;
        IEnumerable<Html> annotations =
            Annotations.Select(note => Text(Across(note.At.X), Down(note.At.Y) + 4, note.Text, note.Anchor, note.Style));
        return Html.Of($"""
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{description}">{annotations}
            <svg x="{Left}" y="{MarginTop}" width="{InnerWidth}" height="{InnerHeight}" stroke-linejoin="round">{paths}{picture}</svg>
            {(HasAxes ? Frame() : Html.Empty)}</svg>
            """);
    }

    private Line Grid(bool labelled)
    {
        const double Far = double.MaxValue;
        IEnumerable<double> Values(Axis axis) => axis.Ticks.Where(tick => tick.Label != "" == labelled).Select(tick => tick.Value);
        Point[] Rule(Point from, Point to) => [from, to, new(double.NaN, double.NaN)];
        Point[] rules =
        [
            .. Values(X).SelectMany(x => Rule(new(x, -Far), new(x, Far))),
            .. Values(Y).SelectMany(y => Rule(new(-Far, y), new(Far, y))),
        ];
        return new Line("", labelled ? Palette.Grid : Palette.FaintGrid, rules, 0.8f);
    }

    private Html Frame()
    {
        IEnumerable<Html> across = X.Ticks.Where(tick => tick.Label != "")
            .Select(tick => Text(Across(tick.Value), MarginTop + InnerHeight + 16, tick.Label, "middle", "tick"));
        IEnumerable<Html> up = Y.Ticks.Where(tick => tick.Label != "")
            .Select(tick => Text(Left - 6, Down(tick.Value) + 4, tick.Label, "end", "tick"));
        return Html.Of($"""
            <rect x="{Left}" y="{MarginTop}" width="{InnerWidth}" height="{InnerHeight}" fill="none" stroke="{Palette.Grey}"/>
            {across}{up}{Text(Left + InnerWidth / 2.0, Height - 6, X.Title, "middle", "title")}
            <g transform="rotate(-90)">{Text(-MarginTop - InnerHeight / 2.0, 12, Y.Title, "middle", "title")}</g>
            """);
    }

    private static Html Text(double x, double y, string text, string anchor, string style) =>
        Html.Of($"""<text x="{x}" y="{y}" text-anchor="{anchor}" class="{style}">{text}</text>""");

    private double Across(double x) => Left + InnerWidth * X.Share(x);

    private double Down(double y) => MarginTop + InnerHeight * (1 - Y.Share(y));
}
