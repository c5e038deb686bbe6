namespace Edge.Reports.Pages;

/// <summary>A table that scrolls on a narrow screen and is printed whole.</summary>
internal static class Table
{
    /// <summary>The markup a row at a time, so that a long table can be streamed.</summary>
    public static IEnumerable<Html> Of<TRow>(string name, IEnumerable<TRow> rows, params IReadOnlyList<Column<TRow>> columns)
    {
        IEnumerable<Html> headings =
            columns.Select(column => Html.Of($"""<th scope="col"{Class(column.Kind)}>{column.Heading}</th>"""));
        yield return Html.Of(
            $"""<div class="scroll" tabindex="0"><table aria-label="{name}"><thead><tr>{headings}</tr></thead><tbody>""");
        foreach (TRow row in rows)
        {
            yield return Html.Of($"<tr>{columns.Select(column => Html.Of($"<td{Class(column.Kind)}>{column.Cell(row)}</td>"))}</tr>");
        }

        yield return Html.Of($"</tbody></table></div>");
    }

    // One letter each, since a table may have 100,000 cells.
    private static Html Class(ColumnKind kind) => Html.Trusted(kind switch
    {
        ColumnKind.Number => " class=n",
        ColumnKind.Prose => " class=p",
        _ => "",
    });
}

internal sealed record Column<TRow>(string Heading, Func<TRow, Html> Cell, ColumnKind Kind = ColumnKind.Short);

internal enum ColumnKind
{
    /// <summary>Kept on one line.</summary>
    Short,

    /// <summary>Set to the right.</summary>
    Number,

    /// <summary>Wrapped, whatever its length.</summary>
    Prose,
}
