using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Replay;

/// <summary>Retrieved less reference, by height and by band: for one occultation, or pooled over a batch.</summary>
internal static class DifferenceFigures
{
    private const string ScaleNote =
        "The axes are near linear within ±0.1 % and ±1 K, and logarithmic beyond. "
        + "RMS/σ is the RMS of the difference over the stated uncertainty: near 1 when that is right and the reference exact. ";

    private static readonly ComparedQuantity Refractivity = new("Refractivity", "%", -1, 3, errors => errors.RefractivityPercent);
    private static readonly ComparedQuantity Temperature = new("Dry temperature", "K", 0, 2, errors => errors.TemperatureK);

    public static Html Single(ReferenceComparison comparison, double topM)
    {
        Html Figure(ComparedQuantity quantity, IReadOnlyList<LevelDifference> levels)
        {
            ProfilePoint[] errors = [.. levels.Select(level => new ProfilePoint(level.AltitudeM, level.Error))];
            ProfilePoint[] stated = [.. levels.Select(level => new ProfilePoint(level.AltitudeM, 0, level.Sigma))];
            return quantity.Figure(
                "the difference from the reference against altitude, over the band of stated uncertainty",
                topM,
                [ProfilePlot.Band("Stated ±1σ", Palette.Blue, stated), ProfilePlot.Curve("Difference", Palette.Ink, errors, 1.1f)]);
        }

        Html Bands(ComparedQuantity quantity) => quantity.Table(band => quantity.Of(comparison.Over(band)), []);
        return Blocks.Panel(
            "Difference from the reference",
            [
                Figure(Refractivity, comparison.RefractivityPercent),
                Figure(Temperature, comparison.TemperatureK),
                Html.Of($"<div>{Bands(Refractivity)}{Bands(Temperature)}</div>"),
            ],
            ScaleNote + "A dash marks a band that is not covered.");
    }

    public static Html Pooled(
        IReadOnlyList<EntryRow> rows, IReadOnlyList<PooledLayer> refractivity, IReadOnlyList<PooledLayer> temperature)
    {
        Html Figure(ComparedQuantity quantity, IReadOnlyList<PooledLayer> layers)
        {
            ProfilePoint[] Points(Func<PooledLayer, double> value, Func<PooledLayer, double> sigma) =>
                [.. layers.Select(layer => new ProfilePoint(layer.AltitudeM, value(layer), sigma(layer)))];
            return quantity.Figure(
                "the mean and standard deviation of the difference from the references against altitude, with the stated uncertainty",
                refractivity[^1].AltitudeM + 500,
                [
                    ProfilePlot.Band("Stated ±1σ", Palette.Blue, Points(_ => 0, layer => layer.StatedSigma)),
                    ProfilePlot.Curve("Mean ± SD", Palette.Vermilion, Points(layer => layer.Mean - layer.Deviation, _ => 0), 1.1f),
                    ProfilePlot.Curve("", Palette.Vermilion, Points(layer => layer.Mean + layer.Deviation, _ => 0), 1.1f),
                    ProfilePlot.Curve("Mean", Palette.Ink, Points(layer => layer.Mean, _ => 0), 1.8f),
                ]);
        }

        Html Bands(ComparedQuantity quantity)
        {
            ErrorStatistics[] Covering(HeightBand band) =>
                [.. rows.Select(row => row.Errors is null ? null : quantity.Of(row.Errors[band])).OfType<ErrorStatistics>()];
            Column<HeightBand> count = new("Profiles", band => Words.Number(Covering(band).Length), ColumnKind.Number);
            return quantity.Table(band => Pool(Covering(band)), [count]);
        }

        return Blocks.Panel(
            $"Difference from the references, pooled over {Words.Count(rows.Count(row => row.Errors is not null), "profile")}",
            [
                Figure(Refractivity, refractivity),
                Figure(Temperature, temperature),
                Html.Of($"<div>{Bands(Refractivity)}{Bands(Temperature)}</div>"),
            ],
            "Good and degraded profiles alike, in layers of 1 km; SD is the standard deviation. "
            + ScaleNote + "In the tables, each profile that covers a band has the same weight.");
    }

    private static ErrorStatistics? Pool(ErrorStatistics[] profiles) => profiles.Length == 0
        ? null
        : new ErrorStatistics(
            profiles.Average(profile => profile.Mean),
            Math.Sqrt(profiles.Average(profile => profile.Rms * profile.Rms)),
            profiles.Average(profile => profile.RmsOverSigma * profile.RmsOverSigma) is { } square ? Math.Sqrt(square) : null);

    private sealed record ComparedQuantity(
        string Name, string Unit, int KneeExponent, int Decimals, Func<BandErrors, ErrorStatistics?> Of)
    {
        public Html Figure(string description, double topM, Mark[] marks) => marks.All(mark => mark.Points.Count == 0)
            ? Html.Of($"<div><h4>{Name}</h4>{Blocks.Note("The reference has none.")}</div>")
            : Chart.Figure(Name, $"{Name}: {description}.", () => new Chart(
                Axis.SymmetricLogarithmic(
                    $"Retrieved − reference ({Unit})", marks.SelectMany(mark => mark.Points).Select(point => point.X), KneeExponent),
                ProfilePlot.HeightAxis("Altitude", topM),
                [ProfilePlot.ZeroLine, .. marks]));

        public Html Table(Func<HeightBand, ErrorStatistics?> over, Column<HeightBand>[] more)
        {
            Column<HeightBand>[] columns =
            [
                new("Altitude", band => band.ToString()),
                .. more,
                new("Mean", band => Words.Number(over(band)?.Mean, Decimals), ColumnKind.Number),
                new("RMS", band => Words.Number(over(band)?.Rms, Decimals), ColumnKind.Number),
                new("RMS/σ", band => Words.Number(over(band)?.RmsOverSigma, 2), ColumnKind.Number),
            ];
            return Html.Of($"<h4>{Name} ({Unit})</h4>{Pages.Table.Of($"{Name} by band", HeightBand.Standard.Reverse(), columns)}");
        }
    }
}
