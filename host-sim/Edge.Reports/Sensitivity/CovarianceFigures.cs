using Edge.Ground.Sensitivity;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Sensitivity;

/// <summary>The standard deviations and correlations of a profile's errors, each beside its Monte Carlo estimate.</summary>
internal static class CovarianceFigures
{
    private const double PixelM = 200;

    public static IEnumerable<Html> Panels(ProfileCovariance covariance)
    {
        yield return Panel("Bending", "µrad", "Impact height", covariance.Bending, _ => 1e6, covariance.Runs);
        yield return Panel("Refractivity", "%", "Altitude", covariance.Refractivity, value => 100 / value, covariance.Runs);
        yield return Panel("Dry temperature", "K", "Altitude", covariance.Temperature, _ => 1, covariance.Runs);
        yield return Blocks.Note(
            "Receiver noise and the packet's rounding, through geometric optics without self-calibration. "
            + "The stated sigma is the packet's, which also allows for smoothing, the ionosphere and the background. "
            + "Correlations run from blue at −1 through white to red at +1. "
            + "Below about 15 km the noise is less than the packet's step, so all runs round alike and cannot show that error.");
    }

    private static Html Panel(string name, string unit, string height, QuantityErrors errors, Func<double, double> scale, int runs)
    {
        double[] heightsM = errors.Propagated.HeightsM;
        ProfilePoint[] Sigmas(Func<int, double> sigma) =>
            HeightChart.Points(heightsM, errors.Values.Select((value, level) => scale(value) * sigma(level)));
        List<Trace> traces = [new("Propagated", Palette.Blue, Sigmas(errors.Propagated.Sigma))];
        List<Html> maps = [Correlations("Correlation, propagated", height, errors.Propagated)];
        string note = "";
        if (errors.MonteCarlo is { } sample)
        {
            traces.Add(new("Monte Carlo", Palette.PaleOrange, Sigmas(sample.Sigma), 4));
            maps.Add(Correlations($"Correlation, {Words.Count(runs, "Monte Carlo run")}", height, sample));
            (double ratio, double miss) = errors.Propagated.Against(sample, ProfileCovariance.Checked);
            note = $"At {ProfileCovariance.Checked} the Monte Carlo sigmas are {Words.Number(ratio, 2)} of the propagated ones, "
                + $"and the correlations differ by {Words.Number(miss, 2)} RMS. "
                + $"Chance alone gives up to {Words.Number(1 / Math.Sqrt(runs), 2)}.";
        }

        traces.Add(new("Stated", Palette.Grey, Sigmas(level => errors.StatedSigma[level])));
        return Blocks.Panel(
            $"Error covariance: {name.ToLowerInvariant()}",
            [HeightChart.Figure("Standard deviation", $"{name} ({unit})", traces, Scale.Logarithmic, height), .. maps],
            note);
    }

    private static Html Correlations(string caption, string height, LevelCovariance covariance) =>
        Chart.Figure(caption, $"The correlation of errors between every two levels, by {height.ToLowerInvariant()}.", () =>
        {
            double[] heightsM = covariance.HeightsM;
            int[] levels =
            [
                .. Enumerable.Range(0, (int)Math.Round((heightsM[^1] - heightsM[0]) / PixelM) + 1)
                    .Select(pixel => heightsM.Index().MinBy(level => Math.Abs(level.Item - heightsM[0] - pixel * PixelM)).Index),
            ];
            double Shade(int row, int column) =>
                covariance.Correlation(row, column) is var value and not double.NaN ? (1 + value) / 2 : 0.5;
            Axis axis = ProfilePlot.HeightAxis(height, heightsM[^1]);
            (double leastKm, double mostKm) = ((heightsM[0] - PixelM / 2) / 1e3, (heightsM[^1] + PixelM / 2) / 1e3);
            return new Chart(axis, axis, [])
            {
                Picture = new Raster(
                    Array.ConvertAll(levels, column => Array.ConvertAll(levels, row => Shade(row, column))),
                    new(leastKm, leastKm),
                    new(mostKm, mostKm))
                { Diverging = true },
            };
        });
}
