using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// One carrier, averaged over bins of time as it arrives. Should the bins run out, their width doubles:
/// that happens when the line of sight slows, so the resolution in height stays about the same.
/// </summary>
internal sealed class PhaseBins(int capacity)
{
    /// <summary>Sixteen bits of this reach 0.65 m, far over what noise alone gives.</summary>
    public const double RoughnessUnitM = 1e-5;

    /// <summary>The roughness of a bin whose step was made up to span a gap.</summary>
    public const int Invented = 0xFFFF;

    private const int MostSlips = 0xFF;

    /// <summary>A sum of steps that is over this had a missing one in it.</summary>
    private const double SpoiledSumM = 0.1 * Scalar.Missing;

    /// <summary>A bin's mean is in its own step and in the next.</summary>
    private const int StepsPerMean = 2;

    /// <summary>Mean phase less that of the bin before; <see cref="Scalar.Missing"/> unless both are whole and continuous.</summary>
    public readonly float[] StepM = new float[capacity];

    /// <summary>By how much the samples missed their predictions, on average.</summary>
    public readonly ushort[] Roughness = new ushort[capacity];

    public readonly ushort[] SnrTenths = new ushort[capacity];

    /// <summary>How many slips were taken out.</summary>
    public readonly byte[] Slips = new byte[capacity];

    public readonly GapList Gaps = new();

    public int Count;
    public int SamplesPerBin;

    private int _limit;
    private int _filled;
    private bool _whole;
    private double _phaseM;
    private double _phaseSumM;
    private double _missSumM;
    private int _snrSum;
    private int _slips;
    private int _inventedSteps;
    private double _previousMeanM;

    public void Clear(int limit, int samplesPerBin)
    {
        _limit = limit;
        SamplesPerBin = samplesPerBin;
        Count = 0;
        Restart(0);
    }

    /// <summary>Breaks the phase's continuity. The next sample added is number <paramref name="sample"/>.</summary>
    public void Restart(int sample)
    {
        while (sample / SamplesPerBin >= _limit)
        {
            DoubleWidth();
        }

        Extend(sample / SamplesPerBin);
        Open();
        _filled = sample % SamplesPerBin;
        _whole = _filled == 0;
        _phaseM = 0;
        _inventedSteps = 0;
        _previousMeanM = Scalar.Missing;
    }

    /// <summary>Takes back the bins that hold the last few samples.</summary>
    public void Withdraw(int samples)
    {
        for (int bin = Scalar.Max(0, Count - 1 - samples / SamplesPerBin); bin < Count; bin++)
        {
            StepM[bin] = Scalar.Missing;
        }
    }

    public bool IsMeasured(int bin) => StepM[bin] != Scalar.Missing && Roughness[bin] != Invented;

    /// <summary>The variance of one sample's phase, from the mean roughness of the measured bins in a range.</summary>
    public double SampleVarianceM2(int start, int end)
    {
        int sum = 0;
        int count = 0;
        for (int bin = start; bin < end; bin++)
        {
            if (IsMeasured(bin))
            {
                sum += Roughness[bin];
                count++;
            }
        }

        return Scalar.Square(Scalar.Ratio(sum * RoughnessUnitM, count * PhaseTracker.MissPerSigma));
    }

    public void CountSlip() => _slips++;

    public void Add(double stepM, double missM, int snrTenths)
    {
        _phaseM += stepM;
        _phaseSumM += _phaseM;
        _missSumM += missM;
        _snrSum += snrTenths;
        if (++_filled == SamplesPerBin)
        {
            Close();
        }
    }

    /// <summary>
    /// Carries the phase over a gap in a straight line. Only the sum of the steps that this touches means anything.
    /// </summary>
    public void Span(double changeM, int samples)
    {
        for (int sample = 0; sample < samples; sample++)
        {
            _inventedSteps = StepsPerMean;
            Add(changeM / samples, 0, 0);
        }
    }

    /// <summary>Adds empty bins up to a count.</summary>
    public void Extend(int count)
    {
        for (; Count < count; Count++)
        {
            StepM[Count] = Scalar.Missing;
            Roughness[Count] = 0;
            SnrTenths[Count] = 0;
            Slips[Count] = 0;
        }
    }

    public void DoubleWidth()
    {
        Count /= 2;
        SamplesPerBin *= 2;
        for (int bin = 0; bin < Count; bin++)
        {
            int early = 2 * bin;
            int late = early + 1;

            // The step between two means of pairs weighs the three steps that it spans by 1/2, 1 and 1/2.
            double stepM = bin == 0 ? Scalar.Missing : 0.5 * ((double)StepM[early - 1] + StepM[late]) + StepM[early];
            StepM[bin] = stepM < SpoiledSumM ? (float)stepM : Scalar.Missing;
            bool invented =
                Roughness[early] == Invented || Roughness[late] == Invented || (bin > 0 && Roughness[early - 1] == Invented);
            Roughness[bin] = (ushort)(invented ? Invented : (Roughness[early] + Roughness[late]) >> 1);
            SnrTenths[bin] = (ushort)((SnrTenths[early] + SnrTenths[late]) >> 1);
            Slips[bin] = (byte)Scalar.Min(Slips[early] + Slips[late], MostSlips);
        }
    }

    /// <summary>Puts the last bin first. The steps keep their sign, which is that of time running forwards.</summary>
    public void Reverse()
    {
        for (int low = 0, high = Count - 1; low < high; low++, high--)
        {
            float stepM = StepM[low];
            ushort roughness = Roughness[low];
            ushort snr = SnrTenths[low];
            byte slips = Slips[low];
            StepM[low] = StepM[high];
            Roughness[low] = Roughness[high];
            SnrTenths[low] = SnrTenths[high];
            Slips[low] = Slips[high];
            StepM[high] = stepM;
            Roughness[high] = roughness;
            SnrTenths[high] = snr;
            Slips[high] = slips;
        }
    }

    private void Open()
    {
        _filled = 0;
        _whole = true;
        _phaseSumM = 0;
        _missSumM = 0;
        _snrSum = 0;
        _slips = 0;
    }

    private void Close()
    {
        double meanM = _whole ? _phaseSumM / SamplesPerBin : Scalar.Missing;
        bool continuous = _whole && _previousMeanM != Scalar.Missing;
        double stepM = meanM - _previousMeanM;
        double roughness = _missSumM / (SamplesPerBin * RoughnessUnitM);
        StepM[Count] = continuous ? (float)stepM : Scalar.Missing;
        Roughness[Count] = (ushort)(_inventedSteps > 0 ? Invented : roughness < Invented - 1 ? (int)roughness : Invented - 1);
        _inventedSteps -= _inventedSteps > 0 ? 1 : 0;
        SnrTenths[Count] = (ushort)(_snrSum / SamplesPerBin);
        Slips[Count] = (byte)(_slips < MostSlips ? _slips : MostSlips);
        _previousMeanM = meanM;
        Open();
        if (++Count == _limit)
        {
            _previousMeanM = continuous ? meanM - 0.5 * stepM : Scalar.Missing;
            _inventedSteps = Roughness[Count - 1] == Invented ? 1 : 0;
            DoubleWidth();
        }
    }
}
