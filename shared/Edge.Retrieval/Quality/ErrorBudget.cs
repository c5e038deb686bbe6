using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Carries errors of bending through the Abel and hydrostatic integrals, and sums their variances at each kilometre.
/// It is C = O Cₓ Oᵀ (Feng and Herman 1999, 3.13) for the diagonal alone, with no matrix stored.
/// </summary>
internal sealed class ErrorBudget(ImpactGrid nodes, AbelTransform abel, DryAir air)
{
    /// <summary>The nodes reach past the top level.</summary>
    public const int Nodes = 64;

    /// <summary>The profile at each node, which the errors are relative to. The caller fills these.</summary>
    public readonly float[] Refractivity = new float[Nodes];
    public readonly float[] TemperatureK = new float[Nodes];

    /// <summary>
    /// How much impact height changes with height. An error of refractivity also moves its level, and this allows for that.
    /// </summary>
    public readonly float[] Stretch = new float[Nodes];

    public readonly float[] BendingVariance = new float[Nodes];

    /// <summary>Relative.</summary>
    public readonly float[] RefractivityVariance = new float[Nodes];

    public readonly float[] TemperatureVariance = new float[Nodes];

    public int Start { get; private set; }

    public void Clear(int start)
    {
        Start = start;
        for (int node = 0; node < Nodes; node++)
        {
            BendingVariance[node] = 0;
            RefractivityVariance[node] = 0;
            TemperatureVariance[node] = 0;
        }
    }

    public void AddBending(int node, double variance) => BendingVariance[node] = (float)(BendingVariance[node] + variance);

    /// <summary>Adds a random error, given as variances of ln n and of its integral over the heights above, in m².</summary>
    /// <remarks>The two are a quarter of a wave apart, so they are not correlated.</remarks>
    public void AddRandom(int node, double logIndexVariance, double integralVarianceM2)
    {
        double perLogIndex = 1e6 / Refractivity[node];
        double relative = Scalar.Square(perLogIndex * Stretch[node]) * logIndexVariance;
        double load = Scalar.Square(perLogIndex * air.LapseAt(nodes.HeightM(node))) * integralVarianceM2;
        Add(node, relative, Scalar.Square(TemperatureK[node]) * relative + load);
    }

    /// <summary>Adds an error whose shape is known and whose size is not, by putting it through both integrals.</summary>
    /// <param name="patternRad">One standard deviation of optimised bending at every node of the grid. It is used up.</param>
    public void AddPattern(double[] patternRad)
    {
        abel.Invert(nodes, patternRad, Start);
        double load = 0;
        for (int node = nodes.Count - 2; node >= Start; node--)
        {
            load += 0.5e6 * (patternRad[node] + patternRad[node + 1]) * nodes.StepM * air.LapseAt(nodes.HeightM(node));
            if (node < Nodes)
            {
                double relative = 1e6 * patternRad[node] * Stretch[node] / Refractivity[node];
                Add(node, relative * relative, Scalar.Square(load / Refractivity[node] - TemperatureK[node] * relative));
            }
        }
    }

    private void Add(int node, double relativeVariance, double temperatureVariance)
    {
        RefractivityVariance[node] = (float)Scalar.Min(1, RefractivityVariance[node] + relativeVariance);
        TemperatureVariance[node] = (float)Scalar.Min(1e4, TemperatureVariance[node] + temperatureVariance);
    }
}
