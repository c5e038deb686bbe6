using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Bending on the levels of an <see cref="ImpactGrid"/>, rad, from <see cref="Start"/> up to and without <see cref="End"/>.
/// </summary>
internal sealed class GridSeries(int capacity)
{
    public readonly float[] Values = new float[capacity];

    public int Start;
    public int End;

    /// <summary>Takes every level that a curve covers.</summary>
    public void Sample(Curve curve, ImpactGrid grid)
    {
        Start = curve.Count < 2 ? 0 : grid.LevelOver(curve.BottomM);
        End = curve.Count < 2 ? 0 : grid.LevelOver(curve.TopM);
        for (int level = End - 1; level >= Start; level--)
        {
            Values[level] = (float)curve.At(grid.HeightM(level));
        }
    }

    /// <summary>Interpolates with a cubic through four levels. The series must have as many.</summary>
    public double At(double position)
    {
        int level = Scalar.Clamp(Scalar.Floor(position), Start + 1, End - 3);
        double x = position - level;
        double lower = Values[level];
        double upper = Values[level + 1];
        double curveBelow = Values[level - 1] - 2 * lower + upper;
        double curveAbove = lower - 2 * upper + Values[level + 2];
        return lower + x * (upper - lower + (x - 1) * ((2 - x) * curveBelow + (1 + x) * curveAbove) / 6);
    }
}
