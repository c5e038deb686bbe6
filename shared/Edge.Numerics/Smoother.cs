namespace Edge.Numerics;

/// <summary>
/// Third-difference constrained smoothing (Feng and Herman 1999, 3.1): minimises
/// Σ weight × (result − value)² + Σ stiffness × (third difference of result)², by a banded solve in O(n).
/// </summary>
/// <remarks>
/// With unit weights, a wave of k radians a point comes through as 1 / (1 + stiffness × k⁶).
/// The factors overwrite the weights and the stiffness, so fill all three arrays before each solve.
/// </remarks>
internal sealed class Smoother(int capacity)
{
    /// <summary>Beyond this, rounding in the factors shows in the result.</summary>
    private const double Stiffest = 1e10;

    /// <summary>The data before a solve, and the result after it.</summary>
    public readonly double[] Values = new double[capacity];

    /// <summary>Zero in a gap.</summary>
    public readonly double[] Weights = new double[capacity];

    public readonly double[] Stiffness = new double[capacity];

    private readonly double[] _thirdBand = new double[capacity];

    /// <summary>The stiffness that halves a wave whose length, in points, has the given square.</summary>
    public static double StiffnessFor(double wavelengthSquared)
    {
        double inverseSquare = wavelengthSquared * (1 / (Angle.Turn * Angle.Turn));
        double stiffness = inverseSquare * inverseSquare * inverseSquare;
        return stiffness < Stiffest ? stiffness : Stiffest;
    }

    /// <summary>Smooths the points from <paramref name="first"/> up to, and without, <paramref name="end"/>.</summary>
    public void Solve(int first, int end)
    {
        Factorise(first, end);

        double[] values = Values;
        double[] band1 = Weights;
        double[] band2 = Stiffness;
        double[] band3 = _thirdBand;
        double next1 = 0, next2 = 0, next3 = 0;
        for (int i = end - 1; i >= first; i--)
        {
            double value = values[i] - band1[i] * next1 - band2[i] * next2 - band3[i] * next3;
            values[i] = value;
            next3 = next2;
            next2 = next1;
            next1 = value;
        }
    }

    /// <summary>Gaussian elimination. Each pivot row leaves what it takes from the three rows below it.</summary>
    private void Factorise(int first, int end)
    {
        double[] values = Values;
        double[] weights = Weights;
        double[] stiffness = Stiffness;

        // The symmetric 3 × 3 corner that is still to be eliminated, and its right-hand side.
        double a00 = 0, a01 = 0, a02 = 0, a11 = 0, a12 = 0, a22 = 0;
        double b0 = 0, b1 = 0, b2 = 0;
        for (int i = first; i < end; i++)
        {
            // The constraint (−1, 3, −3, 1) that begins at this point.
            double g = i + 3 < end ? stiffness[i] : 0;
            double g3 = 3 * g;
            double g9 = 9 * g;
            double weight = weights[i];
            double pivot = a00 + weight + g;
            double inverse = pivot > 1e-12 ? 1 / pivot : 0;
            double e1 = a01 - g3;
            double e2 = a02 + g3;
            double l1 = e1 * inverse;
            double l2 = e2 * inverse;
            double l3 = -g * inverse;
            double b = b0 + weight * values[i];

            values[i] = b * inverse;
            weights[i] = l1;
            stiffness[i] = l2;
            _thirdBand[i] = l3;

            a00 = a11 + g9 - l1 * e1;
            a01 = a12 - g9 - l1 * e2;
            a02 = g3 + l1 * g;
            a11 = a22 + g9 - l2 * e2;
            a12 = l2 * g - g3;
            a22 = g + l3 * g;
            b0 = b1 - l1 * b;
            b1 = b2 - l2 * b;
            b2 = -l3 * b;
        }
    }
}
