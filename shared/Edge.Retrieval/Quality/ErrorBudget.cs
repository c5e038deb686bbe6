using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Carries errors of bending through the Abel and hydrostatic integrals, and sums their variances at each kilometre.
/// It is C = O Cₓ Oᵀ (Feng and Herman 1999, 3.13) for the diagonal alone, with no matrix stored.
/// </summary>
internal sealed class ErrorBudget(NoiseProfile noise, AbelTransform abel, DryAir air)
{
    /// <summary>The nodes reach past the top level.</summary>
    public const int Nodes = 64;

    /// <summary>With 100 % for refractivity, this only keeps the sums finite.</summary>
    private const double LargestSigmaK = 100;

    /// <summary>The profile at each node, which the errors are relative to. The caller fills these.</summary>
    public readonly float[] Refractivity = new float[Nodes];
    public readonly float[] TemperatureK = new float[Nodes];

    /// <summary>
    /// How much impact height changes with height. An error of refractivity also moves its level, and this allows for that.
    /// </summary>
    public readonly float[] Stretch = new float[Nodes];

    private readonly float[] _bendingVarianceRad2 = new float[Nodes];
    private readonly float[] _relativeVariance = new float[Nodes];
    private readonly float[] _temperatureVarianceK2 = new float[Nodes];

    /// <summary>These three hold from <see cref="TakeRoots"/> on, in the memory of the variances.</summary>
    public float[] BendingSigmaRad => _bendingVarianceRad2;

    public float[] RelativeRefractivitySigma => _relativeVariance;

    public float[] TemperatureSigmaK => _temperatureVarianceK2;

    public void Clear()
    {
        for (int node = 0; node < Nodes; node++)
        {
            _bendingVarianceRad2[node] = 0;
            _relativeVariance[node] = 0;
            _temperatureVarianceK2[node] = 0;
        }
    }

    /// <summary>Ends the sums. A root at each node is far fewer than a root at each level.</summary>
    public void TakeRoots()
    {
        for (int node = noise.Start; node < Nodes; node++)
        {
            BendingSigmaRad[node] = (float)Scalar.Sqrt(_bendingVarianceRad2[node]);
            RelativeRefractivitySigma[node] = (float)Scalar.Sqrt(_relativeVariance[node]);
            TemperatureSigmaK[node] = (float)Scalar.Sqrt(_temperatureVarianceK2[node]);
        }
    }

    public void AddBending(int node, double varianceRad2) =>
        _bendingVarianceRad2[node] = (float)(_bendingVarianceRad2[node] + varianceRad2);

    /// <summary>Adds a random error, given as variances of ln n and of its integral over the heights above, in m².</summary>
    /// <remarks>The two are a quarter of a wave apart, so they are not correlated.</remarks>
    public void AddRandom(int node, double logIndexVariance, double integralVarianceM2)
    {
        double perLogIndex = DryAir.NUnitsPerIndex / Refractivity[node];
        double relative = Scalar.Square(perLogIndex * Stretch[node]) * logIndexVariance;
        double load = Scalar.Square(perLogIndex * air.LapseAt(noise.Grid.HeightM(node))) * integralVarianceM2;
        Add(node, relative, Scalar.Square(TemperatureK[node]) * relative + load);
    }

    /// <summary>Adds an error whose shape is known and whose size is not, by putting it through both integrals.</summary>
    /// <param name="patternRad">One standard deviation of optimised bending at every node of the grid. It is used up.</param>
    public void AddPattern(double[] patternRad)
    {
        ImpactGrid nodes = noise.Grid;
        int start = noise.Start;
        double[] logIndex = patternRad;
        abel.Invert(nodes, patternRad, logIndex, start);
        double load = 0;
        for (int node = nodes.Count - 2; node >= start; node--)
        {
            double layerRefractivity = 0.5 * DryAir.NUnitsPerIndex * (logIndex[node] + logIndex[node + 1]);
            load += layerRefractivity * nodes.StepM * air.LapseAt(nodes.HeightM(node));
            if (node < Nodes)
            {
                double relative = DryAir.NUnitsPerIndex * logIndex[node] * Stretch[node] / Refractivity[node];
                Add(node, relative * relative, Scalar.Square(load / Refractivity[node] - TemperatureK[node] * relative));
            }
        }
    }

    private void Add(int node, double relativeVariance, double temperatureVarianceK2)
    {
        _relativeVariance[node] = (float)Scalar.Min(1, _relativeVariance[node] + relativeVariance);
        _temperatureVarianceK2[node] =
            (float)Scalar.Min(LargestSigmaK * LargestSigmaK, _temperatureVarianceK2[node] + temperatureVarianceK2);
    }
}
