using Edge.Numerics;
using Edge.Retrieval.Signal;
using Edge.Retrieval.Wave;

namespace Edge.Retrieval.Tests.Wave;

public class FieldRecordTests
{
    [Theory]
    [InlineData(5_000, 1, false)]
    [InlineData(5_000, 1, true)]
    [InlineData(20_000, 2, false)]
    [InlineData(40_000, 4, true)]
    public void EveryKeptSampleHasItsOwnPhaseAfterThinningAndReversal(int samples, int stride, bool reverse)
    {
        static double PhaseM(int sample) => 1e-5 * sample * sample + Math.Sin(sample);
        Random random = new(samples);
        FieldRecord record = new();
        record.Clear();
        CarrierSamples block = new();
        for (int first = 100; first < 100 + samples; first += SampleBlock.Capacity)
        {
            for (int i = 0; i < SampleBlock.Capacity; i++)
            {
                block.PhaseM[i] = random.Next(10) == 0 ? Scalar.Missing : PhaseM(first + i);
                block.SnrTenths[i] = 1000;
            }

            record.Add(block, first, SampleBlock.Capacity);
        }

        if (reverse)
        {
            record.Reverse();
        }

        Assert.Equal(reverse ? -stride : stride, record.Stride);
        double sumM = 0;
        List<double> offsetsM = [];
        for (int i = 0; i < record.Count; i++)
        {
            sumM += record.StepM[i];
            offsetsM.AddRange(record.SnrTenths[i] == 0 ? [] : [sumM - PhaseM(record.FirstSample + i * record.Stride)]);
        }

        Assert.InRange(offsetsM.Count, 0.85 * samples / stride, samples / stride);
        Assert.InRange(offsetsM.Max() - offsetsM.Min(), 0, 1e-4);
    }
}
