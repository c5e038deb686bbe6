using Edge.Ground.Assimilation;
using Edge.Ground.Forward;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Assimilation;

/// <summary>The error analysis of one solution: Palmer's (2000) Figure 5, the improvement and the averaging kernels.</summary>
internal static class ErrorFigures
{
    public const string Improvement = "Improvement (%)";

    public static string SourceName(string source) => char.ToUpperInvariant(source[0]) + source[1..].Replace('_', ' ');

    public static Html Errors(Analysis analysis)
    {
        AtmosphericColumn air = analysis.Column;
        IReadOnlyDictionary<string, IReadOnlyList<double>> split = analysis.ErrorsBySource();
        Trace[] Traces(StatePart part) =>
        [
            .. HeightChart.Coloured(split.Select(source => (SourceName(source.Key), part.Points(air, source.Value)))),
            new("Total", Palette.Grid, part.Points(air, analysis.Sigmas), 5),
        ];
        IEnumerable<Html> bySource = StatePart.Profiles.Select(part =>
            HeightChart.Figure($"{part.Name}: error by source", part.WithUnit("Standard deviation"), Traces(part)));
        Html improvement = HeightChart.Figure(
            "Improvement on the background",
            Improvement,
            HeightChart.Coloured(StatePart.Profiles.Select(part => (part.Name, part.Points(air, analysis.ImprovementPercent)))));
        string surface = string.Join(
            ", ", split.Select(source => $"{SourceName(source.Key).ToLowerInvariant()} {Words.Number(source.Value[^1], 2)}"));
        return Blocks.Panel(
            "Errors of the solution",
            bySource.Append(improvement),
            $"The sources add in squares. For surface pressure they are, in hPa: {surface}. "
            + "Improvement is the share by which the standard deviation is smaller than the background's.");
    }

    public static Html Kernels(Analysis analysis)
    {
        AtmosphericColumn air = analysis.Column;
        double[,] kernels = analysis.AveragingKernels();
        int[] elements = [.. air.State.Select((_, element) => element)];
        string Pieces(StatePart part) => Words.Number(part.Of(air, elements).Sum(element => kernels[element, element]), 1);
        Html Figure(StatePart part, params double[] altitudesM) => HeightChart.Figure(
            part.Name,
            "Response to the truth at each level",
            HeightChart.Coloured(altitudesM
                .Select(wantedM => part.Of(air, elements).Index().MinBy(level => Math.Abs(air.AltitudeM[level.Index] - wantedM)))
                .Distinct()
                .Select(row => (
                    Words.Kilometres(air.AltitudeM[row.Index]),
                    part.Points(air, elements.Select(other => kernels[row.Item, other]))))));

        return Blocks.Panel(
            "Averaging kernels",
            [Figure(StatePart.Temperature, 4e3, 10e3, 20e3, 30e3, 40e3), Figure(StatePart.LogHumidity, 1.5e3, 3e3, 5e3, 7e3, 10e3)],
            $"The observations give {Pieces(StatePart.Temperature)} independent pieces of information on temperature, "
            + $"{Pieces(StatePart.LogHumidity)} on humidity and {Pieces(StatePart.SurfacePressure)} on surface pressure.");
    }
}
