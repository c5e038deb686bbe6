using Edge.Ground.Forward;
using Edge.Reports.Pages;

namespace Edge.Reports.Plots;

/// <summary>Figures of a few curves against height, which is all that these reports draw.</summary>
internal static class HeightChart
{
    public const double TopM = 60e3;

    public static readonly string[] Colours =
        [Palette.Blue, Palette.Orange, Palette.Vermilion, Palette.Ink, Palette.Grey, Palette.PaleOrange];

    public static ProfilePoint[] Points(IEnumerable<double> heightsM, IEnumerable<double> values) =>
        [.. heightsM.Zip(values, (heightM, value) => new ProfilePoint(heightM, value))];

    /// <summary>One quantity's part of a vector over the state.</summary>
    public static ProfilePoint[] Points(this StatePart part, AtmosphericColumn column, IEnumerable<double> vector) =>
        Points(column.AltitudeM, part.Of(column, vector));

    public static string WithUnit(this StatePart part, string what) => part.Unit == "" ? what : $"{what} ({part.Unit})";

    /// <summary>Each in the next colour. The first lies on top.</summary>
    public static Trace[] Coloured(IEnumerable<(string Name, ProfilePoint[] Points)> curves) =>
        [.. curves.Select((curve, index) => new Trace(curve.Name, Colours[index % Colours.Length], curve.Points))];

    public static Html Figure(
        string caption,
        string quantity,
        IEnumerable<Trace> traces,
        Scale scale = Scale.FromZero,
        string height = "Altitude",
        double topM = TopM)
    {
        Trace[] shown =
        [
            .. traces.Select(trace =>
                trace with { Points = [.. trace.Points.Where(point => point.HeightM <= topM && double.IsFinite(point.Value))] }),
        ];
        ProfilePoint[] points = [.. shown.SelectMany(trace => trace.Points)];
        return Chart.Figure(caption, $"{quantity} against {height.ToLowerInvariant()}.", () => new Chart(
            scale switch
            {
                Scale.Logarithmic => Axis.Logarithmic(quantity, points.Select(point => point.Value)),
                Scale.Signed => Axis.SymmetricLogarithmic(quantity, ProfilePlot.Reach(points), kneeExponent: 0),
                _ => Axis.Linear(quantity, ProfilePlot.Reach(points).Append(scale == Scale.FromZero ? 0 : double.NaN)),
            },
            ProfilePlot.HeightAxis(height, points.Select(point => point.HeightM).DefaultIfEmpty(topM).Max() + 499),
            [
                ProfilePlot.ZeroLine,
                .. shown.Where(trace => trace.IsBand).Select(trace => ProfilePlot.Band(trace.Name, trace.Colour, trace.Points)),
                .. shown.Where(trace => !trace.IsBand).Reverse()
                .Select(trace => ProfilePlot.Curve(trace.Name, trace.Colour, trace.Points, trace.Width)),
            ]));
    }

    public static Html Remarks(IEnumerable<string> warnings, IEnumerable<string> notes)
    {
        IEnumerable<Html> items = warnings.Select(text => Remark("warning", Tone.Caution, text))
            .Concat(notes.Select(text => Remark("note", Tone.Plain, text)));
        return Html.Of($"""<ul class="flags">{items}</ul>""");
    }

    private static Html Remark(string word, Tone tone, string text) => Html.Of($"<li>{Blocks.Badge(word, tone)} {text}</li>");
}

/// <param name="IsBand">One sigma to each side of the points, in place of a line.</param>
internal sealed record Trace(string Name, string Colour, ProfilePoint[] Points, float Width = 1.5f, bool IsBand = false);

internal enum Scale
{
    FromZero,
    Tight,
    Logarithmic,

    /// <summary>Linear within ±1, and logarithmic beyond.</summary>
    Signed,
}
