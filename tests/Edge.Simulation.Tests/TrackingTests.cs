using Edge.Formats.Recordings;
using MathNet.Numerics.Statistics;

namespace Edge.Simulation.Tests;

public sealed class TrackingTests
{
    private const double L1WavelengthM = 0.190293673;
    private const double L2WavelengthM = 0.244210213;

    private static readonly Scenario Quiet = new() { Seed = 30, ThermalNoise = false };
    private static readonly SimulatedOccultation Faultless = Simulator.Run(Quiet);

    [Theory]
    [InlineData(50, 750)]
    [InlineData(100, 200)]
    public void NoiseFollowsFromSnrAndRate(double rateHz, double snrVv)
    {
        Scenario scenario = Quiet with { SampleRateHz = rateHz, FirstSnrVv = snrVv };
        CarrierTrack clean = Simulator.Run(scenario).Recording.First;
        CarrierTrack noisy = Simulator.Run(scenario with { ThermalNoise = true }).Recording.First;
        double[] noiseM = Difference(noisy, clean);
        Range top = ..(int)(25 * rateHz);
        Range tail = ^(int)(15 * rateHz)..;

        Assert.Equal(1, noiseM[top].RootMeanSquare() / (L1WavelengthM / Math.Tau * Math.Sqrt(rateHz) / snrVv), 0.06);
        Assert.Equal(1, noisy.SnrVv.Zip(clean.SnrVv, (a, b) => a - b).Take(top).RootMeanSquare() / Math.Sqrt(rateHz), 0.06);
        Assert.Equal(0, Correlation.Pearson(noiseM[top][1..], noiseM[top][..^1]), 0.1);
        Assert.Equal(1, noiseM[tail].RootMeanSquare() / (L1WavelengthM / Math.Sqrt(12)), 0.06);
        Assert.Equal(1, noisy.SnrVv[tail].Mean() / Math.Sqrt(Math.PI / 2 * rateHz), 0.06);
    }

    [Fact]
    public void AnotherNoiseSeedGivesIndependentNoiseOnTheSameSignal()
    {
        SimulatedOccultation run = Simulator.Run(Quiet with { ThermalNoise = true });
        SimulatedOccultation other = Simulator.Run(run.Scenario with { NoiseSeed = 1 });
        double[] noiseM = Difference(run.Recording.First, Faultless.Recording.First)[..1500];

        Assert.Equal(run.Truth.Refractivities(), other.Truth.Refractivities());
        Assert.Equal(other.Recording.Second.ExcessPhaseM, run.WithOtherNoise(1).Second.ExcessPhaseM);
        Assert.Equal(0, Correlation.Pearson(noiseM, Difference(other.Recording.First, Faultless.Recording.First)[..1500]), 0.1);
        Assert.Equal(0, Correlation.Pearson(noiseM, Difference(run.Recording.Second, Faultless.Recording.Second)[..1500]), 0.1);
    }

    [Fact]
    public void SlipsStepOneCarrierByHalfCycles()
    {
        Slip[] slips = [new(Carrier.First, Moment.AtTime(10), 1), new(Carrier.Second, Moment.AtHeight(25e3), -4)];
        Recording slipped = Simulator.Run(Quiet with { Slips = slips }).Recording;

        Assert.All(Difference(slipped.First, Faultless.Recording.First), (stepM, i) =>
            Assert.Equal(slipped.TimesS[i] >= 10 ? L1WavelengthM / 2 : 0, stepM, 1e-8));
        Assert.All(Difference(slipped.Second, Faultless.Recording.Second), (stepM, i) =>
            Assert.Equal(Faultless.Clean.First.ImpactHeightM[i] <= 25e3 ? -2 * L2WavelengthM : 0, stepM, 1e-8));
    }

    [Fact]
    public void AGapRemovesItsSamplesAndNoOthers()
    {
        Recording whole = Faultless.Recording;
        Recording gapped = Simulator.Run(Quiet with { Gaps = [new(Moment.AtTime(20), 0.5)] }).Recording;

        Assert.Equal([.. whole.TimesS[..1000], .. whole.TimesS[1025..]], gapped.TimesS);
        Assert.Equal([.. whole.Second.ExcessPhaseM[..1000], .. whole.Second.ExcessPhaseM[1025..]], gapped.Second.ExcessPhaseM);
    }

    [Fact]
    public void DriftAndOffsetsAddAStraightLine()
    {
        SimulatedOccultation run =
            Simulator.Run(Quiet with { DriftMPerS = 0.005, FirstPhaseOffsetM = 1e4, SecondPhaseOffsetM = -3 });

        Assert.All(run.Recording.TimesS, (timeS, i) =>
        {
            Assert.Equal(1e4 + 0.005 * timeS, run.Recording.First.ExcessPhaseM[i] - Faultless.Clean.First.ExcessPhaseM[i], 1e-9);
            Assert.Equal(-3 + 0.005 * timeS, run.Recording.Second.ExcessPhaseM[i] - Faultless.Clean.Second.ExcessPhaseM[i], 1e-9);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSecondCarrierIsLostBelowItsHeightInTheAskedWay(bool rising)
    {
        SimulatedOccultation kept = Simulator.Run(Quiet with { Rising = rising });
        CarrierTrack Lost(LossKind kind) => Simulator.Run(kept.Scenario with { SecondLoss = new(20e3, kind) }).Recording.Second;
        bool[] below = Array.ConvertAll(kept.Clean.Second.ImpactHeightM, heightM => heightM < 20e3);
        double[] errorM = Difference(Lost(LossKind.RunAway), kept.Recording.Second);
        int twoSecondsOn = rising ? Array.LastIndexOf(below, true) - 99 : Array.IndexOf(below, true) + 99;

        Assert.Equal(below, Lost(LossKind.Missing).ExcessPhaseM.Select(double.IsNaN));
        Assert.Equal(below, Lost(LossKind.Noise).SnrVv.Select(snr => snr == 0));
        Assert.Equal(below, errorM.Select(error => error != 0));
        Assert.Equal(0.1, errorM[twoSecondsOn], 1e-6);
    }

    private static double[] Difference(CarrierTrack a, CarrierTrack b) => [.. a.ExcessPhaseM.Zip(b.ExcessPhaseM, (x, y) => x - y)];
}
