using Edge.Formats.Recordings;
using Edge.Ground.Signals;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Wave;

public class WaveOpticsTests
{
    private static SimulatedOccultation Moist => Flight.Preset("moist");

    [Theory]
    [InlineData("moist")]
    [InlineData("moist-rising")]
    [InlineData("moist-100hz")]
    [InlineData("moist-weak")]
    [InlineData("slow")]
    [InlineData("glonass")]
    public void RefractivityIsWithinAQuarterPercentDownToTheBoundaryLayer(string preset)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);
        Sounding sounding = AssertSound(simulated.Recording, simulated, 0.25);

        RefractivityLevel[] low = [.. sounding.Levels.Where(level => level.AltitudeM < 8.1e3)];
        Assert.All(low.Zip(low[1..]), pair => Assert.Equal(100, pair.Second.AltitudeM - pair.First.AltitudeM));
        Assert.InRange(sounding.CoreError(simulated.Truth).Percent, 0, 0.05);
        Assert.InRange(sounding.Packet.Length, 0, 1024);
    }

    [Theory]
    [InlineData("moist", RetrievalMode.Geometric)]
    [InlineData("moist-rising", RetrievalMode.Geometric)]
    [InlineData("moist-100hz", RetrievalMode.Economy)]
    [InlineData("moist-weak", RetrievalMode.Economy)]
    public void GeometricOpticsEndsBeforeMultipathSpoilsIt(string preset, RetrievalMode mode)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);
        Sounding sounding = Flight.Replay(simulated.Recording, mode);

        Assert.Contains("ended_by_multipath", sounding.FlagNames());
        Assert.InRange(sounding.Levels[0].AltitudeM, 1e3, 9e3);
        Assert.All(
            new ReferenceComparison(sounding, simulated.Truth).RefractivityPercent.Where(level => level.AltitudeM < 35e3),
            level => Assert.InRange(level.Error, -3, 3));
    }

    [Fact]
    public void DriftIsTakenOutOfTheFieldToo()
    {
        SimulatedOccultation simulated = Flight.Preset("setting");
        AssertSound(simulated.Recording.WithPhase(timeS => 0.012 * timeS), simulated, 0.03);
    }

    [Fact]
    public void ALostFrameInTheTroposphereIsFilled()
    {
        double fromS = Moist.GrazingTimeS + 4;
        Recording recording = Moist.Recording.WithPhase(timeS => timeS >= fromS && timeS < fromS + 0.5 ? double.NaN : 0);

        // It is above 8 km, where a layer in the gap could spoil the band that a good profile vouches for.
        Assert.Contains("long_gap", AssertSound(recording, Moist, 0.25, SoundingQuality.Degraded).FlagNames());
    }

    [Fact]
    public void AHalfCycleSlipInASteadySignalLeavesNoMark()
    {
        SimulatedOccultation simulated = Flight.Preset("setting");
        double halfCycleM = 0.5 * 299792458 / simulated.Recording.First.FrequencyHz;
        AssertSound(simulated.Recording.WithPhase(timeS => timeS > simulated.GrazingTimeS + 12 ? halfCycleM : 0), simulated, 0.02);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(0)]
    [InlineData(500)]
    public void WithoutATrueAmplitudeTheProfileIsGeometricAndSaysSo(double snrVv)
    {
        Recording recording = Moist.Recording;
        recording = recording with { First = recording.First with { SnrVv = [.. recording.TimesS.Select(_ => snrVv)] } };
        Sounding sounding = Flight.Replay(recording, RetrievalMode.Wave);

        Assert.Equal(["ended_by_multipath", "no_wave_optics"],
            sounding.FlagNames().Intersect(["ended_by_multipath", "no_wave_optics"]));
        Assert.InRange(sounding.CoreError(Moist.Truth).Percent, 0, 0.05);
    }

    [Fact]
    public void ANearlyCriticalLayerIsTheBoundaryLayersTop()
    {
        SimulatedOccultation simulated = Simulator.Run(Scenarios.Named("moist") with
        {
            LayerStrength = 0,
            Layers = [new MoistLayer(0, 1800, Contrast: 2.1, EdgeM: 260)],
        });

        Assert.InRange(AssertSound(simulated.Recording, simulated, 0.25).FindBoundaryLayer()!.AltitudeM, 1700, 1900);
    }

    [Theory]
    [InlineData("duct")]
    [InlineData("duct-rising")]
    public void ADuctIsFlaggedAtItsHeightAndTheSigmasUnderItHoldItsShortfall(string kind)
    {
        Scenario scenario = HardScenarios.Named(kind, 12);
        SimulatedOccultation simulated = Simulator.Run(scenario);

        Sounding sounding = Flight.Replay(simulated.Recording, RetrievalMode.Wave);

        IReadOnlyList<LevelDifference> errors = new ReferenceComparison(sounding, simulated.Truth).RefractivityPercent;
        Assert.Contains("likely_ducting", sounding.FlagNames());
        Assert.InRange(sounding.Diagnostics!.Trust!.DuctAltitudeM - scenario.BoundaryLayerTop!.AltitudeM, -100, 250);
        Assert.InRange(errors.Min(level => level.Error), -10, -2);
        Assert.All(errors.Where(level => level.AltitudeM < 8e3), level => Assert.InRange(level.Error / level.Sigma, -3, 3));
    }

    [Fact]
    public void SmoothAirHasNeitherDuctNorBoundaryLayer()
    {
        Sounding sounding = Flight.Replay(Flight.Preset("setting").Recording, RetrievalMode.Wave);

        Assert.Empty(sounding.Flags);
        Assert.Null(sounding.FindBoundaryLayer());
    }

    [Fact]
    public void TheSpectrogramHasOneLineForOneRayAndMoreInMultipath()
    {
        static double SplitShare(SimulatedOccultation simulated) => Spectrogram.Of(simulated.Recording)!.PowerDb.Average(column =>
            Enumerable.Range(1, column.Length - 2).Count(row =>
                column[row] > Math.Max(-15, Math.Max(column[row - 1], column[row + 1]))) > 1 ? 1 : 0);

        Assert.InRange(SplitShare(Flight.Preset("setting")), 0, 0.02);
        Assert.InRange(SplitShare(Moist), 0.2, 1);
    }

    private static Sounding AssertSound(
        Recording recording, SimulatedOccultation simulated, double percent, SoundingQuality quality = SoundingQuality.Good)
    {
        Sounding sounding = Flight.Replay(recording, RetrievalMode.Wave);
        Assert.Equal(quality, sounding.Quality);
        Assert.InRange(sounding.Levels[0].AltitudeM, 0, 1e3);
        ErrorStatistics low = new ReferenceComparison(sounding, simulated.Truth).Over(HeightBand.Low).RefractivityPercent!;
        Assert.InRange(low.Rms, 0, percent);
        return sounding;
    }
}
