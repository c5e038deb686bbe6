using Edge.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Wave;

/// <summary>
/// The first carrier's amplitude and phase at every sample of the lowest part of an occultation, as received:
/// what looks like a slip or noise to the tracker is the interference that wave optics needs.
/// </summary>
internal sealed class FieldRecord
{
    /// <summary>Two minutes at 100 Hz. A slower occultation keeps every other sample, which its narrower spectrum allows.</summary>
    public const int Capacity = 12288;

    /// <summary>The heights of the straight line between which samples are kept.</summary>
    public const double TopM = 22e3;
    public const double BottomM = -200e3;

    /// <summary>Phase less that of the last sample that is there; zero for one that is not.</summary>
    public readonly float[] StepM = new float[Capacity];

    /// <summary>Zero for a sample that is missing, or has no amplitude.</summary>
    public readonly ushort[] SnrTenths = new ushort[Capacity];

    public int Count;

    /// <summary>The number of the first sample, and how many sample intervals lie between those that are kept.</summary>
    public int FirstSample;
    public int Stride;

    private double _lastPhaseM;

    public void Clear()
    {
        Count = 0;
        Stride = 1;
    }

    public void Add(CarrierSamples samples, int firstSample, int count)
    {
        for (int i = 0; i < count; i++)
        {
            double phaseM = samples.PhaseM[i];
            if (phaseM == Scalar.Missing || samples.SnrTenths[i] == 0)
            {
                continue;
            }

            if (Count == 0)
            {
                FirstSample = firstSample + i;
                _lastPhaseM = phaseM;
            }

            int offset = firstSample + i - FirstSample;
            while (offset >= Capacity * Stride)
            {
                Thin();
            }

            if ((offset & (Stride - 1)) == 0)
            {
                for (; Count * Stride < offset; Count++)
                {
                    StepM[Count] = 0;
                    SnrTenths[Count] = 0;
                }

                StepM[Count] = (float)(phaseM - _lastPhaseM);
                SnrTenths[Count++] = (ushort)samples.SnrTenths[i];
                _lastPhaseM = phaseM;
            }
        }
    }

    /// <summary>Forgets the samples after a sample's number or, if the occultation is rising, those before it.</summary>
    public void DropBeneath(int sample, bool rising)
    {
        int edge = Scalar.Clamp((sample - FirstSample) / Stride, 0, Count);
        for (int i = rising ? 0 : edge; i < (rising ? edge : Count); i++)
        {
            StepM[i] = 0;
            SnrTenths[i] = 0;
        }
    }

    /// <summary>Puts the last sample first, with the steps as they are when time runs backwards.</summary>
    public void Reverse()
    {
        // A gap's change belongs to the sample after it, which is now the one that was before it.
        float later = 0;
        for (int i = Count - 1; i >= 0; i--)
        {
            if (SnrTenths[i] != 0)
            {
                float stepM = StepM[i];
                StepM[i] = -later;
                later = stepM;
            }
        }

        for (int low = 0, high = Count - 1; low < high; low++, high--)
        {
            float stepM = StepM[low];
            ushort snr = SnrTenths[low];
            StepM[low] = StepM[high];
            SnrTenths[low] = SnrTenths[high];
            StepM[high] = stepM;
            SnrTenths[high] = snr;
        }

        FirstSample += (Count - 1) * Stride;
        Stride = -Stride;
    }

    private void Thin()
    {
        double carriedM = 0;
        for (int i = 1; i < Count; i++)
        {
            carriedM += StepM[i];
            if ((i & 1) == 0)
            {
                bool present = SnrTenths[i] != 0;
                StepM[i / 2] = present ? (float)carriedM : 0;
                SnrTenths[i / 2] = SnrTenths[i];
                carriedM = present ? 0 : carriedM;
            }
        }

        _lastPhaseM -= carriedM;
        Count = (Count + 1) / 2;
        Stride *= 2;
    }
}
