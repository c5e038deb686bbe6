using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>An operator at one state: its values, and its exact derivatives there. A value that is NaN has none.</summary>
public sealed class Linearisation
{
    private readonly Tape _tape;
    private readonly Active[] _outputs;

    internal Linearisation(IEnumerable<double> state, Func<Active[], Active[]> evaluate)
    {
        _tape = new Tape();
        _outputs = evaluate(_tape.Start(state));
        Values = Array.ConvertAll(_outputs, output => output.Value);
    }

    /// <summary>What the operator gives for the state.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>K·δx: the change of the values for a small change of the state.</summary>
    /// <exception cref="UnusableInputException">The change is not as long as the state.</exception>
    public double[] TangentLinear(IReadOnlyList<double> stateChange)
    {
        Require.Count(stateChange.Count, _tape.Inputs, "changes of the state");
        return _tape.TangentLinear(stateChange, _outputs);
    }

    /// <summary>
    /// Kᵀ·w: the gradient, by the state, of a weighted sum of the values. It costs about as much as the operator.
    /// </summary>
    /// <exception cref="UnusableInputException">There is not one weight for each value.</exception>
    public double[] Adjoint(IReadOnlyList<double> weights)
    {
        Require.Count(weights.Count, _outputs.Length, "weights");
        return _tape.Adjoint(weights, _outputs);
    }

    /// <summary>K, by value and then by element of the state. Each row is a weighting function.</summary>
    public double[,] Jacobian()
    {
        // The sweeps share the tape's working memory.
        lock (_tape)
        {
            return _tape.Jacobian(_outputs).ToArray();
        }
    }
}
