using System.Globalization;
using Edge.Navigation.Orbits;
using Edge.Retrieval.Bending;

namespace Edge.Tables;

/// <summary>Packs EGM96's coefficients into the string that the orbit filter reads.</summary>
internal static class GravityPacking
{
    private const string Source = "egm96_degree70.cof";
    private const string Target = "shared/Edge.Navigation/Orbits/GravityTable.cs";
    private const int Radix = GravityField.Radix;

    public static void Generate(string tablesFolder)
    {
        Dictionary<(double Degree, double Order), (double C, double S)> field = File.ReadLines(Path.Combine(tablesFolder, Source))
            .Where(line => line.StartsWith("RECOEF", StringComparison.Ordinal))
            .Select(line => line.PadRight(59))
            .ToDictionary(line => (Number(line[6..11]), Number(line[11..14])), line => (Number(line[17..38]), Number(line[38..59])));
        field.Remove((2, 0), out (double C, double S) oblateness);
        string table = string.Concat(
            from order in Enumerable.Range(0, GravityField.Degree + 1)
            from degree in Enumerable.Range(order, GravityField.Degree + 1 - order)
            let pair = field.GetValueOrDefault((degree, order))
            select Digits(pair.C) + Digits(pair.S));

        File.WriteAllText(Target, $$"""
            namespace Edge.Navigation.Orbits;

            /// <summary>
            /// Written by tools/Edge.Tables from EGM96 (Lemoine and others 1998; NASA and NGA). The normalised C and S of each degree,
            /// order by order, as <see cref="GravityField"/> reads them.
            /// </summary>
            internal static class GravityTable
            {
                public const int Checksum = {{BendingClimatology.Checksum(table)}};

                /// <summary>C of degree 2 and order 0, which is too large for the table.</summary>
                public const double Oblateness = {{oblateness.C.ToString(CultureInfo.InvariantCulture)}};

                public const string Coefficients =
                    "{{string.Join("\"\n        + \"", table.Chunk(114).Select(line => new string(line)))}}";
            }

            """);
        Console.WriteLine($"{Target}: {table.Length} characters");
    }

    private static double Number(string text) =>
        string.IsNullOrWhiteSpace(text) ? 0 : double.Parse(text, CultureInfo.InvariantCulture);

    private static string Digits(double coefficient)
    {
        int code = GravityField.ZeroCode + (int)Math.Round(coefficient / GravityField.CoefficientUnit);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)code, (uint)(Radix * Radix * Radix));
        int[] digits = [code / (Radix * Radix), code / Radix % Radix, code % Radix];
        return string.Concat(digits.Select(digit => (char)(GravityField.ZeroDigit + digit)));
    }
}
