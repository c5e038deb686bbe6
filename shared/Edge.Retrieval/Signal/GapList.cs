using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// The change of phase across each of a carrier's gaps. It is worth having, as an error in it shifts all that lies
/// below, but it may hold a slip; the Doppler that the smoother carries across the gap tells how many half cycles.
/// </summary>
internal sealed class GapList
{
    /// <summary>The highest gaps are kept. The rest are bridged by the smoother alone.</summary>
    private const int Capacity = 12;

    /// <summary>How far from a whole number of half cycles a slip may be. Any other jump is a new lock, and of no use.</summary>
    private const double AllowedM = 0.004;
    private const double AllowedMPerS = 0.012;

    private readonly ushort[] _starts = new ushort[Capacity];
    private readonly ushort[] _ends = new ushort[Capacity];
    private readonly double[] _changesM = new double[Capacity];
    private int _count;

    /// <summary>The share of one step in a parabola that sums to one over a run of steps.</summary>
    public static double Parabola(int step, int steps) => 6.0 * (step + 1) * (steps - step) / (steps * (steps + 1.0) * (steps + 2));

    /// <summary>Notes the sum of each run of invented steps, and blanks them.</summary>
    public void Extract(PhaseBins bins)
    {
        _count = 0;
        for (int bin = 0; bin < bins.Count; bin++)
        {
            int start = bin;
            double changeM = 0;
            for (; bin < bins.Count && bins.Roughness[bin] == PhaseBins.Invented; bin++)
            {
                changeM += bins.StepM[bin];
                bins.StepM[bin] = Scalar.Missing;
            }

            if (bin > start && _count < Capacity)
            {
                _starts[_count] = (ushort)start;
                _ends[_count] = (ushort)bin;
                _changesM[_count++] = changeM;
            }
        }
    }

    /// <summary>
    /// Takes another carrier's steps off each change. One that is missing spoils the change, and so it is never used.
    /// </summary>
    public void Subtract(float[] stepsM)
    {
        for (int gap = 0; gap < _count; gap++)
        {
            for (int bin = _starts[gap]; bin < _ends[gap]; bin++)
            {
                _changesM[gap] -= Scalar.Abs(_changesM[gap]) < 0.5 * Scalar.Missing ? stepsM[bin] : 0;
            }
        }
    }

    /// <summary>Fills each gap between two bins with the smoothed steps, bent so that they sum to its change less any slip.</summary>
    /// <returns>Whether any was filled.</returns>
    public bool Mend(PhaseBins bins, double[] smoothedM, double halfCycleM, double binS, int start, int end)
    {
        bool mended = false;
        for (int gap = 0; gap < _count; gap++)
        {
            int first = _starts[gap];
            int length = _ends[gap] - first;
            if (first <= start || first + length >= end || !bins.IsMeasured(first - 1) || !bins.IsMeasured(first + length))
            {
                continue;
            }

            double restM = _changesM[gap];
            for (int bin = first; bin < first + length; bin++)
            {
                restM -= smoothedM[bin];
            }

            int halfCycles = Scalar.Round(restM / halfCycleM);
            restM -= halfCycles * halfCycleM;
            if (halfCycles == 0 || Scalar.Abs(restM) < AllowedM + AllowedMPerS * length * binS)
            {
                for (int i = 0; i < length; i++)
                {
                    bins.StepM[first + i] = (float)(smoothedM[first + i] + restM * Parabola(i, length));
                }

                bins.Slips[first] = (byte)(halfCycles == 0 ? 0 : 1);
                mended = true;
            }
        }

        return mended;
    }
}
