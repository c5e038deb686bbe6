using CsvHelper;
using Edge.Physics;

namespace Edge.Formats.Text;

/// <summary>
/// A table of numbers in text, however a person, a script or a spreadsheet saved it. Every CSV reader goes through it.
/// </summary>
internal sealed class TextTable
{
    /// <summary>The header must lie within this many bytes of the start, and no line may be longer.</summary>
    public const int HeadBytes = 1 << 15;

    private static readonly string LineTooLong = $"a line is longer than {HeadBytes >> 10} KiB";

    private readonly ReadOnlyMemory<byte> _content;
    private readonly TableHeading _heading;

    private TextTable(ReadOnlyMemory<byte> content, TableHeading heading) => (_content, _heading) = (content, heading);

    /// <summary>Looks at the head only. Names here and below are in lower case with underscores.</summary>
    public static bool HasColumns(ReadOnlyMemory<byte> content, params string[] keyColumns) =>
        FindHeading(content, keyColumns) is not null;

    /// <summary>Finds the header row, which is the one that names all the key columns.</summary>
    public static TextTable Open(ReadOnlyMemory<byte> content, params string[] keyColumns) =>
        content.IsEmpty ? throw new InputException("the file is empty")
        : content.Length > InputLimits.MaxFileBytes ? throw InputLimits.TooLarge("the file")
        : new TextTable(content, FindHeading(content, keyColumns)
            ?? throw new InputException(
                WhyTooWide(content) ?? $"no header row names the columns {string.Join(" and ", keyColumns)}"));

    /// <summary>
    /// For content in which no header was found: the cause if it is a table whose header runs past the head, else null.
    /// </summary>
    public static string? WhyTooWide(ReadOnlyMemory<byte> content)
    {
        const int ManyColumns = 100;
        string head = content.Length < HeadBytes ? "" : TextDecoding.ReadAll(content[..HeadBytes]);
        string cutLine = head[(head.AsSpan().LastIndexOfAny('\r', '\n') + 1)..];
        return cutLine.Length > head.Length / 2 && cutLine.Count(",;\t|".Contains) > ManyColumns
            && !cutLine.Any(c => char.IsControl(c) && c != '\t')
            ? $"{LineTooLong}: leave out the columns that are not needed"
            : null;
    }

    public bool Has(string column) => _heading.Columns.Contains(column);

    public void RequireColumns(params string[] columns)
    {
        if (Array.Find(columns, column => !Has(column)) is string missing)
        {
            throw new InputException($"the column {missing} is missing");
        }
    }

    /// <summary>The value of a <c># key: value</c> line above the rows.</summary>
    public string? Metadata(string key) => _heading.Metadata.GetValueOrDefault(key);

    public double? MetadataNumber(string key) =>
        Metadata(key) is not string text ? null
        : NumberSpelling.TryParse(text, NumberSpelling.DecimalMarkOf(text) ?? '.', out double value) ? value
        : throw new InputException($"{key} is {OneLine.Quoted(text)}, which is not a number");

    /// <summary>Each column by its name, with NaN in empty cells and throughout a column that the table lacks.</summary>
    public Dictionary<string, double[]> ReadNumbers(int maxRows, params string[] columns)
    {
        RefuseEndlessLines();
        int[] places = Array.ConvertAll(columns, PlaceOf);
        char decimalMark = FindDecimalMark(places, maxRows);
        List<double>[] values = Array.ConvertAll(columns, _ => new List<double>());
        foreach ((int line, string[] fields) in Rows(maxRows))
        {
            for (int i = 0; i < columns.Length; i++)
            {
                string field = Cell(fields, places[i]);
                values[i].Add(NumberSpelling.TryParse(field, decimalMark, out double value) ? value : throw new InputException(
                    $"line {line}: {columns[i]} is {OneLine.Quoted(field)}, not a number with the decimal mark '{decimalMark}'"));
            }
        }

        return values[0].Count > 0
            ? columns.Zip(values).ToDictionary(column => column.First, column => column.Second.ToArray())
            : throw new InputException("the table has no rows");
    }

    /// <summary>A column as it is written, row for row with <see cref="ReadNumbers"/>.</summary>
    public string[] ReadText(int maxRows, string column)
    {
        RefuseEndlessLines();
        int place = PlaceOf(column);
        return [.. Rows(maxRows).Select(row => Cell(row.Fields, place))];
    }

    private static TableHeading? FindHeading(ReadOnlyMemory<byte> content, string[] keyColumns) =>
        TableHeading.Find(content[..Math.Min(content.Length, HeadBytes)], keyColumns);

    private static string Cell(string[] fields, int place) => place >= 0 && place < fields.Length ? fields[place] : "";

    private int PlaceOf(string column)
    {
        int place = Array.IndexOf(_heading.Columns, column);
        bool once = place == Array.LastIndexOf(_heading.Columns, column);
        return once ? place : throw new InputException($"two columns are named {column}");
    }

    // A parser keeps a whole row, and some tens of bytes for each field in it.
    private void RefuseEndlessLines()
    {
        for (ReadOnlySpan<byte> rest = _content.Span; rest.Length >= HeadBytes;)
        {
            int end = rest[..HeadBytes].LastIndexOfAny("\r\n"u8);
            rest = rest[(end + 1)..];
            if (end < 0)
            {
                throw new InputException(LineTooLong);
            }
        }
    }

    // The first number that can be read only one way decides for the table.
    private char FindDecimalMark(int[] places, int maxRows)
    {
        (int Line, string Field)? doubtful = null;
        foreach ((int line, string[] fields) in Rows(maxRows))
        {
            foreach (string field in places.Select(place => Cell(fields, place)))
            {
                if (NumberSpelling.DecimalMarkOf(field) is char mark)
                {
                    return mark;
                }

                if ((field.Contains(',') || (field.Contains('.') && _heading.Delimiter == ";"))
                    && NumberSpelling.TryParse(field, '.', out _))
                {
                    doubtful ??= (line, field);
                }
            }
        }

        return doubtful is var (where, text)
            ? throw new InputException(
                $"line {where}: {OneLine.Quoted(text)} may have decimals or thousands; use commas and decimal points")
            : '.';
    }

    private IEnumerable<(int Line, string[] Fields)> Rows(int maxRows)
    {
        using StreamReader reader = TextDecoding.Open(_content);
        for (int line = 0; line < _heading.Lines; line++)
        {
            reader.ReadLine();
        }

        using CsvParser parser = TableHeading.Parser(reader, _heading.Delimiter);
        for (int rows = 0; NextRow(parser) is string[] fields;)
        {
            int line = _heading.Lines + parser.RawRow;
            int width = Array.FindLastIndex(fields, field => field.Length > 0) + 1;
            if (width == 0 || fields[0].StartsWith('#') || (rows == 0 && RepeatsTheUnits(fields)))
            {
                continue;
            }

            if (width > _heading.Columns.Length)
            {
                throw new InputException($"line {line} has {width} fields, and the header has {_heading.Columns.Length}");
            }

            if (fields.Length < _heading.Columns.Length && !parser.RawRecord.AsSpan().ContainsAny('\r', '\n'))
            {
                throw new InputException($"the file is cut short in line {line}");
            }

            yield return ++rows <= maxRows
                ? (line, fields)
                : throw new InputException($"the table is past the limit of {maxRows:N0} rows");
        }
    }

    // A row of other units than the names have is not passed over, and so fails as a row of numbers.
    private bool RepeatsTheUnits(string[] fields) => fields.Zip(_heading.Columns).All(cell =>
    {
        string unit = TableHeading.Normalised(cell.First).Replace("_", "", StringComparison.Ordinal);
        bool nameHasUnit = cell.Second.Contains('_');
        return !unit.Any(char.IsDigit)
            && (unit.Length == 0 || !nameHasUnit || cell.Second.EndsWith('_' + unit, StringComparison.Ordinal));
    });

    private string[]? NextRow(CsvParser parser)
    {
        int line = _heading.Lines + parser.RawRow + 1;
        try
        {
            return parser.Read() ? TableHeading.Fields(parser) : null;
        }
        catch (CsvHelperException fault)
        {
            throw new InputException($"line {line}: a field is far too long, or a quotation mark is not closed", fault);
        }
    }
}
