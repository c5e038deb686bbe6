using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using Edge.Simulation.Raw;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Edge.Simulation.Tests;

public sealed class DisturbanceTests
{
    private static readonly Scenario Quiet = new() { Seed = 3, ThermalNoise = false };
    private static readonly SimulatedOccultation Undisturbed = Simulator.Run(Quiet);

    [Fact]
    public void WeakScintillationHasItsIndexAndScalesWithFrequencyAsTheoryHasIt()
    {
        CleanSignal clean = Simulator.Run(Quiet with { Scintillation = new(0.15) }).Clean;
        static double S4(CleanCarrier found, CleanCarrier calm)
        {
            double[] intensity =
                [.. found.Amplitude.Zip(calm.Amplitude).Where(a => a.Second > 0.01).Select(a => Math.Pow(a.First / a.Second, 2))];
            return intensity.StandardDeviation() / intensity.Mean();
        }

        (double first, double second) = (S4(clean.First, Undisturbed.Clean.First), S4(clean.Second, Undisturbed.Clean.Second));
        double[] firstM = DelayM(clean.First, Undisturbed.Clean.First);
        double[] secondM = DelayM(clean.Second, Undisturbed.Clean.Second);
        double ratio = clean.First.FrequencyHz / clean.Second.FrequencyHz;

        // For a spectral index p, S4 goes as the wavelength to the power (p + 3) / 4 (Rino 1979).
        Assert.Equal(0.15, first, 0.015);
        Assert.Equal(Math.Pow(ratio, 1.5), second / first, 0.08);
        Assert.Equal(ratio * ratio, Fit.Line(firstM, secondM).B, 0.01);

        // Diffraction leaves what no combination of the carriers removes.
        Assert.InRange(firstM.Zip(secondM, (a, b) => b - ratio * ratio * a).StandardDeviation(), 3e-4, 5e-3);
    }

    [Fact]
    public void UnderASporadicLayerThePhaseAdvancesByItsSlantElectronContent()
    {
        var layer = new SporadicE(105e3, 2e11, 600, LengthM: 1e8);
        CleanCarrier found = Simulator.Run(Quiet with { SporadicE = layer }).Clean.First;
        int at = Undisturbed.Clean.SampleAt(Moment.AtHeight(40e3));
        double radiusM = Undisturbed.Place.CurvatureRadiusM;
        double slant = 2 / Math.Sqrt(1 - Math.Pow((radiusM + found.ImpactHeightM[at]) / (radiusM + layer.AltitudeM), 2));
        double expectedM = -40.308 * slant * layer.PeakPerM3 * layer.DepthM * Math.Sqrt(Math.Tau) / Math.Pow(found.FrequencyHz, 2);

        Assert.Equal(
            0, Math.IEEERemainder(DelayM(found, Undisturbed.Clean.First)[at] - expectedM, 299792458 / found.FrequencyHz), 1e-4);
        Assert.InRange(found.Amplitude[..at].Min(), 0, 0.7);
    }

    [Fact]
    public void ClockWanderIsABrownianBridgeBetweenCorrections()
    {
        double[] timesS = Generate.LinearRange(0, 0.5, 600);
        double rmsM = Enumerable.Range(0, 10)
            .SelectMany(seed => Clock.WanderM(1e-11, timesS, new(seed, DrawStream.ClockWander))).RootMeanSquare();

        Assert.Equal(1, rmsM / (299792458 * 1e-11 * Math.Sqrt(30.0 / 6)), 0.1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ADriftingLoopKeepsItsDopplerAndThenEndsTheRecording(bool rising)
    {
        SimulatedOccultation run = Simulator.Run(Quiet with { Rising = rising, LoopDrift = new(10e3, 3.01, 0, 0.5) });
        CarrierTrack track = run.Recording.First;
        int from = run.Clean.SampleAt(Moment.AtHeight(10e3));
        double[] driftingM = rising ? track.ExcessPhaseM[..150] : track.ExcessPhaseM[^150..];

        Assert.Equal(run.Clean.TimesS[from] + (rising ? -3 : 3), run.Recording.TimesS[rising ? 0 : ^1], 1e-9);
        Assert.Equal(driftingM[1] - driftingM[0], driftingM[^1] - driftingM[^2], 1e-9);
        Assert.Equal(375 * run.Clean.First.Amplitude[from + (rising ? -150 : 150)], track.SnrVv[rising ? 0 : ^1], 1e-9);
    }

    [Theory]
    [InlineData(false, 750)]
    [InlineData(true, 75)]
    public void ABurstRaisesThePhasesNoiseByItsGain(bool measured, double snrVv)
    {
        var bursts = new Interference(10, BurstS: 2, PeriodS: 4, measured);
        Recording noisy = Simulator.Run(Quiet with { ThermalNoise = true, Interference = bursts }).Recording;
        ILookup<bool, int> samples = Enumerable.Range(0, 1200).ToLookup(i => bursts.NoiseGainAt(noisy.TimesS[i]) > 1);
        double NoiseM(bool inBurst) =>
            samples[inBurst].Select(i => noisy.First.ExcessPhaseM[i] - Undisturbed.Recording.First.ExcessPhaseM[i]).RootMeanSquare();

        Assert.Equal(10, NoiseM(true) / NoiseM(false), 1.0);
        Assert.Equal(1, samples[true].Average(i => noisy.First.SnrVv[i]) / snrVv, 0.02);
    }

    [Fact]
    public void EachDrawnBoundaryLayerHasItsGradient() => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        Scenario scenario = HardScenarios.Named(seed % 2 == 0 ? "duct" : "sharp-layer", seed);
        SimulatedAir air = SimulatedAir.Of(scenario, Levels.FineUpTo(100e3), scenario.LatitudeDeg!.Value, 30 * seed);
        double steepest = Generate.LinearRange(0, 2, 3e3).Min(z => 500 * (air.Refractivity(z + 2) - air.Refractivity(z)));

        Assert.Equal(scenario.BoundaryLayerTop!.GradientNPerKm, steepest, 1.5);
    });

    [Fact]
    public void AWarmLayerWarmsItsOwnHeightAndLiftsTheAirAbove()
    {
        SimulatedAir warmed = Simulator.Run(Quiet with { WarmLayers = [new(35e3, 5e3, 40)] }).Atmosphere;

        Assert.Equal(40, warmed.TemperatureK(35e3) - Undisturbed.Atmosphere.TemperatureK(35e3), 1e-9);
        Assert.InRange(warmed.PressureHpa(60e3) / Undisturbed.Atmosphere.PressureHpa(60e3), 1.2, 1.4);
    }

    [Fact]
    public void TheHardMixtureDrawsEveryKindWithinTheLimits()
    {
        Scenario[] drawn = [.. Enumerable.Range(-150, 300).Select(HardScenarios.Mixed)];

        Assert.All(drawn, ScenarioLimits.Check);
        Assert.Distinct(drawn.Select(scenario => scenario.FirstSnrVv));
        Assert.Equal(120, drawn.Count(scenario => scenario.Propagation == PropagationKind.Screens), 6.0);
        Assert.Contains(
            "duct-rising", Assert.Throws<InputException>(() => HardScenarios.Named("soft", 1)).Message, StringComparison.Ordinal);
    }

    private static double[] DelayM(CleanCarrier found, CleanCarrier calm) =>
        [.. found.ExcessPhaseM.Zip(calm.ExcessPhaseM, (a, b) => a - b)];
}
