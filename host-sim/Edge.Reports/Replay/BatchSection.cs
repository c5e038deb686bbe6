using Edge.Formats.Profiles;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Replay;

/// <summary>A run as a whole: counts, failures, the map, pooled errors, and a row for every occultation.</summary>
/// <param name="rows">In order.</param>
/// <param name="failures">In order.</param>
/// <param name="detailed">How many of the first rows have a section of their own.</param>
internal sealed class BatchSection(IReadOnlyList<EntryRow> rows, IReadOnlyList<FailedInput> failures, int detailed)
{
    public IEnumerable<Html> Parts(IReadOnlyList<PooledLayer> refractivity, IReadOnlyList<PooledLayer> temperature) =>
        new IEnumerable<Html>[]
        {
            [Html.Of($"<section><h2>{Words.Count(rows.Count, "occultation")}</h2>"), Blocks.Tiles(Summary())],
            failures.Count > 0 ? Failures() : [],
            rows.Any(row => row.Place is not null) ? Map() : [],
            refractivity.Count > 0 ? [DifferenceFigures.Pooled(rows, refractivity, temperature)] : [],
            rows.Any(row => row.Flags.Count > 0) ? Flags() : [],
            rows.Count > 0 ? Occultations() : [],
            [Html.Of($"</section>")],
        }.SelectMany(part => part);

    private IEnumerable<Fact> Summary()
    {
        foreach (SoundingQuality quality in Enum.GetValues<SoundingQuality>())
        {
            int count = rows.Count(row => row.Quality == quality);
            string share = rows.Count == 0 ? "" : $"{Words.Number(100.0 * count / rows.Count, 1)} %";
            yield return new(quality.ToString(), Words.Number(count), share);
        }

        yield return new("Failed inputs", Words.Number(failures.Count), "gave no occultation");

        // A sum over only some of the inputs would give a false ratio.
        long? receiverBytes = rows.All(row => row.ReceiverBytes is not null) ? rows.Sum(row => row.ReceiverBytes) : null;
        yield return SoundingWords.Traffic(receiverBytes, rows.Sum(row => (long)row.PacketBytes));
    }

    private IEnumerable<Html> Failures() => Titled(
        "Failed inputs",
        failures,
        [new("Input", failure => failure.Source, ColumnKind.Prose), new("Cause", failure => failure.Cause, ColumnKind.Prose)]);

    private IEnumerable<Html> Map()
    {
        int placed = rows.Count(row => row.Place is not null);
        float size = placed switch { <= 100 => 11, <= 1500 => 8, _ => 4.5f };
        IEnumerable<Mark> marks =
            from row in rows
            where row.Place is not null
            let place = row.Place.GetValueOrDefault()
            group WorldMap.Project(place.LatitudeDeg, place.LongitudeDeg) by (row.Quality, place.Rising) into kind
            orderby kind.Key
            select new Triangles(
                $"{kind.Key.Quality}, {SoundingWords.Direction(kind.Key.Rising)} ({Words.Number(kind.Count())})",
                Colour(kind.Key.Quality),
                [.. kind],
                kind.Key.Rising,
                Filled: kind.Key.Quality != SoundingQuality.Rejected,
                size);
        yield return Blocks.Heading("Places");
        yield return Chart.Figure(
            "By quality and direction",
            $"World map of {Words.Count(placed, "occultation")}; the table gives each place.",
            () => WorldMap.Of(marks));
        yield return Blocks.Note(
            "Where the straight line between the satellites grazes the Earth. Equal Earth projection, which keeps areas true."
            + (placed < rows.Count ? $" Not shown: {Words.Number(rows.Count - placed)} rejected before a place was known." : ""));
    }

    private static string Colour(SoundingQuality quality) =>
        quality switch { SoundingQuality.Good => Palette.Blue, SoundingQuality.Degraded => Palette.Orange, _ => Palette.Ink };

    private IEnumerable<Html> Flags() => Titled(
        "Flags raised",
        rows.SelectMany(row => row.Flags).CountBy(flag => flag)
            .OrderByDescending(tally => tally.Key.Effect).ThenByDescending(tally => tally.Value),
        [
            new("Flag", tally => tally.Key.Name),
            new("Effect", tally => SoundingWords.Badge(tally.Key)),
            new("Count", tally => Words.Number(tally.Value), ColumnKind.Number),
            new("Meaning", tally => tally.Key.Meaning, ColumnKind.Prose),
        ]);

    private IEnumerable<Html> Occultations()
    {
        Column<(int Index, EntryRow Row)> Cell(string heading, Func<EntryRow, Html> cell, ColumnKind kind = ColumnKind.Short) =>
            new(heading, item => cell(item.Row), kind);
        bool compared = rows.Any(row => row.Errors is not null);
        Column<(int Index, EntryRow Row)>[] errors =
        [
            Cell("RMS N (%)", row => Words.Number(row.Errors?[HeightBand.Core].RefractivityPercent?.Rms, 3), ColumnKind.Number),
            Cell("RMS T (K)", row => Words.Number(row.Errors?[HeightBand.Core].TemperatureK?.Rms, 2), ColumnKind.Number),
        ];
        Column<(int Index, EntryRow Row)>[] columns =
        [
            new("Name", item => Name(item.Index, item.Row), ColumnKind.Prose),
            Cell("Quality", row => SoundingWords.Badge(row.Quality)),
            Cell("Time (UTC)", row => Words.Time(row.TimeUtc)),
            Cell("Place", row => row.Place is { } place ? Words.Position(place.LatitudeDeg, place.LongitudeDeg) : Words.Absent),
            Cell("Transmitter", row => SoundingWords.Transmitter(row.Transmitter, row.Place?.Rising)),
            Cell("Bottom (km)", row => Words.Number(row.BottomM / 1e3, 1), ColumnKind.Number),
            Cell("Bytes out", row => Words.Number(row.PacketBytes), ColumnKind.Number),
            .. compared ? errors : [],
            Cell("Flags and warnings", Remarks, ColumnKind.Prose),
        ];
        string note =
            (compared ? $"RMS is of the difference from the reference at {HeightBand.Core}: N refractivity, T dry temperature. " : "")
            + (detailed < rows.Count
                ? $"Only the first {detailed} of {Words.Number(rows.Count)} are shown in full below; run any other alone to see its plots."
                : "Each is shown in full below.");
        return Table.Of("Occultations", rows.Index(), columns).Prepend(Html.Of($"{Blocks.Heading("Occultations")}{Blocks.Note(note)}"));
    }

    private static Html Remarks(EntryRow row) => string.Join(", ", row.Flags.Select(flag => flag.Name).Concat(row.Warnings));

    private Html Name(int index, EntryRow row) =>
        index < detailed ? Html.Of($"""<a href="#{OccultationSection.Anchor(index)}">{row.Stem}</a>""") : row.Stem;

    private static IEnumerable<Html> Titled<TRow>(string heading, IEnumerable<TRow> items, Column<TRow>[] columns) =>
        Table.Of(heading, items, columns).Prepend(Blocks.Heading(heading));
}
