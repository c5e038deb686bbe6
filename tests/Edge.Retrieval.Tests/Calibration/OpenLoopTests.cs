using Edge.Formats.Recordings;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Calibration;

public sealed class OpenLoopTests
{
    private static readonly RetrievalMode[] Modes = [RetrievalMode.Geometric, RetrievalMode.Wave];

    [Theory]
    [InlineData("open-loop")]
    [InlineData("open-loop-no-model")]
    [InlineData("open-loop-rising")]
    [InlineData("open-loop-100hz")]
    [InlineData("raw-open-loop")]
    public void SimulatedBitsCostLittle(string preset)
    {
        SimulatedOccultation run = Flight.Preset(preset);
        Recording closed = (run with { Scenario = run.Scenario with { OpenLoop = null } }).WithOtherNoise(0);

        Assert.Equal((true, false), (Checks.HeaderOf(run.Recording).FirstHasBits, Checks.HeaderOf(run.Recording).SecondHasBits));
        Assert.All(Modes, mode => AssertNear(Flight.Replay(closed, mode), Flight.Replay(run.Recording, mode), 0.3));
        Assert.All(Enum.GetValues<RetrievalMode>(), mode => Checks.AssertOnTarget(Flight.Replay(run.Recording, mode), run.Truth));
    }

    [Theory]
    [InlineData("recorded/cosmic1_2009-01-07_G02.nc", 0.4)]
    [InlineData("simulated/atmPhs_sim06-gap-and-half-cycle.nc", 0.02)]
    [InlineData("simulated/calibratedPhase_sim05-weak.nc", 0.05)]
    [InlineData("simulated/calibratedPhase_sim07-glonass-rising.nc", 0.02)]
    [InlineData("simulated/conPhs_sim04-galileo-100hz.nc", 0.02)]
    [InlineData("simulated/conPhs_sim08-moist-multipath.nc", 0.2)]
    [InlineData("simulated/conPhs_sim09-moist-multipath-rising.nc", 0.2)]
    public void BitsInAReferenceRecordingComeOutHoweverTheyWentIn(string file, double percent)
    {
        Recording clean = RecordingReader.Read(File.ReadAllBytes(Repository.Reference($"data/{file}")));
        foreach (RetrievalMode mode in Modes)
        {
            Sounding expected = Flight.Replay(clean, mode);
            foreach (FlipWay way in Enum.GetValues<FlipWay>())
            {
                AssertNear(expected, Flight.Replay(Flips.Add(clean, way, 15, withModel: true, seed: (int)way), mode), percent);
                AssertNear(expected, Flight.Replay(Flips.Add(clean, way, -15, withModel: false, seed: (int)way), mode), percent);
            }
        }
    }

    [Fact]
    public void NoReferenceRecordingIsTakenToHaveBitsThoughItSaysItMay() =>
        Assert.All(Directory.GetFiles(Repository.Reference("data"), "*.nc", SearchOption.AllDirectories), path =>
            AssertFedAsWithoutBits(RecordingReader.Read(File.ReadAllBytes(path))));

    [Theory]
    [InlineData("slips")]
    [InlineData("l2-noise")]
    [InlineData("moist-weak")]
    [InlineData("raw")]
    public void SlipsNoiseAndMultipathAreNotTakenForBits(string preset) => AssertFedAsWithoutBits(Flight.Preset(preset).Recording);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void BitsAllTheWayUpComeOut(bool rising)
    {
        SimulatedOccultation run = Simulator.Run(new() { Seed = 3, Rising = rising, OpenLoop = new(200e3, 15) });
        Checks.AssertOnTarget(Flight.Replay(run.Recording), run.Truth);
    }

    [Theory]
    [InlineData("setting")]
    [InlineData("rising")]
    public void BitsComeOutWithoutAnAmplitude(string preset)
    {
        Recording clean = Flight.Preset(preset).Recording;
        clean = clean with { First = clean.First with { SnrVv = CarrierChoice.Missing(clean.TimesS.Length) } };
        AssertNear(
            Flight.Replay(clean), Flight.Replay(Flips.Add(clean, FlipWay.UnwrappedAboutModel, 10, withModel: false)), 0.05);
    }

    [Fact]
    public void BitsOnTheSecondCarrierComeOutToo()
    {
        SimulatedOccultation run = Flight.Preset("rising");
        var random = new Random(1);
        double halfCycleM = 299792458 / run.Recording.Second.FrequencyHz / 2;
        double[] flipsM = Array.ConvertAll(run.Recording.TimesS, _ => random.Next(2) * halfCycleM);
        Recording flipped = run.Recording with { Second = run.Recording.Second.Plus(flipsM) };

        Assert.Equal((false, true), (Checks.HeaderOf(flipped).FirstHasBits, Checks.HeaderOf(flipped).SecondHasBits));
        Checks.AssertOnTarget(Flight.Replay(flipped), run.Truth);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(5.255)]
    public void AModelOfTheWrongSignOrUnitIsNotSent(double factor)
    {
        Recording recording = Flight.Preset("open-loop").Recording;
        byte[] Fed(double[]? modelM) =>
            ReceiverFeed.Bytes(recording with { First = recording.First with { PhaseModelM = modelM } }, new());

        Assert.Equal(Fed(null), Fed([.. recording.First.PhaseModelM!.Select(valueM => factor * valueM)]));
        Assert.True(Fed(recording.First.PhaseModelM).Length > Fed(null).Length);
    }

    private static void AssertFedAsWithoutBits(Recording recording)
    {
        CarrierTrack Announced(CarrierTrack track) => track with { MayHoldNavigationBits = true, PhaseModelM = track.ExcessPhaseM };
        Recording announced = recording with { First = Announced(recording.First), Second = Announced(recording.Second) };

        Assert.Equal((false, false), (Checks.HeaderOf(announced).FirstHasBits, Checks.HeaderOf(announced).SecondHasBits));
        Assert.Equal(ReceiverFeed.Bytes(recording, new()), ReceiverFeed.Bytes(announced, new()));
    }

    /// <summary>About as deep, and with refractivity at 1–10 km within an RMS.</summary>
    private static void AssertNear(Sounding expected, Sounding actual, double percent)
    {
        var profile = ObservedProfile.Of(expected);
        IEnumerable<LevelDifference> low = new ReferenceComparison(actual, profile).RefractivityPercent
            .Where(level => level.AltitudeM is >= 1e3 and <= 10e3);

        // Where multipath ends a geometric profile, one sample in a fade can move that end.
        double bottomM = expected.Levels[0].AltitudeM;
        Assert.InRange(actual.Levels[0].AltitudeM, 0, bottomM + (bottomM > 4e3 ? 2100 : 250));
        Assert.InRange(Math.Sqrt(low.Average(level => level.Error * level.Error)), 0, percent);
    }
}
