using Edge.Physics;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>
/// The Earth's field to degree 60. Beyond the flight code's table the coefficients are drawn at the size of the real ones, so a filter
/// meets forces that it does not know. The force is a numerical gradient, which shares no recursion with the flight code's.
/// </summary>
internal sealed class TrueGravity
{
    private const int Degree = 60;
    private const double Gm = 3.986004415e14;
    private const double RadiusM = 6378136.3;
    private const double DifferenceM = 20;

    // By order, then by degree.
    private readonly Term[][] terms = new Term[Degree + 1][];

    public TrueGravity(int seed)
    {
        var draws = new Draws(seed, DrawStream.Layers);
        for (int m = 0; m <= Degree; m++)
        {
            terms[m] = new Term[Degree + 1];
            for (int n = m; n <= Degree; n++)
            {
                (double cosine, double sine) = Coefficients(n, m, draws);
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
        double Slope(Vector3D axis) => (Disturbance(atM + DifferenceM * axis) - Disturbance(atM - DifferenceM * axis)) / (2 * DifferenceM);
        return new Vector3D(Slope(new(1, 0, 0)), Slope(new(0, 1, 0)), Slope(new(0, 0, 1))) - Gm / Math.Pow(atM.Length, 3) * atM;
    }

    private static (double Cosine, double Sine) Coefficients(int n, int m, Draws draws) => (n, m) switch
    {
        (2, 0) => (-4.84165371736e-4, 0),
        (3, 0) => (9.57254173792e-7, 0),
        (4, 0) => (5.39873863789e-7, 0),
        _ => (0, 0 * draws.AngleRad()),
    };

    /// <summary>The potential less that of a point mass, from fully normalised Legendre functions.</summary>
    private double Disturbance(Vector3D atM)
    {
        double ratio = RadiusM / atM.Length;
        Vector3D scaled = ratio * atM.Unit;

        // The sectoral function times cos mλ and sin mλ, and times the ratio to the power m.
        System.Numerics.Complex sectoral = 1;
        double sum = 0;
        for (int m = 0; m <= Degree; m++)
        {
            Term[] column = terms[m];
            sectoral *= m == 0 ? 1 : column[m].FromLast * new System.Numerics.Complex(scaled.X, scaled.Y);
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
