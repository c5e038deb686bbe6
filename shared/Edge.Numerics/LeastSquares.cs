namespace Edge.Numerics;

/// <summary>A small linear fit by the normal equations, fed one observation at a time.</summary>
internal sealed class LeastSquares(int terms)
{
    /// <summary>The basis functions at the next observation; the caller fills it.</summary>
    public readonly double[] Basis = new double[terms];

    public readonly double[] Solution = new double[terms];

    private readonly double[] _normal = new double[terms * terms];

    /// <summary>The sums of the normal equations, in the memory that <see cref="Solve"/> fills with the solution.</summary>
    private double[] RightSide => Solution;

    public void Clear()
    {
        for (int i = 0; i < _normal.Length; i++)
        {
            _normal[i] = 0;
        }

        for (int i = 0; i < RightSide.Length; i++)
        {
            RightSide[i] = 0;
        }
    }

    /// <param name="value">The observation.</param>
    /// <param name="weight">The inverse of its variance.</param>
    public void Add(double value, double weight)
    {
        double[] basis = Basis;
        double[] normal = _normal;
        double[] rightSide = RightSide;
        int count = basis.Length;
        for (int row = 0; row < count; row++)
        {
            double weighted = weight * basis[row];
            rightSide[row] += weighted * value;
            for (int column = row; column < count; column++)
            {
                normal[row * count + column] += weighted * basis[column];
            }
        }
    }

    /// <summary>Holds a term to zero, give or take <paramref name="sigma"/>.</summary>
    public void AddPrior(int term, double sigma) => _normal[term * Basis.Length + term] += Scalar.Ratio(1, sigma * sigma);

    /// <summary>Fills <see cref="Solution"/>. A term that nothing determines comes out as zero.</summary>
    public void Solve()
    {
        double[] rightSide = RightSide;
        int count = Basis.Length;
        for (int pivot = 0; pivot < count; pivot++)
        {
            for (int row = pivot + 1; row < count; row++)
            {
                double factor = Scalar.Ratio(_normal[pivot * count + row], _normal[pivot * count + pivot]);
                rightSide[row] -= factor * rightSide[pivot];
                for (int column = row; column < count; column++)
                {
                    _normal[row * count + column] -= factor * _normal[pivot * count + column];
                }
            }
        }

        for (int row = count - 1; row >= 0; row--)
        {
            double rest = rightSide[row];
            for (int column = row + 1; column < count; column++)
            {
                rest -= _normal[row * count + column] * Solution[column];
            }

            Solution[row] = Scalar.Ratio(rest, _normal[row * count + row]);
        }
    }
}
