using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Assimilation;

/// <summary>Simulated bending, its departures from what was observed, and its weighting functions.</summary>
internal static class ForwardReport
{
    private const string ImpactHeight = "Impact height";
    private const double WeightsTopM = 40e3;
    private const double HumidTopM = 12e3;

    public static void Write(Stream output, ForwardRun run, IEnumerable<string> facts, string weightsTable) =>
        Page.Write(output, "edge-ro forward", facts,
            [HeightChart.Remarks(run.Warnings, run.Notes), Bending(run), Weights(run, weightsTable)]);

    private static Html Bending(ForwardRun run)
    {
        ProfilePoint[] Of(Func<SimulatedRay, double> value) =>
            [.. run.Rays.Select(ray => new ProfilePoint(ray.HeightM, value(ray)))];
        Html Departure(string caption, string quantity, Func<SimulatedRay, double> share, Scale scale) =>
            HeightChart.Figure(
                caption, quantity, [new("", Palette.Blue, Of(ray => 100 * (share(ray) - 1)), 1.2f)], scale, ImpactHeight);

        Trace simulated = new("Simulated", Palette.Blue, Of(ray => 1e3 * ray.BendingRad));
        Trace[] observed = run.HasObservations ? [new("Observed", Palette.PaleOrange, Of(ray => 1e3 * ray.ObservedRad), 4)] : [];
        List<Html> figures =
        [
            HeightChart.Figure("Bending angle", "Bending angle (mrad)", [simulated, .. observed], Scale.Logarithmic, ImpactHeight),
        ];
        if (run.HasObservations)
        {
            figures.Add(
                Departure(
                    "Observed minus background",
                    "Share of the simulated bending (%)",
                    ray => ray.ObservedRad / ray.BendingRad,
                    Scale.Signed));
        }

        if (run.Section is not null)
        {
            figures.Add(
                Departure(
                    "Effect of the horizontal gradients",
                    "Share of the spherical bending (%)",
                    ray => ray.BendingRad / ray.SphericalRad,
                    Scale.FromZero));
        }

        return Blocks.Panel("Bending", figures, "Impact height here is the impact parameter less the radius of sea level.");
    }

    private static Html Weights(ForwardRun run, string weightsTable)
    {
        WeightingFunction[] functions = run.WeightingFunctions();
        static string Name(WeightingFunction function) => Words.Kilometres(function.Ray.HeightM);

        Html Vertical(string caption, Func<Weight, double> derivative, double highestRayM = double.PositiveInfinity) =>
            HeightChart.Figure(
            caption,
            "Weight per km, over its largest",
            HeightChart.Coloured(functions.Where(function => function.Ray.HeightM <= highestRayM)
                .Select(function => (Name(function), ByAltitude(run.Air, function, derivative)))),
            topM: WeightsTopM);

        List<Html> figures = run.Air is AtmosphericColumn
            ? [Vertical("Temperature", at => at.PerKelvinRad), Vertical("Humidity", at => at.PerLogHumidityRad, HumidTopM)]
            : [Vertical("Refractivity", at => at.PerLogRefractivityRad)];
        if (run.Section is not null)
        {
            Line[] lines =
            [
                .. functions.Select((function, i) =>
                    new Line(Name(function), HeightChart.Colours[i], AlongTheRay(function))).Reverse(),
            ];
            figures.Add(
                Chart.Figure("Along the ray", "Share of the temperature weight in each column, against distance.", () => new Chart(
                Axis.Linear("Towards the receiver (km)", lines[0].Points.Select(point => point.X)),
                Axis.Linear("Share of the temperature weight (%)", lines.SelectMany(line => line.Points, (_, point) => point.Y)),
                lines)));
        }

        return Blocks.Panel(
            "Weighting functions, by impact height",
            figures,
            "A ray senses the vertical gradient, so its weight has two lobes of opposite sign at the tangent point. "
            + $"Their width follows the spacing of the levels; {weightsTable} gives their size.");
    }

    // Summed over the columns, on the middle one's levels.
    private static ProfilePoint[] ByAltitude(Atmosphere air, WeightingFunction function, Func<Weight, double> derivative)
    {
        Weight[][] columns = [.. function.Weights.Chunk(air.AltitudeM.Count)];
        double[] perM =
            [.. air.AltitudeM.Select((_, level) => columns.Sum(column => derivative(column[level]) / column[level].ThicknessM))];
        double largest = perM.Max(Math.Abs);
        return HeightChart.Points(air.AltitudeM, perM.Select(value => value / largest));
    }

    private static Point[] AlongTheRay(WeightingFunction function)
    {
        double total = function.Weights.Sum(weight => Math.Abs(weight.PerKelvinRad));
        return
        [
            .. function.Weights.GroupBy(weight => weight.DistanceM)
                .Select(column => new Point(column.Key / 1e3, 100 * column.Sum(weight => Math.Abs(weight.PerKelvinRad)) / total)),
        ];
    }
}
