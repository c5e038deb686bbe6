using Edge.Ground.Validation;
using Edge.Reports.Pages;

namespace Edge.Reports.Replay;

/// <summary>
/// Gathers the results of a run from any number of threads, and writes them as one page.
/// The page is the same whatever the order in which they came.
/// </summary>
/// <param name="title">Of the page.</param>
/// <param name="runFacts">A few short lines, such as "Mode: geometric".</param>
internal sealed class ReplayReport(string title, IReadOnlyList<string> runFacts)
{
    /// <summary>Only this many, the first by order, are kept whole and plotted. The others keep a row in a table.</summary>
    public const int MostDetailed = 12;

    private readonly Lock _lock = new();
    private readonly List<EntryRow> _rows = [];
    private readonly List<FailedInput> _failures = [];
    private readonly List<(EntryRow Row, ReportEntry Entry, ReferenceComparison? Comparison)> _detailed = [];
    private readonly PooledDifferences _refractivity = new();
    private readonly PooledDifferences _temperature = new();

    public void Add(ReportEntry entry)
    {
        ReferenceComparison? comparison =
            entry.Reference is { } reference && entry.Sounding.Levels.Count > 0 ? new(entry.Sounding, reference) : null;
        EntryRow row = new(entry, comparison);
        lock (_lock)
        {
            _rows.Add(row);
            _refractivity.Add(comparison?.RefractivityPercent ?? []);
            _temperature.Add(comparison?.TemperatureK ?? []);
            _detailed.Insert(_detailed.Count(kept => EntryRow.InputOrder.Compare(kept.Row, row) <= 0), (row, entry, comparison));
            if (_detailed.Count > MostDetailed)
            {
                _detailed.RemoveAt(MostDetailed);
            }
        }
    }

    /// <summary>An input that gave no sounding. A rejected occultation is not one: it goes to <see cref="Add"/>.</summary>
    public void AddFailure(int order, string source, string cause)
    {
        lock (_lock)
        {
            _failures.Add(new FailedInput(order, source, cause));
        }
    }

    /// <summary>Draws the plots and writes the page as UTF-8. The stream is left open.</summary>
    public void Write(Stream output)
    {
        lock (_lock)
        {
            Page.Write(output, title, runFacts, Body());
        }
    }

    private IEnumerable<Html> Body()
    {
        IEnumerable<Html> details = _detailed.SelectMany((kept, index) => OccultationSection.Of(index, kept.Entry, kept.Comparison));
        if (_rows.Count == 1 && _failures.Count == 0)
        {
            return details;
        }

        BatchSection batch = new(
            [.. _rows.Order(EntryRow.InputOrder)],
            [.. _failures.OrderBy(failure => failure.Order).ThenBy(failure => failure.Source, StringComparer.Ordinal)],
            _detailed.Count);
        return batch.Parts(_refractivity.Layers(), _temperature.Layers()).Concat(details);
    }
}
