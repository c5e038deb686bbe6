using Edge.Physics.Profiles;

namespace Edge.Figures;

/// <summary>Writes the figures as Markdown.</summary>
internal static class FigureTables
{
    public static void Write(TextWriter page, IReadOnlyList<FigureRow> rows)
    {
        string[] bands = [.. HeightBand.Standard.Select(band => band.ToString())];
        page.WriteLine("## Accuracy\n");
        page.WriteLine("RMS error of refractivity and dry temperature in simulated occultations, over every level downlinked.\n");
        Table(page, rows, [.. bands, .. Enum.GetNames<SoundingQuality>()], row =>
        [
            .. HeightBand.Standard.Select(band => row.Rms(band, level => level.Error))
                .Select(rms => Cell(rms.Refractivity, $"{rms.Refractivity:0.000} %, {rms.Temperature:0.00} K")),
            .. Enum.GetValues<SoundingQuality>().Select(quality => $"{row.Count(quality)}"),
        ]);

        page.WriteLine("\n## Uncertainty\n");
        page.WriteLine("RMS of error over stated sigma, for refractivity and dry temperature. One is ideal. The last column is the");
        page.WriteLine("largest such ratio for refractivity, at any level up to 35 km of a profile marked good.\n");
        Table(page, rows, [.. bands, "Worst good level"], row =>
        [
            .. HeightBand.Standard.Select(band => row.Rms(band, level => level.Error / level.Sigma))
                .Select(rms => Cell(rms.Refractivity, $"{rms.Refractivity:0.00}, {rms.Temperature:0.00}")),
            Cell(row.WorstGoodSigmas, $"{row.WorstGoodSigmas:0.0}"),
        ]);
    }

    private static string Cell(double value, FormattableString text) => double.IsNaN(value) ? "" : FormattableString.Invariant(text);

    private static void Table(TextWriter page, IReadOnlyList<FigureRow> rows, string[] headings, Func<FigureRow, string[]> cells)
    {
        void Line(string[] line) => page.WriteLine($"| {string.Join(" | ", line)} |");
        Line(["Scenario", "Mode", .. headings]);
        page.WriteLine($"|{string.Concat(Enumerable.Repeat("---|", headings.Length + 2))}");
        foreach (FigureRow row in rows)
        {
            Line([$"`{row.Name}`", $"`{row.Mode}`", .. cells(row)]);
        }
    }
}
