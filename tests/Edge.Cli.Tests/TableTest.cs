using System.Globalization;
using CsvHelper;
using Edge.Formats.Text;
using Edge.Ground.Forward;

namespace Edge.Cli.Tests;

/// <summary>The tables that a user would put in a folder, and ways to read those that come out.</summary>
public abstract class TableTest : FileTest
{
    private protected static List<CsvRow> Rows(string path)
    {
        using CsvReader csv = new(new StreamReader(path), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords<dynamic>().Select(record => new CsvRow((IDictionary<string, object>)record))];
    }

    private protected static double[] Column(string path, string name) =>
        TextTable.Open(File.ReadAllBytes(path), name).ReadNumbers(100_000, name)[name];

    private protected static void Passed(Outcome outcome) => Assert.True(outcome.ExitCode == 0, outcome.Error);

    /// <param name="name">Within the scratch folder.</param>
    /// <param name="header">Any comment lines, then the names of the columns.</param>
    /// <param name="heightsM">The first column.</param>
    /// <param name="columns">The others; NaN is an empty cell.</param>
    private protected string Table(string name, string header, IEnumerable<double> heightsM, params Func<double, double>[] columns) =>
        Put(name, header, heightsM.Select(z => (double[])[z, .. columns.Select(column => column(z))]));

    private protected string Put(string name, string header, IEnumerable<double[]> rows) =>
        Put(name, $"{header}\n{string.Concat(rows.Select(row => string.Join(',', row).Replace("NaN", "") + "\n"))}");

    private protected string PutProfile(string name, RefractivityProfile air) =>
        Put(name, "# latitude_deg: 40\naltitude_m,refractivity", air.AltitudeM.Zip(air.State, (z, n) => new[] { z, n }));

    private protected string PutProfile(string name, AtmosphericColumn air, double bottomM = 0)
    {
        double[] altitudeM = KnownAir.Steps(bottomM, 50e3, 250);
        return PutProfile(name, new RefractivityProfile(altitudeM, new RefractivityOperator(altitudeM).Apply(air)));
    }

    private protected string PutBackground(string name, AtmosphericColumn air, Range levels) => Put(
        name,
        "altitude_m,temperature_k,pressure_hpa,specific_humidity_kg_kg",
        air.AltitudeM.Select((z, i) =>
            new[] { z, air.TemperatureK[i], air.PressureHpa[i], air.SpecificHumidity[i] }).Take(levels));
}

internal sealed class CsvRow(IDictionary<string, object> cells)
{
    public double AltitudeM => this["altitude_m"];

    public double this[string column] =>
        Text(column) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : double.NaN;

    public string Text(string column) => (string)cells[column];
}
