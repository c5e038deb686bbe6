using Edge.Formats;
using Edge.Formats.Text;
using Edge.Ground.Forward;
using Edge.Physics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Assimilation.Files;

/// <summary>
/// A user's errors: a table of standard deviations by height, which keeps the usual correlations, or a whole matrix.
/// </summary>
internal sealed class ErrorFile
{
    public const int MostRows = 1000;

    private const string Temperature = "temperature_sigma_k";
    private const string Humidity = "log_humidity_sigma";
    private const string SurfacePressure = "surface_pressure_sigma_hpa";
    private const string Absolute = "sigma";
    private const string Percent = "sigma_percent";

    private readonly Covariance? _matrix;
    private readonly Dictionary<string, Func<double, double>> _sigmas = [];

    private ErrorFile(ReadOnlyMemory<byte> content, string height, params string[] columns)
    {
        if (!TextTable.HasColumns(content, height))
        {
            _matrix = Covariance.FromMatrix(ReadMatrix(content, $"a table with the columns {height} and {columns[0]}"));
            return;
        }

        Dictionary<string, double[]> cells =
            TextTable.Open(content, height).ReadNumbers(InputLimits.MaxSamples, [height, .. columns]);
        Plausible.Heights(height, cells[height]);
        foreach (string column in columns)
        {
            (double HeightM, double Sigma)[] rows =
            [
                .. cells[height].Zip(cells[column]).Where(row => double.IsFinite(row.First + row.Second))
                .DistinctBy(row => row.First).Order(),
            ];
            Require.That(
                rows.All(row => row.Sigma > 0), $"the covariance is not positive definite: {column} is not above zero everywhere");
            if (rows.Length > 0)
            {
                _sigmas[column] = ByHeight(rows);
            }
        }

        Require.That(_sigmas.Count > 0, $"the table has no values of {string.Join(" or ", columns)}");
    }

    /// <exception cref="InputException">It is neither form.</exception>
    /// <exception cref="UnusableInputException">It is no covariance.</exception>
    public static ErrorFile ForBackground(ReadOnlyMemory<byte> content) =>
        new(content, "altitude_m", Temperature, Humidity, SurfacePressure);

    /// <inheritdoc cref="ForBackground"/>
    public static ErrorFile ForObservations(ReadOnlyMemory<byte> content) => new(content, "height_m", Percent, Absolute);

    /// <summary>What the table lacks stays as usual.</summary>
    public Covariance OfBackground(AtmosphericColumn column, BackgroundSigmas usual)
    {
        double[] Replaced(string name, double[] sigmas) =>
            _sigmas.TryGetValue(name, out Func<double, double>? at)
                ? [.. column.AltitudeM.Take(sigmas.Length).Select(at)]
                : sigmas;

        return _matrix ?? new BackgroundSigmas(
            Replaced(Temperature, usual.TemperatureK),
            Replaced(Humidity, usual.LogHumidity),
            Replaced(SurfacePressure, [usual.SurfacePressureHpa])[0]).For(column);
    }

    /// <summary>The absolute and the relative error add in squares.</summary>
    public Covariance OfObservations(ObservationOperator forward, double[] expected)
    {
        double Sigma(string name, double heightM) => _sigmas.GetValueOrDefault(name)?.Invoke(heightM) ?? 0;

        // An observation that the background cannot simulate is left out, whatever its error.
        return _matrix ?? Defaults.BudgetFor(forward).Over(forward.HeightsM, forward.HeightsM.Zip(expected, (heightM, value) =>
            double.Hypot(Sigma(Absolute, heightM), Sigma(Percent, heightM) / 100 * (double.IsNaN(value) ? 1 : value))));
    }

    private static Func<double, double> ByHeight((double HeightM, double Sigma)[] rows)
    {
        if (rows is [var only])
        {
            return _ => only.Sigma;
        }

        var line = Interpolate.Linear(rows.Select(row => row.HeightM), rows.Select(row => row.Sigma));
        return heightM => line.Interpolate(Math.Clamp(heightM, rows[0].HeightM, rows[^1].HeightM));
    }

    private static double[,] ReadMatrix(ReadOnlyMemory<byte> content, string otherForm)
    {
        List<double[]> rows = [];
        using StreamReader text = TextDecoding.Open(content);
        for (int number = 1; text.ReadLine() is string line; number++)
        {
            string[] fields = line.Split('#')[0].Split([',', ' ', '\t'], MostRows + 2, StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length > MostRows || (fields.Length > 0 && rows.Count == MostRows))
            {
                throw new InputException($"the matrix is past the limit of {MostRows:N0} rows and columns");
            }

            double[] row = Array.ConvertAll(fields, field => NumberSpelling.TryParse(field, '.', out double value) ? value
                : throw new InputException(
                    $"line {number}: {OneLine.Quoted(field)} is not a number; the file must be a matrix, or {otherForm}"));
            if (row.Length > 0)
            {
                rows.Add(rows is [var first, ..] && first.Length != row.Length
                    ? throw new InputException($"line {number} has {row.Length} numbers, and the first row has {first.Length}")
                    : row);
            }
        }

        return rows.Count > 0
            ? DenseMatrix.OfRowArrays(rows).ToArray()
            : throw new InputException("the file is empty");
    }
}
