using Edge.Ground.Forward;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Assimilation;

/// <summary>The outcome of the quality control of Palmer (2000), section 3.3.</summary>
public enum AnalysisStatus
{
    /// <summary>It converged, to a cost that the stated errors explain.</summary>
    Passed,

    /// <summary>The cost was still changing by more than 0.5 % after 10 iterations.</summary>
    NotConverged,

    /// <summary>It converged, to a cost above the 99.9 % point of χ²: the errors are larger than was stated.</summary>
    CostTooHigh,
}

/// <summary>
/// The solution of a 1D-Var and its errors. Vectors and matrices over the state follow <see cref="AtmosphericColumn.State"/>.
/// The errors are those of the linear theory at the solution, and take no credit for the limit of saturation.
/// </summary>
public sealed class Analysis
{
    /// <summary>The key in <see cref="ErrorsBySource"/> of the error that the background leaves in the solution.</summary>
    public const string BackgroundSource = "background";

    private const double Confidence = 0.999;

    private readonly CostFunction _cost;
    private readonly DenseMatrix _whitenedJacobian;
    private readonly DenseMatrix _covariance;

    internal Analysis(CostFunction cost, Iterate solution, DenseMatrix whitenedJacobian, List<double> costs, bool converged)
    {
        (_cost, _whitenedJacobian) = (cost, whitenedJacobian);
        (Column, Costs) = (solution.Column, costs);
        _covariance = Covariance.Of(cost.BackgroundPrecision + Covariance.Gram(whitenedJacobian)).Inverse();
        Sigmas = [.. _covariance.Diagonal().Select(Math.Sqrt)];
        ImprovementPercent = [.. Sigmas.Zip(cost.BackgroundErrors.Sigmas, (after, before) => 100 * (1 - after / before))];
        double[] simulated = [.. solution.Simulated.Select(_ => double.NaN)];
        Array.ForEach(cost.Used, i => simulated[i] = solution.Simulated[i]);
        Simulated = simulated;
        CostLimit = ChiSquared.InvCDF(ObservationsUsed, Confidence);
        Status = !converged ? AnalysisStatus.NotConverged : Cost > CostLimit ? AnalysisStatus.CostTooHigh : AnalysisStatus.Passed;
    }

    /// <summary>The solution, or the best state found if it did not converge.</summary>
    public AtmosphericColumn Column { get; }

    /// <summary>Whether the solution can be trusted.</summary>
    public AnalysisStatus Status { get; }

    /// <summary>The cost of the first guess, and then after each iteration.</summary>
    public IReadOnlyList<double> Costs { get; }

    /// <summary>How many steps were taken, with the last one that showed convergence.</summary>
    public int Iterations => Costs.Count - 1;

    /// <summary>At the solution. With the right covariances it is near <see cref="ObservationsUsed"/>.</summary>
    public double Cost => Costs[^1];

    /// <summary>The 99.9 % point of χ², with a degree of freedom for each observation used.</summary>
    public double CostLimit { get; }

    /// <summary>How many observations are in the cost.</summary>
    public int ObservationsUsed => _cost.Used.Length;

    /// <summary>Each observation as simulated from the solution; NaN for one that was left out.</summary>
    public IReadOnlyList<double> Simulated { get; }

    /// <summary>The standard deviation of each element of the state.</summary>
    public IReadOnlyList<double> Sigmas { get; }

    /// <summary>By how much each standard deviation is smaller than the background's: Palmer's equation 13.</summary>
    public IReadOnlyList<double> ImprovementPercent { get; }

    /// <summary>The indices of the levels whose humidity is held at saturation.</summary>
    public IReadOnlyList<int> SaturatedLevels => Saturation.SaturatedLevels(Column);

    /// <summary>The covariance of the solution's errors: Palmer's equation 11.</summary>
    public double[,] SolutionCovariance() => _covariance.ToArray();

    /// <summary>
    /// The averaging kernels: each row is the response of one element of the solution to each element of the truth.
    /// The trace is the number of independent pieces of information in the observations.
    /// </summary>
    public double[,] AveragingKernels() => (_covariance * Covariance.Gram(_whitenedJacobian)).ToArray();

    /// <summary>
    /// The standard deviation that each source gives to each element of the state (Palmer's section 4.2): first
    /// <see cref="BackgroundSource"/>, then those of the observations. Their squares add up to those of <see cref="Sigmas"/>.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> ErrorsBySource()
    {
        static double[] Through(Matrix<double> response, Covariance errors) =>
            [.. (response * errors.Matrix()).PointwiseMultiply(response).RowSums().PointwiseMaximum(0).PointwiseSqrt()];

        Matrix<double> whitening = _cost.ObservationErrors.Whiten(DenseMatrix.CreateIdentity(ObservationsUsed));
        Matrix<double> gain = _covariance.TransposeAndMultiply(_whitenedJacobian) * whitening;
        OrderedDictionary<string, IReadOnlyList<double>> split = new()
        {
            [BackgroundSource] = Through(_covariance * _cost.BackgroundPrecision, _cost.BackgroundErrors),
        };
        foreach ((string source, Covariance errors) in _cost.Observations.Errors)
        {
            split[source] = Through(gain, errors.Subset(_cost.Used));
        }

        return split;
    }
}
