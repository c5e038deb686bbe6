using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Forward.Differentiation;

/// <summary>
/// The partial derivatives of every step of a calculation. Swept forward it is the tangent linear model, and swept
/// backward the adjoint. Node i owns the edges from <c>_ends[i]</c> up to <c>_ends[i + 1]</c>, and the inputs come first.
/// </summary>
internal sealed class Tape
{
    private int[] _ends = new int[1 << 12];
    private int[] _parents = new int[1 << 13];
    private double[] _partials = new double[1 << 13];
    private int _edges;
    private double[] _laneStore = [];
    private double[] _scratch = [];

    public int Inputs { get; private set; }

    public int Nodes { get; private set; }

    // With room to spare, since the next record will be of nearly the same length.
    private int Roomy => Nodes + Nodes / 8;

    /// <summary>Begins a record, in the memory of the last one.</summary>
    public Active[] Start(IEnumerable<double> inputs)
    {
        Nodes = _edges = 0;
        Active[] variables = [.. inputs.Select(Close)];
        Inputs = Nodes;
        return variables;
    }

    /// <summary>Adds a term to the node that the next <see cref="Close"/> ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Depend(in Active parent, double partial)
    {
        if (parent.Tape is not null)
        {
            AddEdge(parent.Node, partial);
        }
    }

    public Active Close(double value)
    {
        if (Nodes + 1 == _ends.Length)
        {
            Array.Resize(ref _ends, 2 * _ends.Length);
        }

        _ends[++Nodes] = _edges;
        return new Active(value, this, Nodes - 1);
    }

    /// <summary>
    /// Replaces the nodes from <paramref name="mark"/> on by one with the same derivatives, which bounds the memory.
    /// </summary>
    public Active Collapse(int mark, Active result)
    {
        _scratch = _scratch.Length >= Nodes ? _scratch : new double[Roomy];
        _scratch[result.Node] = result.Tape is null ? 0 : 1;
        SweepBack(_scratch, mark);
        (Nodes, _edges) = (mark, _ends[mark]);
        for (int node = 0; node < mark; node++)
        {
            if (_scratch[node] != 0)
            {
                AddEdge(node, _scratch[node]);
            }
        }

        Array.Clear(_scratch);
        return Close(result.Value);
    }

    public double[] TangentLinear(IReadOnlyList<double> inputChanges, Active[] outputs)
    {
        double[] changes = [.. inputChanges, .. new double[Nodes - Inputs]];
        for (int node = Inputs; node < Nodes; node++)
        {
            for (int edge = _ends[node]; edge < _ends[node + 1]; edge++)
            {
                changes[node] += _partials[edge] * changes[_parents[edge]];
            }
        }

        return Array.ConvertAll(outputs, output => output.Tape is null ? 0 : changes[output.Node]);
    }

    public double[] Adjoint(IReadOnlyList<double> outputWeights, Active[] outputs)
    {
        double[] weights = new double[Nodes];
        foreach ((Active output, double weight) in outputs.Zip(outputWeights))
        {
            weights[output.Node] += output.Tape is null || double.IsNaN(output.Value) ? 0 : weight;
        }

        SweepBack(weights, Inputs);
        return weights[..Inputs];
    }

    /// <summary>A row for each output, by adjoint sweeps that carry eight outputs at once.</summary>
    public DenseMatrix Jacobian(Active[] outputs)
    {
        int width = Vector512<double>.Count;
        DenseMatrix jacobian = new(outputs.Length, Inputs);
        Span<Vector512<double>> lanes = AlignedLanes();
        for (int first = 0; first < outputs.Length; first += width)
        {
            int rows = Math.Min(width, outputs.Length - first);
            for (int lane = 0; lane < rows; lane++)
            {
                if (outputs[first + lane] is { Tape: not null, Node: var node })
                {
                    lanes[node] = lanes[node].WithElement(lane, 1);
                }
            }

            SweepBack(lanes);
            for (int input = 0; input < Inputs; input++)
            {
                for (int lane = 0; lane < rows; lane++)
                {
                    jacobian.Values[input * outputs.Length + first + lane] = lanes[input][lane];
                }

                lanes[input] = default;
            }
        }

        return jacobian;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEdge(int parent, double partial)
    {
        if (_edges == _parents.Length)
        {
            Array.Resize(ref _parents, 4 * _edges);
            Array.Resize(ref _partials, 4 * _edges);
        }

        (_parents[_edges], _partials[_edges]) = (parent, partial);
        _edges++;
    }

    // A vector that straddles two cache lines doubles the time of a sweep.
    private Span<Vector512<double>> AlignedLanes()
    {
        int width = Vector512<double>.Count;
        if (_laneStore.Length < (Nodes + 1) * width)
        {
            _laneStore = GC.AllocateArray<double>((Roomy + 1) * width, pinned: true);
        }

        int skipped = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_laneStore, 0) / sizeof(double) & (width - 1));
        return MemoryMarshal.Cast<double, Vector512<double>>(_laneStore.AsSpan(skipped));
    }

    private void SweepBack(double[] weights, int lastNode)
    {
        for (int node = Nodes - 1; node >= lastNode; node--)
        {
            for (int edge = _ends[node]; weights[node] != 0 && edge < _ends[node + 1]; edge++)
            {
                weights[_parents[edge]] += _partials[edge] * weights[node];
            }
        }
    }

    // Leaves zeros behind it, ready for the next sweep.
    private void SweepBack(Span<Vector512<double>> lanes)
    {
        (int[] ends, int[] parents, double[] partials) = (_ends, _parents, _partials);
        for (int node = Nodes - 1; node >= Inputs; node--)
        {
            Vector512<double> weight = lanes[node];
            if (weight != Vector512<double>.Zero)
            {
                lanes[node] = default;
                for (int edge = ends[node], end = ends[node + 1]; edge < end; edge++)
                {
                    lanes[parents[edge]] += weight * partials[edge];
                }
            }
        }
    }
}
