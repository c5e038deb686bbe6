using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Short runs of bins that are far noisier than those around them, as under radar or other pulsed interference.
/// They count in inverse proportion to their variance. The change of phase across a run is between two quiet bins,
/// so it is kept whole: without it, each burst would shift all the phase below.
/// </summary>
internal sealed class BurstList
{
    /// <summary>The highest are kept. One every two seconds fills this in an ordinary occultation.</summary>
    private const int Capacity = 32;

    /// <summary>A burst begins at the first multiple of the quiet roughness, and lasts while it is over the second.</summary>
    private const int OnsetInQuiets = 4;
    private const int LastingInQuiets = 2;
    private const int QuietMemoryBins = 12;

    /// <summary>Less roughness does no harm.</summary>
    private const double SmoothestM = 0.002;

    /// <summary>The smoother cannot bridge a longer run, so that is taken for a new level of noise.</summary>
    private const double LongestS = 1.3;

    /// <summary>
    /// Rougher noise than the first can make the receiver or the tracker slip. The change across it is then kept, less whole
    /// half cycles, only if that is within the second of what the smoother expects.
    /// </summary>
    private const double SlipperyM = 0.006;
    private const double SlipWithinM = 0.012;

    /// <summary>A straight bridge rests on so many bins each side.</summary>
    private const int FlankBins = 5;

    private readonly ushort[] _starts = new ushort[Capacity];
    private readonly ushort[] _ends = new ushort[Capacity];
    private readonly float[] _weights = new float[Capacity];
    private readonly bool[] _slippery = new bool[Capacity];
    private int _count;

    /// <summary>Finds the bursts above a bin, and gives their bins the roughness that is left after weighing.</summary>
    public void Extract(PhaseBins bins, int end, double binS)
    {
        int longest = Scalar.Round(LongestS / binS);
        double quiet = 0;
        int seen = 0;
        _count = 0;
        for (int bin = 0; bin < end && _count < Capacity; bin++)
        {
            if (bins.StepM[bin] == Scalar.Missing)
            {
                continue;
            }

            int roughness = bins.Roughness[bin];
            if (seen > 1 && roughness > OnsetInQuiets * quiet && roughness > SmoothestM / PhaseBins.RoughnessUnitM)
            {
                int after = bin + 1;
                while (after - bin <= longest && after + 2 < end
                    && Scalar.Max(bins.Roughness[after], bins.Roughness[after + 1]) > LastingInQuiets * quiet)
                {
                    after++;
                }

                if (after - bin <= longest && after + 2 < end && Add(bins, bin - 1, after + 1, quiet))
                {
                    bin = after;
                    continue;
                }

                seen = 0;
            }

            seen += seen < QuietMemoryBins ? 1 : 0;
            quiet += (roughness - quiet) / seen;
        }
    }

    /// <summary>Lowers the smoother's weights in each burst.</summary>
    public void Weigh(double[] weights, int start, int end)
    {
        for (int burst = 0; burst < _count; burst++)
        {
            for (int bin = Scalar.Max(start, _starts[burst]); bin < Scalar.Min(end, _ends[burst]); bin++)
            {
                weights[bin] *= _weights[burst];
            }
        }
    }

    /// <summary>Draws each burst's steps towards the smoothed ones, and keeps their sum less any slip.</summary>
    /// <param name="bins">With the steps.</param>
    /// <param name="smoothedM">The steps, smoothed with the bursts' weights. Those in a burst may be changed.</param>
    /// <param name="halfCycleM">Of the carrier.</param>
    /// <param name="stretch">The bins that were smoothed.</param>
    /// <param name="straight">
    /// Whether the steps change so slowly that a straight line bridges a burst better, as a difference's do.
    /// </param>
    /// <returns>Whether there was a burst.</returns>
    public bool Mend(PhaseBins bins, double[] smoothedM, double halfCycleM, SignalScreen stretch, bool straight)
    {
        float[] stepsM = bins.StepM;
        for (int burst = 0; burst < _count; burst++)
        {
            int first = _starts[burst];
            int length = _ends[burst] - first;
            if (first < stretch.Start || first + length > stretch.End || SumM(stepsM, first, length) == Scalar.Missing)
            {
                continue;
            }

            if (straight && first - FlankBins >= stretch.Start && first + length + FlankBins <= stretch.End)
            {
                BridgeStraight(stepsM, smoothedM, first, length);
            }

            double restM = SumM(stepsM, first, length);
            for (int bin = first; bin < first + length; bin++)
            {
                restM -= smoothedM[bin];
            }

            double keptM = _slippery[burst] ? restM - halfCycleM * Scalar.Round(restM / halfCycleM) : restM;
            keptM = _slippery[burst] && Scalar.Abs(keptM) > SlipWithinM ? 0 : keptM;
            double weight = keptM == restM ? _weights[burst] : 0;
            for (int i = 0; i < length; i++)
            {
                smoothedM[first + i] += keptM * GapList.Parabola(i, length);
                stepsM[first + i] = (float)(smoothedM[first + i] + weight * (stepsM[first + i] - smoothedM[first + i]));
            }
        }

        return _count > 0;
    }

    /// <returns><see cref="Scalar.Missing"/> if any step is.</returns>
    private static double SumM(float[] stepsM, int first, int length)
    {
        double sumM = 0;
        for (int bin = first; bin < first + length; bin++)
        {
            if (stepsM[bin] == Scalar.Missing)
            {
                return Scalar.Missing;
            }

            sumM += stepsM[bin];
        }

        return sumM;
    }

    private static void BridgeStraight(float[] stepsM, double[] bridgeM, int first, int length)
    {
        double aboveM = SumM(stepsM, first - FlankBins, FlankBins);
        double belowM = SumM(stepsM, first + length, FlankBins);
        for (int i = 0; i < length && aboveM != Scalar.Missing && belowM != Scalar.Missing; i++)
        {
            bridgeM[first + i] = (aboveM + (belowM - aboveM) * (i + 0.5 * (FlankBins + 1)) / (length + FlankBins)) / FlankBins;
        }
    }

    private bool Add(PhaseBins bins, int start, int end, double quiet)
    {
        if (SumM(bins.StepM, start, end - start) == Scalar.Missing)
        {
            return false;
        }

        double squares = 0;
        for (int bin = start; bin < end; bin++)
        {
            squares += Scalar.Square(bins.Roughness[bin]);
        }

        for (int bin = start; bin < end; bin++)
        {
            bins.Roughness[bin] = (ushort)Scalar.Min(bins.Roughness[bin], OnsetInQuiets * quiet);
        }

        _starts[_count] = (ushort)start;
        _ends[_count] = (ushort)end;
        _slippery[_count] = squares > (end - start) * Scalar.Square(SlipperyM / PhaseBins.RoughnessUnitM);
        _weights[_count++] = (float)Scalar.Min(1, Scalar.Ratio(quiet * quiet * (end - start), squares));
        return true;
    }
}
