using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Tests;

public class PlotTests
{
    [Fact]
    public void ALineIsDrawnOnceAndEndsAtTheLabelsOfItsValues()
    {
        Line line = new("", Palette.Blue, [new(0.1, 20), new(10, 50)]);
        IDocument figure = Parse(Chart.Figure("", "", () =>
            new Chart(Axis.Logarithmic("x", [0.01, 100]), Axis.Linear("y", [0, 60]), [line])));

        IElement path = Assert.Single(figure.QuerySelectorAll($"g[stroke='{Palette.Blue}'] path"));
        double[] drawn = [.. Regex.Matches(path.GetAttribute("d")!, @"[\d.]+").Select(match => Number(match.Value))];
        double Label(string anchor, string text, string axis) =>
            Number(figure.QuerySelectorAll($"text[text-anchor={anchor}]").Single(label => label.TextContent == text).GetAttribute(axis))
            - Number(path.Closest("svg")!.GetAttribute(axis));

        // A label's baseline lies 4 pixels under its tick.
        double[] labelled =
            [Label("middle", "0.1", "x"), Label("end", "20", "y") - 4, Label("middle", "10", "x"), Label("end", "50", "y") - 4];
        Assert.Equal(labelled, drawn, (a, b) => Math.Abs(a - b) < 0.3);
    }

    [Fact]
    public void AChartThatFailsBecomesALineOfText()
    {
        IDocument figure = Parse(Chart.Figure("Bending", "", () => throw new DllNotFoundException("no <libSkiaSharp>")));

        Assert.Equal(["Bending", "This plot could not be drawn: no <libSkiaSharp>"], figure.Texts("figure > *"));
    }

    [Fact]
    public void ALinearAxisHoldsItsValuesUnderAFewDistinctLabels()
    {
        Random random = new(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            double Draw() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-9, 14));
            double first = Draw();
            double[] values = [first, first + (trial % 10 == 0 ? 0 : Draw())];

            Axis axis = Axis.Linear("", [.. values, double.NaN, double.PositiveInfinity]);

            Assert.All(values, value => Assert.InRange(axis.Share(value), -1e-6, 1 + 1e-6));
            Assert.InRange(axis.Ticks.Count, 2, 9);
            Assert.Distinct(axis.Ticks.Select(tick => tick.Label));
        }
    }

    [Fact]
    public void DecimationKeepsASpikeAndAGapOfOneSample()
    {
        double[] values = [.. Enumerable.Range(0, 30_000).Select(index => Math.Sin(index))];
        (values[777], values[12_345], values[20_001]) = (9, -9, double.NaN);

        int[] kept = [.. Decimation.Keep(values)];

        Assert.Superset(new HashSet<int> { 0, 777, 12_345, 20_001, 29_999 }, kept.ToHashSet());
        Assert.Equal(kept.Order(), kept);
        Assert.InRange(kept.Length, 300, 700);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-35, 129)]
    [InlineData(80, -170)]
    public void TheMapKeepsAreas(double latitudeDeg, double longitudeDeg)
    {
        const double StepDeg = 1e-5;
        Point here = WorldMap.Project(latitudeDeg, longitudeDeg);
        double east = WorldMap.Project(latitudeDeg, longitudeDeg + StepDeg).X - here.X;
        double north = WorldMap.Project(latitudeDeg + StepDeg, longitudeDeg).Y - here.Y;

        Assert.Equal(Math.Cos(double.DegreesToRadians(latitudeDeg)),
            east * north / Math.Pow(double.DegreesToRadians(StepDeg), 2), 1e-5);
    }

    private static double Number(string? text) => double.Parse(text!, CultureInfo.InvariantCulture);

    private static AngleSharp.Html.Dom.IHtmlDocument Parse(Html html) => new HtmlParser().ParseDocument(html.ToString());
}
