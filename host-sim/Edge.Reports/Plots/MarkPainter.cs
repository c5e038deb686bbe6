using System.Text;
using System.Xml.Linq;
using Edge.Reports.Pages;
using ScottPlot;
using SkiaSharp;

namespace Edge.Reports.Plots;

/// <summary>
/// Draws marks with ScottPlot as SVG paths. It draws no text: where no font is installed, Skia drops all text without a word.
/// </summary>
internal static class MarkPainter
{
    public static Html Paint(IEnumerable<Mark> marks, Axis x, Axis y, int width, int height)
    {
        using Plot plot = new();
        plot.Axes.Frameless();
        plot.HideGrid();
        plot.Axes.SetLimits(0, 1, 0, 1);

        // ScottPlot paints again until its layout has settled; let that happen while there is nothing to paint.
        using (SKNoDrawCanvas rehearsal = new(width, height))
        {
            plot.Render(rehearsal, width, height);
        }

        foreach (Mark mark in marks)
        {
            Coordinates[] points = [.. mark.Points.Select(point => Place(point, x, y))];
            if (points.Any(point => point.AreReal))
            {
                Add(plot, mark, points);
            }
        }

        return Compact(Render(plot, width, height));
    }

    // Far points are drawn in, since pixels are single precision.
    private static Coordinates Place(Point point, Axis x, Axis y) =>
        new(Math.Clamp(x.Share(point.X), -10, 10), Math.Clamp(y.Share(point.Y), -10, 10));

    private static void Add(Plot plot, Mark mark, Coordinates[] points)
    {
        Color colour = Color.FromHex(mark.Colour);
        switch (mark)
        {
            case Line line:
                var curve = plot.Add.ScatterLine(points, colour);
                curve.LineWidth = line.Width;
                break;
            case Area area:
                var polygon = plot.Add.Polygon(Array.FindAll(points, point => point.AreReal));
                polygon.FillColor = colour.WithAlpha(area.Opacity);
                polygon.LineWidth = 0;
                break;
            case Triangles triangles:
                MarkerShape shape = (triangles.Up, triangles.Filled) switch
                {
                    (true, true) => MarkerShape.FilledTriangleUp,
                    (true, false) => MarkerShape.OpenTriangleUp,
                    (false, true) => MarkerShape.FilledTriangleDown,
                    (false, false) => MarkerShape.OpenTriangleDown,
                };
                var markers = plot.Add.Markers(Array.FindAll(points, point => point.AreReal), shape, triangles.Size, colour);
                markers.MarkerLineWidth = triangles.Size / 8;
                break;
        }
    }

    // Plot.GetSvgXml would first paint a bitmap, which takes most of its time.
    private static XElement Render(Plot plot, int width, int height)
    {
        using MemoryStream svg = new();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(width, height), svg))
        {
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.Render(canvas, width, height);
        }

        svg.Position = 0;
        return XElement.Load(svg);
    }

    /// <summary>
    /// Keeps the paths alone, to a tenth of a pixel, and groups neighbours of one style.
    /// Skia's clip paths go, because their names differ from run to run; the chart clips instead.
    /// </summary>
    private static Html Compact(XElement svg)
    {
        StringBuilder markup = new();
        string? openStyle = null;
        foreach (XElement path in svg.Descendants(svg.Name.Namespace + "path"))
        {
            string style = string.Join(' ', path.Attributes().Where(attribute => attribute.Name != "d"));
            if (style != openStyle)
            {
                markup.Append(openStyle is null ? "" : "</g>").Append("<g ").Append(style).Append('>');
                openStyle = style;
            }

            AppendToTenths(markup.Append("<path d=\""), (string?)path.Attribute("d") ?? "");
            markup.Append("\"/>");
        }

        return Html.Trusted(markup.Append(openStyle is null ? "" : "</g>").ToString());
    }

    private static void AppendToTenths(StringBuilder markup, ReadOnlySpan<char> outline)
    {
        for (int point = outline.IndexOf('.'); point >= 0; point = outline.IndexOf('.'))
        {
            markup.Append(outline[..(point + 2)]);
            outline = outline[(point + 2)..].TrimStart("0123456789");
        }

        markup.Append(outline);
    }
}
