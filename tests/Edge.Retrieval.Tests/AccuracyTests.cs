using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Simulation;

namespace Edge.Retrieval.Tests;

/// <summary>Decoded profiles against the simulator's truth.</summary>
public class AccuracyTests
{
    private static readonly Lazy<SimulatedOccultation[]> Mixture =
        new(() => [.. Enumerable.Range(1000, 40).Select(seed => Simulator.Run(Scenarios.Mixed(seed)))]);

    public static MatrixTheoryData<string, RetrievalMode> Presets =>
        new(Scenarios.Names, [RetrievalMode.Geometric, RetrievalMode.Economy]);

    [Theory]
    [MemberData(nameof(Presets))]
    public void EveryPresetIsGoodAndNearItsTruth(string preset, RetrievalMode mode)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);

        Sounding sounding = Flight.Replay(simulated.Recording, mode);

        (double percent, double kelvin) = sounding.CoreError(simulated.Truth);
        Figures.Note($"{preset} {mode}: {percent:F3} % {kelvin:F2} K, {sounding.Packet.Length} bytes");
        Assert.Equal(SoundingQuality.Good, sounding.Quality);
        Assert.InRange(percent, 0, 0.1);
        Assert.InRange(kelvin, 0, 0.3);
        AssertWhole(sounding, simulated);
    }

    [Theory]
    [InlineData(RetrievalMode.Geometric, 0, 0.05, 0.15, 0.15, 0.5)]
    [InlineData(RetrievalMode.Geometric, 0.005, 0.1, 0.3, 0.3, 1)]
    [InlineData(RetrievalMode.Economy, 0, 0.1, 0.3, 0.3, 1)]
    public void AMixedSetMeetsTheTargetsWithHonestSigmas(
        RetrievalMode mode, double driftMPerS, double corePercent, double coreK, double highPercent, double highK)
    {
        Sounding[] soundings =
            Array.ConvertAll(Mixture.Value, run => Flight.Replay(run.Recording.WithPhase(timeS => driftMPerS * timeS), mode));

        ReferenceComparison[] comparisons =
            [.. soundings.Zip(Mixture.Value, (sounding, run) => new ReferenceComparison(sounding, run.Truth))];
        LevelDifference[] refractivity = [.. comparisons.SelectMany(comparison => comparison.RefractivityPercent)];
        LevelDifference[] temperature = [.. comparisons.SelectMany(comparison => comparison.TemperatureK)];
        Assert.All(soundings.Zip(Mixture.Value), pair => AssertWhole(pair.First, pair.Second));
        Assert.InRange(soundings.Count(sounding => sounding.Quality != SoundingQuality.Good), 0, 1);
        Assert.InRange(Pooled("refractivity, %", refractivity, HeightBand.Core, level => level.Error), 0, corePercent);
        Assert.InRange(Pooled("temperature, K", temperature, HeightBand.Core, level => level.Error), 0, coreK);
        Assert.InRange(Pooled("refractivity, %", refractivity, HeightBand.High, level => level.Error), 0, highPercent);
        Assert.InRange(Pooled("temperature, K", temperature, HeightBand.High, level => level.Error), 0, highK);
        Assert.InRange(Pooled("refractivity over sigma", refractivity, new(8e3, 35e3), level => level.Error / level.Sigma), 0.5, 2);
        Assert.InRange(Pooled("temperature over sigma", temperature, new(8e3, 35e3), level => level.Error / level.Sigma), 0.5, 2);
    }

    [Fact]
    public void BendingOfAMixedSetIsTheNeutralBendingWithinItsSigma()
    {
        double ratio = Mixture.Value.SelectMany(run => Flight.Replay(run.Recording).Bending
            .Where(level => level.ImpactHeightM is >= 8e3 and <= 35e3)
            .Select(level => (level.BendingRad - run.NeutralBending.BendingRad(run.Place.CurvatureRadiusM + level.ImpactHeightM))
                / level.BendingSigmaRad)).Rms();

        Figures.Note($"bending over sigma, 8–35 km: {ratio:F2}");
        Assert.InRange(ratio, 0.5, 2);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(200)]
    public void TheSlowestAndFastestSampleRatesWork(double rateHz)
    {
        SimulatedOccultation simulated = Simulator.Run(new Scenario { Seed = 50, SampleRateHz = rateHz });

        Assert.InRange(Flight.Replay(simulated.Recording).CoreError(simulated.Truth).Percent, 0, 0.05);
    }

    private static double Pooled(string name, LevelDifference[] levels, HeightBand band, Func<LevelDifference, double> value)
    {
        double rms = levels.Where(level => level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM).Select(value).Rms();
        Figures.Note($"{name}, {band}: {rms:F3}");
        return rms;
    }

    private static void AssertWhole(Sounding sounding, SimulatedOccultation simulated)
    {
        double[] altitudesM = [.. sounding.Levels.Select(level => level.AltitudeM)];

        // Geometric optics stops over moist layers.
        Assert.InRange(altitudesM[0], 0, simulated.Scenario.LayerStrength > 0 ? 9e3 : 2e3);
        Assert.InRange(altitudesM[^1], 60e3, 61e3);
        Assert.All(
            altitudesM.Zip(altitudesM.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 1, pair.First < 40e3 ? 200 : 400));
        Assert.All(
            new ReferenceComparison(sounding, simulated.Truth).RefractivityPercent.Where(level => level.AltitudeM < 35e3),
            level => Assert.InRange(level.Error, -5, 5));
    }
}
