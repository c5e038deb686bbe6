using System.Numerics.Tensors;
using Edge.Ground.Forward;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Assimilation;

/// <summary>An error covariance, known to be symmetric and positive definite.</summary>
public sealed class Covariance
{
    private const double LargestAsymmetry = 1e-6;

    // Null when the errors are independent.
    private readonly Matrix<double>? _matrix;

    private Covariance(double[] sigmas) => Sigmas = sigmas;

    private Covariance(Matrix<double> matrix) => (_matrix, Sigmas) = (matrix, [.. matrix.Diagonal().Select(Math.Sqrt)]);

    /// <summary>The standard deviations: the roots of the diagonal.</summary>
    public IReadOnlyList<double> Sigmas { get; }

    internal int Size => Sigmas.Count;

    // Made when first needed: a source that is only added to others never needs it.
    private double[]? LowerFactor => _matrix is null ? null : field ??= Factor(_matrix);

    /// <summary>Of errors that are independent of each other.</summary>
    /// <exception cref="UnusableInputException">A standard deviation is not positive.</exception>
    public static Covariance Independent(IEnumerable<double> sigmas)
    {
        double[] checkedSigmas = Require.Finite(sigmas, "a standard deviation");
        Require.That(
            checkedSigmas.All(sigma => sigma > 0),
            "the covariance is not positive definite: a standard deviation is not above zero");
        return new Covariance(checkedSigmas);
    }

    /// <summary>From standard deviations and their correlations.</summary>
    /// <param name="sigmas">Of each element.</param>
    /// <param name="correlation">Of two different elements, by their indices. It is asked once for each pair.</param>
    /// <exception cref="UnusableInputException">The result is not positive definite.</exception>
    public static Covariance Correlated(IEnumerable<double> sigmas, Func<int, int, double> correlation) =>
        ByKernel(sigmas, correlation).Checked();

    /// <summary>From the whole matrix.</summary>
    /// <exception cref="UnusableInputException">It is not square, not symmetric or not positive definite.</exception>
    public static Covariance FromMatrix(double[,] matrix)
    {
        (int rows, int columns) = (matrix.GetLength(0), matrix.GetLength(1));
        Require.That(rows == columns && rows > 0, $"the covariance has {rows} rows and {columns} columns, and must be square");
        DenseMatrix given = DenseMatrix.OfArray(matrix);
        Require.Finite(given.Values, "an element of the covariance");
        foreach ((int row, int column, double value) in given.EnumerateIndexed())
        {
            if (Math.Abs(value - given[column, row]) > LargestAsymmetry * Math.Sqrt(given[row, row] * given[column, column]))
            {
                throw new UnusableInputException($"the covariance is not symmetric in row {row + 1} and column {column + 1}");
            }
        }

        return new Covariance((given + given.Transpose()) / 2).Checked();
    }

    /// <summary>With every standard deviation multiplied by a factor, and the same correlations.</summary>
    /// <exception cref="UnusableInputException">The factor is not positive.</exception>
    public Covariance Scaled(double factor)
    {
        Covariance independent = Independent(Sigmas.Select(sigma => factor * sigma));
        return _matrix is null ? independent : new Covariance(factor * factor * _matrix);
    }

    /// <summary>The whole matrix, as a copy.</summary>
    public double[,] ToArray() => Matrix().ToArray();

    /// <summary>As <see cref="Correlated"/>, for correlations that are positive definite by their form.</summary>
    internal static Covariance ByKernel(IEnumerable<double> sigmas, Func<int, int, double> correlation)
    {
        double[] scales = [.. Independent(sigmas).Sigmas];
        DenseMatrix matrix = new(scales.Length);
        for (int row = 0; row < scales.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                matrix.Values[row * scales.Length + column] = matrix.Values[column * scales.Length + row] =
                    scales[row] * scales[column] * (row == column ? 1 : correlation(row, column));
            }
        }

        return new Covariance(matrix);
    }

    internal static Covariance Of(Matrix<double> symmetric) => new(symmetric);

    /// <summary>Of the sum of errors that are independent of each other.</summary>
    internal static Covariance Sum(IReadOnlyList<Covariance> parts) =>
        parts is [var only] ? only
        : parts.All(part => part._matrix is null)
            ? new([.. parts[0].Sigmas.Select((_, i) => Math.Sqrt(parts.Sum(part => part.Sigmas[i] * part.Sigmas[i])))])
            : new Covariance(parts.Select(part => part.Matrix()).Aggregate((sum, part) => sum + part));

    /// <summary>MᵀM, in vector instructions: MathNet's managed product would take most of a retrieval's time.</summary>
    internal static DenseMatrix Gram(DenseMatrix matrix)
    {
        DenseMatrix gram = new(matrix.ColumnCount);
        for (int i = 0; i < gram.RowCount; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                gram.Values[i * gram.RowCount + j] = gram.Values[j * gram.RowCount + i] =
                    TensorPrimitives.Dot<double>(Column(matrix, i), Column(matrix, j));
            }
        }

        return gram;
    }

    internal Matrix<double> Matrix() => _matrix ?? DenseMatrix.OfDiagonalArray([.. Sigmas.Select(sigma => sigma * sigma)]);

    internal Covariance Subset(int[] kept) =>
        kept.Length == Size ? this
        : _matrix is null ? new Covariance(Array.ConvertAll(kept, i => Sigmas[i]))
        : new Covariance(DenseMatrix.Create(kept.Length, kept.Length, (row, column) => _matrix[kept[row], kept[column]]));

    internal DenseMatrix Inverse() => Gram(Whiten(DenseMatrix.CreateIdentity(Size)));

    /// <summary>
    /// Multiplies by L⁻¹ in place, where the covariance is LLᵀ: such errors become independent, of unit variance.
    /// </summary>
    internal void Whiten(Span<double> errors)
    {
        double[]? factor = LowerFactor;
        for (int i = 0; i < errors.Length; i++)
        {
            errors[i] /= factor?[i * errors.Length + i] ?? Sigmas[i];
            if (factor is not null && errors[i] != 0)
            {
                Span<double> rest = errors[(i + 1)..];
                TensorPrimitives.MultiplyAdd(factor.AsSpan(i * errors.Length + i + 1, rest.Length), -errors[i], rest, rest);
            }
        }
    }

    /// <summary>Whitens each column in place.</summary>
    internal DenseMatrix Whiten(DenseMatrix columns)
    {
        for (int column = 0; column < columns.ColumnCount; column++)
        {
            Whiten(Column(columns, column));
        }

        return columns;
    }

    /// <summary>Multiplies by L: independent draws of unit variance become errors with this covariance.</summary>
    internal double[] Colour(double[] draws) => LowerFactor is null
        ? [.. draws.Zip(Sigmas, (draw, sigma) => draw * sigma)]
        : (new DenseMatrix(Size, Size, LowerFactor) * new DenseVector(draws)).Values;

    private static Span<double> Column(DenseMatrix matrix, int column) =>
        matrix.Values.AsSpan(column * matrix.RowCount, matrix.RowCount);

    private static double[] Factor(Matrix<double> matrix)
    {
        try
        {
            return matrix.Cholesky().Factor.AsColumnMajorArray();
        }
        catch (ArgumentException)
        {
            throw new UnusableInputException("the covariance is not positive definite");
        }
    }

    private Covariance Checked()
    {
        Require.Finite(LowerFactor ?? [], "an element of the covariance");
        return this;
    }
}
