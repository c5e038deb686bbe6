using Edge.Numerics;
using Edge.Retrieval.Signal;
using MathNet.Numerics.Distributions;

namespace Edge.Retrieval.Tests.Signal;

public class PhaseTrackingTests
{
    private const double WavelengthM = 0.19;

    [Fact]
    public void WhiteNoiseIsMissedByTheStatedMultipleOfItsSigma()
    {
        const double SigmaM = 0.003;
        Random random = new(1);

        PhaseBins bins = Track(400_000, 4096, 100, _ => Normal.Sample(random, 0, SigmaM));

        // Roughness is rounded down, by half a unit on average.
        double missM = (bins.Roughness[1..bins.Count].Average(units => units) + 0.5) * PhaseBins.RoughnessUnitM;
        Figures.Note($"mean miss {missM / SigmaM:F4} sigma");
        Assert.Equal(PhaseTracker.MissPerSigma, missM / SigmaM, 0.007);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void BinsThatDoubleHoldTheMeansOfBinsThatWereWideFromTheStart(int samplesPerBin)
    {
        PhaseBins doubled = Track(500 * samplesPerBin, 64, samplesPerBin, Bent);

        int width = 8 * samplesPerBin;
        double Mean(int bin) => Enumerable.Range(bin * width, width).Average(Bent);
        Assert.Equal((width, 62), (doubled.SamplesPerBin, doubled.Count));
        Assert.All(Enumerable.Range(1, 61), bin => Assert.Equal(Mean(bin) - Mean(bin - 1), doubled.StepM[bin], 2e-6));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-2)]
    [InlineData(1000)]
    public void ASlipIsTakenOutExactlyAndCountedOnce(int halfCycles)
    {
        PhaseBins clean = Track(400, 128, 5, Bent);

        PhaseBins slipped = Track(400, 128, 5, i => Bent(i) + (i >= 203 ? 0.5 * halfCycles * WavelengthM : 0));

        Assert.Equal(clean.StepM, slipped.StepM, (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal(1, slipped.Slips.Sum(count => count));
    }

    [Theory]
    [InlineData(1.234)]
    [InlineData(Scalar.Missing)]
    public void ALoneWildOrMissingSampleIsBridgedAndIsNoSlip(double phaseM)
    {
        PhaseBins bridged = Track(400, 128, 5, i => i == 203 ? phaseM : Bent(i));

        Assert.Equal(Track(400, 128, 5, Bent).StepM, bridged.StepM, (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(0, bridged.Slips.Sum(count => count));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    public void NoBinThatTouchesAGapCountsAsMeasuredThoughTheBinsDoubleInIt(int length)
    {
        PhaseBins bins = Track(900, 64, 4, i => i >= 240 && i < 240 + length ? Scalar.Missing : Bent(i));

        PhaseBins whole = Track(900, 64, 4, Bent);
        int[] measured = [.. Enumerable.Range(0, bins.Count).Where(bins.IsMeasured)];
        Assert.InRange(measured.Length, whole.Count - length / 16 - 6, whole.Count - length / 16 - 1);
        Assert.All(measured, bin => Assert.Equal(whole.StepM[bin], bins.StepM[bin], 2e-6));
    }

    /// <summary>Accelerating, and with a wave that the tracker can follow.</summary>
    private static double Bent(int sample) => 0.01 * sample + 1e-5 * sample * sample + 0.01 * Math.Sin(sample / 9.0);

    private static PhaseBins Track(int samples, int binCount, int samplesPerBin, Func<int, double> phaseM)
    {
        PhaseBins bins = new(binCount);
        bins.Clear(binCount, samplesPerBin);
        PhaseTracker tracker = new(bins);
        tracker.Start(WavelengthM, 0.02);
        CarrierSamples block = new();
        for (int sample = 0; sample < samples; sample++)
        {
            block.PhaseM[0] = phaseM(sample);
            tracker.Add(block, sample, 1);
        }

        return bins;
    }
}
