using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Edge.Formats.Text;

/// <summary>
/// All that comes before a table's rows: titles, <c># key: value</c> lines and the header, which tells the delimiter.
/// </summary>
/// <param name="Lines">How many lines it takes up.</param>
/// <param name="Delimiter">A space stands for any run of spaces.</param>
/// <param name="Columns">Normalised.</param>
/// <param name="Metadata">By normalised key.</param>
internal sealed partial record TableHeading(
    int Lines, string Delimiter, string[] Columns, IReadOnlyDictionary<string, string> Metadata)
{
    // More than this before a header is prose that quotes a table.
    private const int MaxTitleLines = 5;
    private const int MaxFieldLength = 4096;

    private static readonly string[] Delimiters = [",", ";", "\t", "|", " "];

    /// <summary>Null unless a line near the top names all the key columns.</summary>
    public static TableHeading? Find(ReadOnlyMemory<byte> head, string[] keyColumns)
    {
        using StreamReader reader = TextDecoding.Open(head);
        List<string> lines = [];
        (int Lines, string Delimiter, string[] Columns)? header = null;
        for (int titles = 0; titles <= MaxTitleLines && reader.ReadLine() is string line;)
        {
            lines.Add(line);
            string bare = line.Trim(' ', '\t', ',', ';', '"');
            bool comment = bare.StartsWith('#');
            (string Delimiter, string[] Columns)? match = AsHeader(line, keyColumns);
            header = match is var (delimiter, columns) ? (lines.Count, delimiter, columns) : header;

            // NumPy writes the header as a comment, which counts unless a plain one follows.
            if (!comment && bare.Length > 0)
            {
                if (header is not null)
                {
                    break;
                }

                titles++;
            }
        }

        return header is var (count, separator, names)
            ? new TableHeading(count, separator, names, ReadMetadata(lines, separator))
            : null;
    }

    /// <summary>Makes <c>Altitude (m)</c> and <c>altitude_m</c> the same name.</summary>
    public static string Normalised(string name) => Separators().Replace(name, "_").Trim('_').ToLowerInvariant();

    public static CsvParser Parser(TextReader reader, string delimiter) =>
        new(reader, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            WhiteSpaceChars = [],
            IgnoreBlankLines = false,
            AllowComments = true,
            BadDataFound = null,
            MaxFieldSize = MaxFieldLength,
            ExceptionMessagesContainRawData = false,
        });

    /// <summary>The current row, trimmed.</summary>
    public static string[] Fields(CsvParser parser)
    {
        string[] fields = Array.ConvertAll(parser.Record ?? [], field => field.Trim().Trim('"'));
        return parser.Delimiter == " " ? Array.FindAll(fields, field => field.Length > 0) : fields;
    }

    private static (string Delimiter, string[] Columns)? AsHeader(string line, string[] keyColumns)
    {
        if (!Normalised(line).Contains(keyColumns[0], StringComparison.Ordinal))
        {
            return null;
        }

        foreach (string delimiter in Delimiters)
        {
            string[] columns = Array.ConvertAll(Split(line, delimiter), Normalised);
            if (keyColumns.All(columns.Contains))
            {
                return (delimiter, columns);
            }
        }

        return null;
    }

    private static string[] Split(string line, string delimiter)
    {
        using CsvParser parser = Parser(new StringReader(line.TrimStart('#', ' ')), delimiter);
        try
        {
            return parser.Read() ? Fields(parser) : [];
        }
        catch (CsvHelperException)
        {
            // With the wrong delimiter, a wide header is one field that is too long.
            return [];
        }
    }

    // A spreadsheet pads a comment line with delimiters, and splits or quotes it if it has one inside.
    private static Dictionary<string, string> ReadMetadata(List<string> lines, string delimiter)
    {
        Dictionary<string, string> metadata = [];
        foreach (string line in lines.Where(line => line.Length <= MaxFieldLength))
        {
            string text = string.Join(delimiter, Split(line, delimiter).Where(field => field.Length > 0));
            if (text.Split(':', 2) is [string key, string value] && value.Trim(' ', '\t', ',', ';') is { Length: > 0 } trimmed)
            {
                metadata[Normalised(key)] = trimmed;
            }
        }

        return metadata;
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Separators();
}
