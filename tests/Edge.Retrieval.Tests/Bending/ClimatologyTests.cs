using System.Globalization;
using Edge.Physics.Earth;
using Edge.Retrieval.Bending;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.Retrieval.Tests.Bending;

public class ClimatologyTests
{
    private const double RadiusM = 6371e3;

    [Fact]
    public void TheTableHasItsChecksumAndAnyFlippedBitChangesThat()
    {
        string table = ClimatologyTable.Coefficients;

        Assert.True(BendingClimatology.IsIntact());
        Assert.Equal(2 * BendingClimatology.Knots * BendingClimatology.Terms, table.Length);
        Assert.All(Enumerable.Range(0, table.Length), at => Assert.NotEqual(
            ClimatologyTable.Checksum,
            BendingClimatology.Checksum(table[..at] + (char)(table[at] ^ (1 << (at % 16))) + table[(at + 1)..])));
    }

    [Fact]
    public void TheFitFollowsAForwardIntegralOfTheZonalMeansInEveryMonthAndLatitude()
    {
        double[] heightsM = Generate.LinearRange(12e3, 4e3, 80e3);
        BendingClimatology climatology = new();
        List<double> errors = [];
        IEnumerable<double[]> rows = File.ReadLines(Repository.Reference("tables/msis_zonal.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)));
        foreach (IGrouping<(int Month, double LatitudeDeg), double[]> column in rows.GroupBy(row => ((int)row[0], row[1])))
        {
            double[] excess = [.. column.Select(row => 77.6e-8 * row[4] / row[3])];
            CubicSpline logExcess = CubicSpline.InterpolateNatural(
                column.Select((row, i) => (1 + excess[i]) * (RadiusM + 1e3 * row[2])), excess.Select(value => Math.Log(value)));
            DateTime midMonth = new(2031, column.Key.Month, 15, 0, 0, 0, DateTimeKind.Utc);

            climatology.Select(GpsTime.FromUtc(midMonth), double.DegreesToRadians(column.Key.LatitudeDeg));

            errors.AddRange(
                heightsM.Select(heightM => climatology.BendingAt(heightM) / BendingRad(logExcess, RadiusM + heightM) - 1));
        }

        Figures.Note($"12–80 km: RMS {100 * errors.Rms():F2} %, largest {100 * errors.Max(Math.Abs):F1} %");
        Assert.Equal(12 * 19 * heightsM.Length, errors.Count);
        Assert.InRange(errors.Rms(), 0, 0.015);
        Assert.InRange(errors.Max(Math.Abs), 0, 0.08);
    }

    /// <summary>α = −2a ∫ (d ln n / dx) / √(x² − a²) dx, with x = a cosh t.</summary>
    private static double BendingRad(CubicSpline logExcess, double impactM)
    {
        double Slope(double x) => Math.Exp(logExcess.Interpolate(x)) * logExcess.Differentiate(x);
        return -2 * impactM * Integrate.GaussLegendre(
            t => Slope(impactM * Math.Cosh(t)), 0, Math.Acosh((RadiusM + 120e3) / impactM), 64);
    }
}
