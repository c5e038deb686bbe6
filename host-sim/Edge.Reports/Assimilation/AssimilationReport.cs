using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Assimilation;

/// <summary>A row for each input of a 1D-Var run, and the first few in full.</summary>
internal sealed class AssimilationReport(IReadOnlyList<string> facts)
{
    public const int MostDetailed = 8;

    private readonly List<AnalysisRow> _rows = [];
    private readonly List<(string Stem, AssimilatedProfile Result)> _detailed = [];

    public void Add(string stem, AssimilatedProfile result)
    {
        Analysis analysis = result.Analysis;
        string remarks = string.Join("; ", result.Rejection is string cause ? [cause, .. result.Warnings] : result.Warnings);
        _rows.Add(new(stem, Badge(analysis), analysis.Iterations, analysis.ObservationsUsed, analysis.Cost, remarks));
        if (_detailed.Count < MostDetailed)
        {
            _detailed.Add((stem, result));
        }
    }

    public void AddFailure(string source, string cause) =>
        _rows.Add(new(source, Blocks.Badge("failed", Tone.Bad), null, null, null, cause));

    public void Write(Stream output) => Page.Write(
        output,
        "edge-ro assimilate",
        facts,
        (_rows.Count == 1 && _detailed.Count == 1 ? [] : Batch()).Concat(_detailed.SelectMany(Section)));

    private static Html Badge(Analysis analysis) =>
        analysis.Status == AnalysisStatus.Passed ? Blocks.Badge("passed", Tone.Fine) : Blocks.Badge("rejected", Tone.Bad);

    private static IEnumerable<Html> Section((string Stem, AssimilatedProfile Result) entry)
    {
        (string stem, AssimilatedProfile result) = entry;
        yield return Html.Of($"<section><h2>{stem} {Badge(result.Analysis)}</h2>");
        yield return Blocks.Note($"From {result.Series.Quantity} ({result.Profile.Format}); background: {result.BackgroundName}");
        yield return Blocks.Tiles(Headlines(result));
        yield return HeightChart.Remarks(
            result.Rejection is string cause ? [cause, .. result.Warnings] : result.Warnings, result.Notes);
        yield return Solution(result);
        yield return ErrorFigures.Errors(result.Analysis);
        yield return ErrorFigures.Kernels(result.Analysis);
        yield return Html.Of($"</section>");
    }

    private static IEnumerable<Fact> Headlines(AssimilatedProfile result)
    {
        Analysis analysis = result.Analysis;
        yield return new("Time (UTC)", result.Profile.TimeUtc is { } utc ? Words.Time(utc) : Words.Absent);
        yield return new("Place", result.Profile.Place?.ToString() ?? Words.Absent);
        yield return new(
            "Cost",
            $"{Words.Number(analysis.Cost)} for {Words.Count(analysis.ObservationsUsed, "observation")}",
            $"from {Words.Number(analysis.Costs[0])}; the limit is {Words.Number(analysis.CostLimit)}");
        yield return new(
            "Iterations",
            Words.Number(analysis.Iterations),
            $"{Words.Count(analysis.SaturatedLevels.Count, "level")} at saturation");
        yield return new(
            $"Pressure at {Words.Number(analysis.Column.AltitudeM[0])} m",
            $"{Words.Number(analysis.Column.PressureHpa[0], 1)} ± {Words.Number(analysis.Sigmas[^1], 1)} hPa",
            $"background {Words.Number(result.Background.PressureHpa[0], 1)} "
                + $"± {Words.Number(result.BackgroundErrors.Sigmas[^1], 1)}");
    }

    private static Html Solution(AssimilatedProfile result)
    {
        (AtmosphericColumn air, AtmosphericColumn background) = (result.Analysis.Column, result.Background);
        Trace[] Compared(StatePart part, Func<double, double> shown, Func<double, double, double> sigma)
        {
            ProfilePoint[] Of(AtmosphericColumn column) => part.Points(column, column.State.Select(shown));
            double[] errors = part.Of(air, result.Analysis.Sigmas);
            ProfilePoint[] found = [.. Of(air).Zip(errors, (point, error) => point with { Sigma = sigma(point.Value, error) })];
            return
            [
                new("Solution", Palette.Blue, found),
                new("Background", Palette.Orange, Of(background)),
                new("±1σ", Palette.Blue, found, IsBand: true),
            ];
        }

        ObservedSeries series = result.Series;
        Trace Misfit(string name, string colour, IEnumerable<double> simulated) => new(
            name,
            colour,
            HeightChart.Points(
                series.Operator.HeightsM,
                simulated.Select((value, i) => (series.Values[i] - value) / result.ObservationSigmas[i])),
            1.1f);

        return Blocks.Panel(
            "Solution",
            [
                HeightChart.Figure(
                    "Temperature",
                    "Temperature (K)",
                    Compared(StatePart.Temperature, kelvin => kelvin, (_, error) => error),
                    Scale.Tight),
                HeightChart.Figure(
                    "Specific humidity",
                    "Specific humidity (g/kg)",
                    Compared(StatePart.LogHumidity, log => 1e3 * Math.Exp(log), (value, error) => value * error)),
                HeightChart.Figure(
                    $"Observed minus simulated {series.Quantity}",
                    "Departure (standard deviations)",
                    [
                        Misfit("Solution", Palette.Blue, result.Analysis.Simulated),
                        Misfit("Background", Palette.Orange, result.Expected),
                    ],
                    height: series.IsBending ? "Impact height" : "Altitude"),
            ],
            "Departures are in units of the observation's error, which includes that of the forward model.");
    }

    private IEnumerable<Html> Batch() =>
    [
        Blocks.Heading(Words.Count(_rows.Count, "input")),
        .. Table.Of(
            "Profiles",
            _rows,
            new Column<AnalysisRow>("Profile", row => row.Name, ColumnKind.Prose),
            new("Outcome", row => row.Badge),
            new("Iterations", row => Words.Number(row.Iterations), ColumnKind.Number),
            new("Observations", row => Words.Number(row.Observations), ColumnKind.Number),
            new("Cost", row => Words.Number(row.Cost), ColumnKind.Number),
            new("Remarks", row => row.Remarks, ColumnKind.Prose)),
        _detailed.Count == MostDetailed ? Blocks.Note($"The first {MostDetailed} analyses are shown in full.") : Html.Empty,
    ];

    private sealed record AnalysisRow(string Name, Html Badge, int? Iterations, int? Observations, double? Cost, string Remarks);
}
