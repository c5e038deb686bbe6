using System.Globalization;
using Edge.Physics.Air;
using MathNet.Numerics;

namespace Edge.Tables;

/// <summary>Fits the ground's climatology of temperature and sea-level pressure to NRLMSISE-00's zonal means.</summary>
internal static class BackgroundFit
{
    private const string Target = "host-sim/Edge.Physics/Air/climatology.bin";

    public static void Generate(string tablesFolder)
    {
        // Columns: month, latitude in degrees, height in km, temperature in K, pressure in Pa.
        ILookup<double, double[]> byHeightM = File.ReadLines(Path.Combine(tablesFolder, "msis_zonal.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture)))
            .ToLookup(row => 1e3 * row[2]);

        using BinaryWriter writer = new(File.Create(Target));
        for (int knot = 0; knot < Climatology.Knots; knot++)
        {
            WriteFit(writer, byHeightM[knot * Climatology.KnotSpacingM], row => row[3]);
        }

        WriteFit(writer, byHeightM[0], row => row[4] / 100);
        Console.WriteLine($"{Target}: {writer.BaseStream.Length} bytes");
    }

    private static void WriteFit(BinaryWriter writer, IEnumerable<double[]> rows, Func<double[], double> value)
    {
        double[][] bases = [.. rows.Select(row => Climatology.Basis((row[0] - 0.5) / 12, row[1]))];
        foreach (double coefficient in Fit.MultiDim(bases, [.. rows.Select(value)]))
        {
            writer.Write(checked((short)Math.Round(coefficient / Climatology.CoefficientUnit)));
        }
    }
}
