using System.Numerics;
using Edge.Navigation.Orbits;
using Edge.Physics;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>
/// The Earth's field: the flight code's coefficients of EGM96, each off by a drawn error, so that a filter meets forces that
/// it does not know. The force is a numerical gradient, which shares no recursion with the flight code's.
/// </summary>
internal sealed class TrueGravity
{
    private const int Degree = GravityField.Degree;
    private const double Gm = 3.986004415e14;
    private const double RadiusM = 6378136.3;
    private const double DifferenceM = 20;
    private const double ErrorPerDegree = 3e-11;
    private const double LargestError = 1e-9;

    // By order, then by degree.
    private readonly Term[][] terms = new Term[Degree + 1][];

    /// <param name="error">Scales the drawn errors.</param>
    public TrueGravity(Draws draws, double error = 1)
    {
        Queue<double> table = Tabulated();
        for (int m = 0; m <= Degree; m++)
        {
            terms[m] = new Term[Degree + 1];
            for (int n = m; n <= Degree; n++)
            {
                Complex off = n < 2 ? 0 : error * Math.Min(n * ErrorPerDegree, LargestError) * draws.ComplexNormal();
                double cosine = table.Dequeue() + off.Real + ((n, m) == (2, 0) ? GravityTable.Oblateness : 0);
                double sine = table.Dequeue() + off.Imaginary;
                double squares = n * n - m * m;
                terms[m][n] = n == m
                    ? new(cosine, sine, m == 0 ? 1 : m == 1 ? Math.Sqrt(3) : Math.Sqrt((2 * m + 1.0) / (2 * m)), 0)
                    : new(cosine, sine, Math.Sqrt((4.0 * n * n - 1) / squares),
                        Math.Sqrt((2 * n + 1.0) * (n + m - 1) * (n - m - 1) / (Math.Abs(2 * n - 3) * squares)));
            }
        }
    }

    /// <summary>Both vectors are on Earth-fixed axes.</summary>
    public Vector3D AccelerationMPerS2(Vector3D atM)
    {
        double Slope(Vector3D axis) =>
            (Disturbance(atM + DifferenceM * axis) - Disturbance(atM - DifferenceM * axis)) / (2 * DifferenceM);
        return new Vector3D(Slope(new(1, 0, 0)), Slope(new(0, 1, 0)), Slope(new(0, 0, 1))) - Gm / Math.Pow(atM.Length, 3) * atM;
    }

    /// <summary>In the table's order: for each order and each degree from it, the cosine's and the sine's.</summary>
    private static Queue<double> Tabulated() => new(GravityTable.Coefficients.Chunk(3)
        .Select(digits => digits.Aggregate(0, (code, digit) => code * GravityField.Radix + digit - GravityField.ZeroDigit))
        .Select(code => GravityField.CoefficientUnit * (code - GravityField.ZeroCode)));

    /// <summary>The potential less that of a point mass, from fully normalised Legendre functions.</summary>
    private double Disturbance(Vector3D atM)
    {
        double ratio = RadiusM / atM.Length;
        Vector3D scaled = ratio * atM.Unit;

        // The sectoral function times cos mλ and sin mλ, and times the ratio to the power m.
        Complex sectoral = 1;
        double sum = 0;
        for (int m = 0; m <= Degree; m++)
        {
            Term[] column = terms[m];
            sectoral *= m == 0 ? 1 : column[m].FromLast * new Complex(scaled.X, scaled.Y);
            double last = 1, beforeLast = 0, cosines = column[m].Cosine, sines = column[m].Sine;
            for (int n = m + 1; n <= Degree; n++)
            {
                Term term = column[n];
                (last, beforeLast) = (term.FromLast * scaled.Z * last - term.FromBeforeLast * ratio * ratio * beforeLast, last);
                cosines += term.Cosine * last;
                sines += term.Sine * last;
            }

            sum += cosines * sectoral.Real + sines * sectoral.Imaginary;
        }

        return Gm / atM.Length * sum;
    }

    private readonly record struct Term(double Cosine, double Sine, double FromLast, double FromBeforeLast);
}
