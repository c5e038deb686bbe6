using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Edge.Formats.Text;

/// <summary>Writes CSV that has words among its numbers. A name that a spreadsheet would take for a formula stays text.</summary>
internal sealed class LabelledTable : IDisposable
{
    private readonly CsvWriter _csv;

    /// <param name="stream">Is left open.</param>
    /// <param name="header">The names of the columns, with commas between.</param>
    public LabelledTable(Stream stream, string header)
    {
        _csv = new CsvWriter(
            new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true),
            new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        Write(header.Split(','), []);
    }

    /// <summary>NaN is an empty cell.</summary>
    public void Write(IEnumerable<string> labels, IEnumerable<double> numbers)
    {
        // The library's own guard would also take a minus sign for a formula.
        foreach (string label in labels)
        {
            _csv.WriteField(
                label.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{label}" : label, label.AsSpan().ContainsAny(",;\"\r\n"));
        }

        foreach (double number in numbers)
        {
            string format = double.IsInteger(number) ? "G15" : "G6";
            _csv.WriteField(double.IsFinite(number) ? number.ToString(format, CultureInfo.InvariantCulture) : "");
        }

        _csv.NextRecord();
    }

    public void Dispose() => _csv.Dispose();
}
