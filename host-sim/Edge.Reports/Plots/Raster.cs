using Edge.Reports.Pages;
using ScottPlot;
using ScottPlot.Colormaps;
using SkiaSharp;

namespace Edge.Reports.Plots;

/// <summary>A picture of values that fills a rectangle of a chart, from dark blue at zero to yellow at one.</summary>
/// <param name="Columns">From left to right, each from the bottom up.</param>
/// <param name="Least">The lower left corner, in the units of the axes.</param>
/// <param name="Most">The upper right corner.</param>
internal sealed record Raster(double[][] Columns, Point Least, Point Most)
{
    /// <summary>Few shades keep the file small.</summary>
    private const int Shades = 24;

    /// <summary>From blue through white, at a half, to red.</summary>
    public bool Diverging { get; init; }

    public Html Paint(Axis x, Axis y, int width, int height)
    {
        IColormap colours = Diverging ? new Balance() : new Viridis();
        using SKBitmap picture = new(Columns.Length, Columns[0].Length, isOpaque: true);
        for (int column = 0; column < picture.Width; column++)
        {
            for (int row = 0; row < picture.Height; row++)
            {
                Color colour = colours.GetColor(Math.Round(Shades * Math.Clamp(Columns[column][row], 0, 1)) / Shades);
                picture.SetPixel(column, picture.Height - 1 - row, colour.ToSKColor());
            }
        }

        using SKData png = picture.Encode(SKEncodedImageFormat.Png, 100);
        return Html.Of($"""
            <image x="{width * x.Share(Least.X)}" y="{height * (1 - y.Share(Most.Y))}" preserveAspectRatio="none"
            width="{width * (x.Share(Most.X) - x.Share(Least.X))}" height="{height * (y.Share(Most.Y) - y.Share(Least.Y))}"
            href="data:image/png;base64,{Convert.ToBase64String(png.Span)}"/>
            """);
    }
}
