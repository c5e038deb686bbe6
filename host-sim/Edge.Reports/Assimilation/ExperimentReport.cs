using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Forward;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Assimilation;

/// <summary>Palmer's (2000) Figures 4 to 7, from simulated data.</summary>
internal static class ExperimentReport
{
    public static void Write(Stream output, Ensemble ensemble, Studies studies, IEnumerable<string> facts) =>
        Page.Write(output, "edge-ro experiment", facts, Body(ensemble, studies));

    private static Html[] Body(Ensemble ensemble, Studies studies) =>
    [
        Html.Of($"<section><h2>The ensemble</h2>"),
        Blocks.Tiles(Headlines(ensemble)),
        EnsembleErrors(ensemble),
        Html.Of($"</section><section><h2>One example at 45° N, from 0.7 to 60 km</h2>"),
        ErrorFigures.Errors(studies.Control.Analysis),
        Study(
            "The lowest height reached",
            [.. studies.ByLowestHeight.Select(study => (Words.Kilometres(study.LowestM), study.Trial))]),
        .. studies.ByStatistics.GroupBy(study => ErrorFigures.SourceName(study.Source)).Select(source => Study(
            $"{source.Key}: other standard deviations",
            [("As drawn", studies.Control), .. source.Select(study => ($"× {Words.Number(study.Factor, 1)}", study.Trial))])),
        Html.Of($"</section>"),
    ];

    public static IEnumerable<Fact> Headlines(Ensemble ensemble)
    {
        ElementErrors surface = ensemble.Elements[^1];
        double[] ratios = [.. ensemble.Elements.Select(each => each.ActualOverPredicted)];
        yield return new(
            "Passed", $"{Words.Number(ensemble.Passed.Count)} of {Words.Number(ensemble.Members.Count)}", "the paper: 492 of 500");
        yield return new("Within four iterations", Words.Number(ensemble.WithinFourIterations), "the paper: most");
        yield return new("Cost per observation", Words.Number(ensemble.MeanCostPerObservation, 3), "1 in theory");
        yield return new(
            "Actual over predicted error",
            $"{Words.Number(ratios.Min(), 2)} to {Words.Number(ratios.Max(), 2)}",
            "over the elements of the state");
        yield return new(
            "Error of surface pressure",
            $"{Words.Number(surface.Actual, 2)} hPa",
            $"predicted {Words.Number(surface.Predicted, 2)}; background {Words.Number(surface.Background, 2)}");
    }

    private static Html EnsembleErrors(Ensemble ensemble)
    {
        ProfilePoint[] Of(StatePart part, Func<ElementErrors, double> value) =>
            part.Points(Ensemble.Levels, ensemble.Elements.Select(value));
        Trace[] Traces(StatePart part) =>
        [
            new("Solution", Palette.Blue, Of(part, each => each.Actual)),
            new("As predicted", Palette.PaleOrange, Of(part, each => each.Predicted), 5),
            new("Background", Palette.Ink, Of(part, each => each.Background)),
        ];
        IEnumerable<Html> errors =
            StatePart.Profiles.Select(part => HeightChart.Figure(part.Name, part.WithUnit("Root mean square error"), Traces(part)));
        Html improvement = HeightChart.Figure(
            "Improvement on the background",
            ErrorFigures.Improvement,
            HeightChart.Coloured(StatePart.Profiles.Select(part => (part.Name, Of(part, each => each.ImprovementPercent)))));
        return Blocks.Panel("Errors against the truth", errors.Append(improvement), "Over the members that passed.");
    }

    private static Html Study(string heading, (string Name, StudyCase Trial)[] trials)
    {
        static Column<(string Name, StudyCase Trial)> Number(string heading, Func<StudyCase, double> value, int decimals) =>
            new(heading, row => Words.Number(value(row.Trial), decimals), ColumnKind.Number);

        IEnumerable<Html> figures = StatePart.Profiles.Select(part => HeightChart.Figure(part.Name, ErrorFigures.Improvement,
            HeightChart.Coloured(
                trials.Select(row => (row.Name, part.Points(row.Trial.Truth, row.Trial.Analysis.ImprovementPercent))))));
        IEnumerable<Html> table = Table.Of(
            heading,
            trials,
            new("Case", row => row.Name),
            Number("T (%)", trial => trial.TemperatureImprovement, 0),
            Number("ln q (%)", trial => trial.HumidityImprovement, 0),
            Number("pₛ (%)", trial => trial.SurfacePressureImprovement, 0),
            Number("pₛ error (hPa)", trial => trial.SurfacePressureErrorHpa, 1),
            Number("σ (hPa)", trial => trial.SurfacePressureSigmaHpa, 1));
        return Blocks.Panel(
            heading,
            figures.Append(Html.Of($"{table}")),
            "The table has the mean improvement of temperature at 8–20 km and of humidity at 1–5 km, "
                + "then that of surface pressure, with its actual and predicted error.");
    }
}
