using System.Globalization;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;
using MathNet.Numerics;
using MathNet.Numerics.Integration;
using MathNet.Numerics.Interpolation;

namespace Edge.Tables;

/// <summary>Fits the flight code's table of bending to NRLMSISE-00's zonal means.</summary>
internal static class ClimatologyFit
{
    private const string Output = "shared/Edge.Retrieval/Bending/ClimatologyTable.cs";
    private const double RadiusM = 6371e3;

    public static void Generate(string tablesFolder)
    {
        // Columns: month, latitude in degrees, height in km, temperature in K, pressure in Pa.
        IGrouping<(double Month, double LatitudeDeg), double[]>[] columns =
        [
            .. File.ReadLines(Path.Combine(tablesFolder, "msis_zonal.csv")).Skip(1)
                .Select(line => Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture)))
                .GroupBy(row => (row[0], row[1])),
        ];
        double[][] bases = [.. columns.Select(column => Basis(column.Key.Month, column.Key.LatitudeDeg))];
        IInterpolation[] logIndexes = [.. columns.Select(LogOfLogIndex)];

        List<string> lines = [];
        for (int knot = 0; knot < BendingClimatology.Knots; knot++)
        {
            double heightM = BendingClimatology.KnotHeightM(knot);
            double[] targets = [.. logIndexes.Select(profile => Math.Log(BendingRad(profile, heightM)) - BendingClimatology.Trend(heightM))];
            double[] coefficients = Fit.MultiDim(bases, targets);
            double miss = bases.Zip(targets, (basis, target) => Math.Abs(basis.Zip(coefficients, (a, b) => a * b).Sum() - target)).Max();
            Console.WriteLine(FormattableString.Invariant($"{heightM / 1e3,4} km: largest miss {miss:P1}"));
            lines.Add(string.Concat(coefficients.Select(Digits)));
        }

        File.WriteAllText(Output, $$"""
            namespace Edge.Retrieval.Bending;

            /// <summary>
            /// Written by tools/Edge.Tables from zonal means of NRLMSISE-00 (Picone, Hedin, Drob and Aikin; US Naval Research
            /// Laboratory). A line for each knot of <see cref="BendingClimatology"/>. A string stays in flash and needs no start-up code.
            /// </summary>
            internal static class ClimatologyTable
            {
                public const int Checksum = {{BendingClimatology.Checksum(string.Concat(lines))}};

                public const string Coefficients =
                    "{{string.Join("\"\n        + \"", lines)}}";
            }

            """);
    }

    private static double[] Basis(double month, double latitudeDeg)
    {
        double[] basis = new double[BendingClimatology.Terms];
        BendingClimatology.FillBasis((month - 0.5) / 12, double.DegreesToRadians(latitudeDeg), basis);
        return basis;
    }

    /// <summary>ln ln n against impact height. It is nearly straight, so straight lines carry it on above the table.</summary>
    private static IInterpolation LogOfLogIndex(IEnumerable<double[]> rows)
    {
        double[] excess = [.. rows.Select(row => 1e-8 * DryAir.RefractivityKPerHpa * row[4] / row[3])];
        double[] impactHeightsM = [.. rows.Zip(excess, (row, x) => (RadiusM + 1e3 * row[2]) * (1 + x) - RadiusM)];
        return LinearSpline.InterpolateSorted(impactHeightsM, [.. excess.Select(x => Math.Log(x - x * x / 2))]);
    }

    /// <summary>The forward Abel integral, along the ray so that it has no pole.</summary>
    private static double BendingRad(IInterpolation logOfLogIndex, double heightM)
    {
        double impactM = RadiusM + heightM;
        return -2 * impactM * NewtonCotesTrapeziumRule.IntegrateComposite(Slope, 0, 1.2e6, 1200);

        double Slope(double alongM)
        {
            double xM = double.Hypot(impactM, alongM);
            double upper = Math.Exp(logOfLogIndex.Interpolate(xM - RadiusM + 500));
            double lower = Math.Exp(logOfLogIndex.Interpolate(xM - RadiusM - 500));
            return (upper - lower) / 1e3 / xM;
        }
    }

    private static string Digits(double coefficient)
    {
        int code = BendingClimatology.ZeroCode + (int)Math.Round(coefficient / BendingClimatology.CoefficientUnit);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)code, (uint)(BendingClimatology.Radix * BendingClimatology.Radix));
        return $"{(char)(BendingClimatology.ZeroDigit + code / BendingClimatology.Radix)}{(char)(BendingClimatology.ZeroDigit + code % BendingClimatology.Radix)}";
    }
}
