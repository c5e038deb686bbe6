using System.Numerics.Tensors;
using Edge.Ground.Forward;
using Edge.Ground.Forward.Differentiation;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Assimilation;

/// <summary>Palmer's (2000) equation 9, over the observations that the background reaches.</summary>
internal sealed class CostFunction
{
    /// <summary>As the state changes, the lowest ray may sink under the surface. It stays in the cost for this far.</summary>
    private const double SlackM = 400;

    // Growing a tape takes longer than filling it, so each thread keeps one. A retrieval never leaves its thread.
    [ThreadStatic]
    private static Tape? _threadsTape;

    private Active[] _recorded = [];

    public CostFunction(AtmosphericColumn background, Covariance backgroundErrors, Observations observations)
    {
        Require.Count(backgroundErrors.Size, background.State.Count, "rows in the background covariance");
        (Background, BackgroundErrors, Observations) = (background, backgroundErrors, observations);
        double[] expected = observations.Operator.Apply(background);
        Used = [.. Enumerable.Range(0, expected.Length).Where(i => double.IsFinite(expected[i] + observations.Values[i]))];
        Require.That(Used.Length > 0, background.Ducts is [.., var duct]
            ? $"the background does not cover the profile in height: it has {duct}, and no observation lies above that"
            : "the background does not cover the profile in height: no observation lies between its surface and its top");
        ObservationErrors = Covariance.Sum([.. observations.Errors.Values]).Subset(Used);
        BackgroundPrecision = backgroundErrors.Inverse();
    }

    public AtmosphericColumn Background { get; }

    public Covariance BackgroundErrors { get; }

    public DenseMatrix BackgroundPrecision { get; }

    public Observations Observations { get; }

    /// <summary>The indices of the observations in the cost.</summary>
    public int[] Used { get; }

    /// <summary>Of those observations, from all sources.</summary>
    public Covariance ObservationErrors { get; }

    private static Tape Tape => _threadsTape ??= new Tape();

    /// <summary>The cost is NaN if a duct cuts off a ray.</summary>
    public Iterate At(AtmosphericColumn column)
    {
        Active[] simulated = Observations.Operator.Evaluate(column.CurveOf(Tape.Start(column.State)), SlackM);
        _recorded = Array.ConvertAll(Used, i => simulated[i]);
        double[] misfit = Array.ConvertAll(Used, i => Observations.Values[i] - simulated[i].Value);
        ObservationErrors.Whiten(misfit);
        DenseVector increment = DenseVector.Create(column.State.Count, i => column.State[i] - Background.State[i]);
        DenseVector pull = BackgroundPrecision * increment;
        double cost = TensorPrimitives.SumOfSquares<double>(misfit) + increment.DotProduct(pull);
        return new Iterate(column, cost, Array.ConvertAll(simulated, value => value.Value), new DenseVector(misfit), pull);
    }

    /// <summary>E^(−1/2)·K at the column last given to <see cref="At"/>.</summary>
    public DenseMatrix WhitenedJacobian() => ObservationErrors.Whiten(Tape.Jacobian(_recorded));
}

/// <param name="Column">The state x.</param>
/// <param name="Cost">J(x).</param>
/// <param name="Simulated">y(x), for every observation.</param>
/// <param name="Misfit">E^(−1/2)·(y° − y(x)), for those that are used.</param>
/// <param name="Pull">C⁻¹(x − xᵇ).</param>
internal sealed record Iterate(AtmosphericColumn Column, double Cost, double[] Simulated, DenseVector Misfit, DenseVector Pull);
