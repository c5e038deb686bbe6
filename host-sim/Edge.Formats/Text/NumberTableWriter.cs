using System.Globalization;
using System.Text;

namespace Edge.Formats.Text;

/// <summary>Writes CSV of numbers, which never need quoting: UTF-8, LF, decimal points, and an empty cell for NaN.</summary>
internal sealed class NumberTableWriter(Stream stream) : IDisposable
{
    private readonly StreamWriter _text =
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 4096, leaveOpen: true);
    private readonly char[] _digits = new char[400];
    private bool _inRow;

    /// <summary>A header and one line for each row.</summary>
    public static void Write<TRow>(
        Stream stream, IEnumerable<TRow> rows, params (string Name, string Format, Func<TRow, double> Value)[] columns)
    {
        using NumberTableWriter writer = new(stream);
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

    public void Write(double value, string format)
    {
        if (_inRow)
        {
            _text.Write(',');
        }

        _inRow = true;
        if (double.IsFinite(value) && value.TryFormat(_digits, out int length, format, CultureInfo.InvariantCulture))
        {
            _text.Write(_digits, 0, length);
        }
    }

    public void EndRow()
    {
        _text.Write('\n');
        _inRow = false;
    }

    public void Dispose() => _text.Dispose();
}
