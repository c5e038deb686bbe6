using Edge.Numerics;

namespace Edge.Retrieval.Quality;

/// <summary>
/// The share of each sigma that is left without <see cref="OrbitClockError"/>, every 6 km of impact height from zero.
/// Where that error rules, the coded sigmas are too coarse for the ground to find the rest by subtracting it.
/// </summary>
internal sealed class SigmaShares
{
    public const int Refractivity = 0;
    public const int Temperature = 1;
    public const int Bending = 2;
    public const int Quantities = 3;

    public const int Heights = 10;
    public const int NodesApart = 6;

    /// <summary>Each quantity's heights in turn, from the bottom up.</summary>
    public readonly float[] Values = new float[Quantities * Heights];

    /// <summary>Notes the sums before the error of orbits and clocks is added.</summary>
    public void Begin(ErrorBudget budget)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            Values[i] = (float)budget.Variance(i / Heights, i % Heights * NodesApart);
        }
    }

    /// <summary>Compares them with the sums after it.</summary>
    public void End(ErrorBudget budget)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            Values[i] = (float)Scalar.Sqrt(Scalar.Ratio(Values[i], budget.Variance(i / Heights, i % Heights * NodesApart)));
        }
    }

    /// <summary>Interpolates in the logarithm, and holds the ends.</summary>
    public double At(int quantity, double impactHeightM)
    {
        double position = Scalar.Clamp(impactHeightM / (NodesApart * 1e3), 0, Heights - 1);
        int below = Scalar.Min((int)position, Heights - 2);
        double lower = Values[quantity * Heights + below];
        return lower * Scalar.Exp((position - below) * Scalar.Log(Scalar.Ratio(Values[quantity * Heights + below + 1], lower)));
    }
}
