using System.Collections.Concurrent;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Simulation;
using MathNet.Numerics.Statistics;

namespace Edge.Retrieval.Tests.Quality;

/// <summary>Occultations that mislead a retrieval: the reference recordings, and other draws from the simulator.</summary>
public class HardCaseTests
{
    private static readonly HeightBand[] Bands = [new(0, 8e3), HeightBand.Core, HeightBand.High];
    private static readonly ConcurrentDictionary<string, HardCase> Recorded = new();

    public static TheoryData<string> Kinds => [.. HardScenarios.Names];

    public static MatrixTheoryData<string, int> Draws =>
        new(["closed-loop-20hz", "interference", "scintillation", "ionospheric-waves", "transmitter-clock"], [21, 22]);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachRecordingGivesAProfileWithinThreeSigmas(string kind) => AssertHonest(Reference(kind));

    [Theory]
    [MemberData(nameof(Draws))]
    public void SoDoesEachDraw(string kind, int seed)
    {
        SimulatedOccultation simulated = Simulator.Run(HardScenarios.Named(kind, seed));

        HardCase drawn = new(Flight.Replay(simulated.Recording, RetrievalMode.Wave), simulated.Truth);

        AssertHonest(drawn);
        Assert.Equal(kind == "scintillation", drawn.Sounding.FlagNames().Contains("scintillation"));
        Assert.InRange(drawn.WorstPercent, 0, kind == "scintillation" ? 3 : 2);
    }

    [Fact]
    public void MostRecordingsAreGoodAndTheirSigmasAreNotInflated()
    {
        HardCase[] cases = [.. HardScenarios.Names.Select(Reference)];

        Assert.InRange(cases.Count(each => each.Sounding.Quality == SoundingQuality.Good), 10, cases.Length);
        Assert.InRange(cases.SelectMany(each => OverSigma(each.Errors.RefractivityPercent)).Median(), 0.5, 3);
        Assert.InRange(cases.SelectMany(each => OverSigma(each.Errors.TemperatureK)).Median(), 0.5, 3);
        Assert.All(cases, each => Assert.InRange(each.Sounding.Packet.Length, 0, 1024 - 170));
    }

    [Fact]
    public void OnlyDuctsAndScintillationAreFlaggedAsSuch()
    {
        static string[] With(string flag) =>
            [.. HardScenarios.Names.Where(kind => Reference(kind).Sounding.FlagNames().Contains(flag))];

        Assert.Equal(["duct", "duct-rising"], With("likely_ducting").Except(["sharp-layer"]));
        Assert.Equal(["scintillation"], With("scintillation"));
    }

    [Fact]
    public void NoLevelComesFromALoopThatDrifts() => Assert.InRange(Reference("closed-loop-20hz").WorstPercent, 0, 2);

    [Fact]
    public void ScintillationIsMeasuredAndCancelled()
    {
        HardCase scintillating = Reference("scintillation");
        double[] intensities = [.. Read("scintillation").First.SnrVv.Take(1200).Select(snrVv => snrVv * snrVv)];
        double s4 = intensities.StandardDeviation() / intensities.Mean();

        Assert.InRange(scintillating.Sounding.Diagnostics!.Trust!.S4 / s4, 0.8, 1.2);
        Assert.InRange(scintillating.Errors.Over(HeightBand.Core).RefractivityPercent!.Rms, 0, 0.35);
        Assert.InRange(scintillating.Errors.Over(HeightBand.High).RefractivityPercent!.Rms, 0, 0.9);
    }

    [Fact]
    public void BurstsOfInterferenceCountForLittle()
    {
        BandErrors high = Reference("interference").Errors.Over(HeightBand.High);

        Assert.InRange(high.RefractivityPercent!.Rms, 0, 0.15);
        Assert.InRange(high.TemperatureK!.Rms, 0, 0.8);
    }

    [Theory]
    [InlineData("setting")]
    [InlineData("rising")]
    public void ASoundSignalWhoseStrengthIsCoarseAndLateIsUsedToItsEnd(string preset)
    {
        static double[] Coarse(double[] snrVv) => [.. snrVv.Select((_, i) =>
            Math.Pow(10, Math.Round(20 * Math.Log10(snrVv[Math.Max(0, i - 75)..(i + 1)].Where(double.IsFinite).Rms())) / 20))];
        SimulatedOccultation simulated = Flight.Preset(preset);
        for (double lossM = 7e3; lossM <= 10e3; lossM += 500)
        {
            Recording lost = simulated.Without(-200e3, lossM);

            Sounding sounding =
                Flight.Replay(lost with { First = lost.First with { SnrVv = Coarse(simulated.Recording.First.SnrVv) } });

            Assert.Equal(SoundingQuality.Good, sounding.Quality);
            Assert.DoesNotContain("scintillation", sounding.FlagNames());
            Assert.InRange(sounding.Bending[0].ImpactHeightM, lossM, lossM + 600);
        }
    }

    private static string PathOf(string kind, string ending) => Repository.Reference($"cases/hard/conPhs_hard01-{kind}.{ending}");

    private static Recording Read(string kind) => RecordingReader.Read(File.ReadAllBytes(PathOf(kind, "nc")));

    private static HardCase Reference(string kind) => Recorded.GetOrAdd(kind, _ =>
        new(Flight.Replay(Read(kind), RetrievalMode.Wave), ProfileCsv.Read(File.ReadAllBytes(PathOf(kind, "reference.csv")))));

    /// <summary>The root mean square in each band that has levels.</summary>
    private static IEnumerable<double> OverSigma(IReadOnlyList<LevelDifference> levels) =>
        from band in Bands
        let ratios = levels.Where(level => level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM)
            .Select(level => level.Error / level.Sigma).ToArray()
        where ratios.Length > 0
        select ratios.Rms();

    private static void AssertHonest(HardCase hard)
    {
        Assert.NotEqual(SoundingQuality.Rejected, hard.Sounding.Quality);
        Assert.All(OverSigma(hard.Errors.RefractivityPercent), ratio => Assert.InRange(ratio, 0, 3));
        Assert.All(OverSigma(hard.Errors.TemperatureK), ratio => Assert.InRange(ratio, 0, 3));
    }

    private sealed record HardCase(Sounding Sounding, ObservedProfile Truth)
    {
        public ReferenceComparison Errors { get; } = new(Sounding, Truth);

        public double WorstPercent =>
            Errors.RefractivityPercent.Where(level => level.AltitudeM < 35e3).Max(level => Math.Abs(level.Error));
    }
}
