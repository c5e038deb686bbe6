using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Inversion;

/// <summary>The refractive index from bending (Feng and Herman 1999, 3.6 to 3.8), in O(n) with no root or logarithm.</summary>
/// <remarks>
/// With u = a², ln n = ∫ (α/a) du / (2π √(u − u₀)). For α/a straight between levels even in u, that is a convolution
/// with weights (4/3) ((k+1)^1.5 − 2 k^1.5 + (k−1)^1.5). Four are used as they are. A sum of ten decaying
/// exponentials gives the rest to 3e-5 as far as k = 4096, and each of those is a running sum.
/// The terms are those that AbelFit, in tools/Edge.Tables, prints.
/// </remarks>
internal sealed class AbelTransform
{
    private const int Exponentials = 10;
    private const double Weight0 = 4 / 3.0;
    private const double Weight1 = 1.104569499661587;
    private const double Weight2 = 0.7190642309523352;
    private const double Weight3 = 0.5814963724439016;

    private readonly double[] _decay = new double[Exponentials];
    private readonly double[] _amplitude = new double[Exponentials];
    private readonly double[] _sums = new double[Exponentials];

    /// <param name="grid">The levels.</param>
    /// <param name="bendingRad">At each level.</param>
    /// <param name="logIndex">Filled with the logarithm of the refractive index. It may share the bending's memory.</param>
    /// <param name="start">The lowest level. All above it, to the top of the grid, must be filled.</param>
    public void Invert(ImpactGrid grid, double[] bendingRad, double[] logIndex, int start)
    {
        double[] decay = _decay;
        double[] amplitude = _amplitude;
        double[] sums = _sums;
        SetTerms();

        double scale = Scalar.Sqrt(2 * grid.RadiusM * grid.StepM) / Angle.Turn;
        double above1 = 0, above2 = 0, above3 = 0, above4 = 0;
        for (int level = grid.Count - 1; level >= start; level--)
        {
            double here = bendingRad[level] / (grid.RadiusM + grid.HeightM(level));
            double total = Weight0 * here + Weight1 * above1 + Weight2 * above2 + Weight3 * above3;
            for (int term = 0; term < Exponentials; term++)
            {
                double sum = sums[term] * decay[term] + amplitude[term] * above4;
                sums[term] = sum;
                total += sum;
            }

            logIndex[level] = scale * total;
            above4 = above3;
            above3 = above2;
            above2 = above1;
            above1 = here;
        }
    }

    /// <summary>Set for each use, so that no table lies in memory for an upset to hit.</summary>
    private void SetTerms()
    {
        SetTerm(0, 0.999928635561, 0.019187151907);
        SetTerm(1, 0.999320796129, 0.020848816244);
        SetTerm(2, 0.997857586642, 0.025179901468);
        SetTerm(3, 0.994755833095, 0.034008494652);
        SetTerm(4, 0.987982205073, 0.048728071524);
        SetTerm(5, 0.972803148872, 0.069339411629);
        SetTerm(6, 0.938709041515, 0.091965736194);
        SetTerm(7, 0.863884990209, 0.101487893337);
        SetTerm(8, 0.710476152410, 0.072702921970);
        SetTerm(9, 0.438554134857, 0.018529542250);
    }

    private void SetTerm(int term, double decay, double amplitude)
    {
        _decay[term] = decay;
        _amplitude[term] = amplitude;
        _sums[term] = 0;
    }
}
