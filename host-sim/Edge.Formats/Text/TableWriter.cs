using System.Globalization;
using System.Text;

namespace Edge.Formats.Text;

/// <summary>Writes every CSV: UTF-8, LF, decimal points, and an empty cell for NaN.</summary>
internal sealed class TableWriter(Stream stream) : IDisposable
{
    private readonly StreamWriter _text =
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 4096, leaveOpen: true);
    private readonly char[] _digits = new char[400];
    private bool _inRow;

    /// <summary>Starts with the names of the columns, which have commas between.</summary>
    public TableWriter(Stream stream, string header)
        : this(stream) => WriteHeader([header]);

    /// <summary>A header and one line for each row.</summary>
    public static void Write<TRow>(
        Stream stream, IEnumerable<TRow> rows, params (string Name, string Format, Func<TRow, double> Value)[] columns)
    {
        using TableWriter writer = new(stream);
        writer.WriteHeader(columns.Select(column => column.Name));
        foreach (TRow row in rows)
        {
            foreach ((_, string format, Func<TRow, double> value) in columns)
            {
                writer.Write(value(row), format);
            }

            writer.EndRow();
        }
    }

    // Without delimiters the line stays one cell, so a spreadsheet cannot take a part of it for a formula.
    public void WriteMetadata(string key, string value) =>
        _text.Write($"# {key}: {OneLine.Of(value).Replace(',', ' ').Replace(';', ' ')}\n");

    public void WriteHeader(IEnumerable<string> columns) => _text.Write(string.Join(',', columns) + "\n");

    /// <summary>Words, numbers, and any more words. A word that a spreadsheet would take for a formula stays text.</summary>
    public void WriteRow(IEnumerable<string> labels, IEnumerable<double> numbers, params IEnumerable<string> remarks)
    {
        WriteWords(labels);
        foreach (double number in numbers)
        {
            Write(number, double.IsInteger(number) ? "G15" : "G6");
        }

        WriteWords(remarks);
        EndRow();
    }

    public void Write(double value, string format)
    {
        StartCell();
        if (double.IsFinite(value) && value.TryFormat(_digits, out int length, format, CultureInfo.InvariantCulture))
        {
            _text.Write(_digits, 0, length);
        }
    }

    public void Write(string word)
    {
        string cell = word.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{word}" : word;
        StartCell();
        _text.Write(cell.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
    }

    public void EndRow()
    {
        _text.Write('\n');
        _inRow = false;
    }

    public void Dispose() => _text.Dispose();

    private void WriteWords(IEnumerable<string> words)
    {
        foreach (string word in words)
        {
            Write(word);
        }
    }

    private void StartCell()
    {
        _text.Write(_inRow ? "," : "");
        _inRow = true;
    }
}
