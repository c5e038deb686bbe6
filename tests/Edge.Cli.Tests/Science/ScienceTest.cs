using System.Globalization;
using CsvHelper;

namespace Edge.Cli.Tests.Science;

/// <summary>A scratch folder, and tables to put in it and read from it.</summary>
public abstract class ScienceTest : IDisposable
{
    private protected ScratchFolder Scratch { get; } = new();

    private protected string Out => Scratch["out"];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static List<Row> Rows(string path)
    {
        using CsvReader csv = new(new StreamReader(path), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords<dynamic>().Select(record => new Row((IDictionary<string, object>)record))];
    }

    /// <param name="name">Within the scratch folder.</param>
    /// <param name="header">Any comment lines, then the names of the columns.</param>
    /// <param name="heightsM">The first column.</param>
    /// <param name="columns">The others; NaN is an empty cell.</param>
    private protected string Table(string name, string header, IEnumerable<double> heightsM, params Func<double, double>[] columns)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Scratch[name])!);
        IEnumerable<string> rows =
            heightsM.Select(z => string.Join(',', columns.Select(column => column(z)).Prepend(z)).Replace("NaN", ""));
        File.WriteAllLines(Scratch[name], rows.Prepend(header));
        return Scratch[name];
    }
}

internal sealed class Row(IDictionary<string, object> cells)
{
    public double AltitudeM => this["altitude_m"];

    public double this[string column] =>
        Text(column) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : double.NaN;

    public string Text(string column) => (string)cells[column];
}
