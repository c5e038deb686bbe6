using Edge.Formats.Recordings;
using Edge.Ground.Validation;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;
using Edge.Simulation;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Interpolation;

namespace Edge.Retrieval.Tests.Quality;

public class BroadcastOrbitTests
{
    private static SimulatedOccultation Clean => Flight.Preset("setting");

    [Fact]
    public void SigmasHoldTheClocksErrorsAndSelfCalibrationAddsNone()
    {
        Recording[] recordings = [.. Enumerable.Range(0, 150).Select(seed => Clean.WithOtherNoise(seed).WithPhase(Clock(seed)))];
        LevelDifference[] Errors(bool calibrate) =>
        [
            .. recordings.Select(recording => Broadcast(recording, calibrate))
                .SelectMany(sounding => new ReferenceComparison(sounding, Clean.Truth).RefractivityPercent)
                .Where(level => level.AltitudeM is >= 10e3 and <= 35e3),
        ];

        LevelDifference[] calibrated = Errors(true);

        Assert.InRange(calibrated.Select(level => level.Error / level.Sigma).Rms(), 0.5, 2);
        Assert.InRange(calibrated.Select(level => level.Error).Rms() / Errors(false).Select(level => level.Error).Rms(), 0, 1);
    }

    [Theory]
    [InlineData(0.005)]
    [InlineData(-0.005)]
    public void ASteadyDriftIsStillRemoved(double driftMPerS)
    {
        Sounding sounding = Broadcast(Clean.Recording.WithPhase(timeS => driftMPerS * timeS));

        Assert.Equal(SoundingQuality.Good, sounding.Quality);
        Assert.Contains("broadcast_orbits", sounding.FlagNames());
        Assert.Equal(driftMPerS, sounding.Diagnostics!.DriftMPerS, 4e-4);
    }

    [Fact]
    public void TheGroundWorksOutTheSameErrorFromThePacketAlone()
    {
        Sounding broadcast = Broadcast(Clean.Recording), precise = Flight.Replay(Clean.Recording);
        ProfileDecoder decoder = new();
        Assert.True(decoder.Read(Wire.BodyOf(broadcast.Packet)));
        Profile profile = decoder.Profile;
        ErrorBudget budget = new(new AbelTransform(), new DryAir());

        budget.Begin(profile);
        OrbitClockError.AddTo(budget, profile, new double[ErrorBudget.PatternNodes]);
        budget.Fill(profile);

        Assert.All(broadcast.Levels.Zip(precise.Levels).Where(pair => pair.First.AltitudeM is > 10e3 and < 35e3), pair =>
        {
            int level = profile.Ladder.LevelOver(pair.First.AltitudeM + broadcast.Place!.UndulationM);
            double orbitsK = profile.DryTemperatureSigmaK[level];
            Assert.Equal(1, double.Hypot(orbitsK, pair.Second.DryTemperatureSigmaK) / pair.First.DryTemperatureSigmaK, 0.08);
        });
    }

    [Fact]
    public void APacketThatEndsWithItsSeriesHasTheSameLevels()
    {
        Sounding whole = Broadcast(Clean.Recording);
        FrameWriter frame = new(new Crc16());
        frame.Begin();
        Array.ForEach(whole.Packet[Frame.BodyOffset..^(Frame.CrcBytes + TrustBlock.Bytes)], value => frame.Body.Write(value, 8));
        frame.Seal(Apid.Profile, 0);

        Sounding shorter = Assert.Single(DownlinkDecoder.Decode(frame.Bytes[..frame.Length]));

        Assert.InRange(whole.Diagnostics!.Trust!.DriftSigmaMPerS, 5e-4, 1e-3);
        Assert.Null(shorter.Diagnostics!.Trust);
        Assert.Equal(whole.Levels, shorter.Levels);
    }

    /// <summary>A spline through a random walk, whose rate over 30 s is off by 0.2 to 1.2 mm/s.</summary>
    private static Func<double, double> Clock(int seed)
    {
        Random random = new(seed);
        double firstS = -90 - 30 * random.NextDouble(), stepM = 30 * (2e-4 + 1e-3 * random.NextDouble()), phaseM = 0;
        double[] timesS = [.. Enumerable.Range(0, 12).Select(knot => firstS + 30 * knot)];
        double[] phasesM = [.. timesS.Select(_ => phaseM += Normal.Sample(random, 0, stepM))];
        return CubicSpline.InterpolateNaturalSorted(timesS, phasesM).Interpolate;
    }

    private static Sounding Broadcast(Recording recording, bool calibrate = true)
    {
        FeedEditor feed = new(ReceiverFeed.Frames(recording, new FeedOptions(RetrievalMode.Geometric)).Select(frame => frame.Bytes));
        feed.EditHeaders(header => header.BroadcastOrbits = true);
        Bench bench = new();
        bench.Set(Parameter.SelfCalibration, calibrate ? 1 : 0);
        return Assert.Single(bench.Receive(feed.ToBytes()).Soundings);
    }
}
