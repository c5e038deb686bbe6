using Edge.Formats.Recordings;
using Edge.Formats.Recordings.Raw;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Replay.Feeds;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Signal;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Calibration;

public sealed class RawPhaseTests
{
    private static readonly RawTracking Flawless = new() { ClockSolutionNoiseM = 0, Oscillator = new(1e-3, 1e-6, 1e-10, 0, 0) };

    [Theory]
    [InlineData("raw")]
    [InlineData("raw-clock")]
    [InlineData("raw-slips")]
    [InlineData("raw-station")]
    [InlineData("raw-open-loop")]
    public void RawPhaseFromAFileMeetsTheTargetInEveryMode(string preset)
    {
        SimulatedOccultation run = Flight.Preset(preset);
        using var file = new MemoryStream();
        RecordingCsv.Write(file, run.Recording);
        Recording read = RecordingReader.Read(file.ToArray());

        Assert.Empty(read.Warnings);
        Assert.NotEqual(PhaseKind.Excess, Checks.HeaderOf(read).Phase);
        Assert.All(Enum.GetValues<RetrievalMode>(), mode => Checks.AssertOnTarget(Flight.Replay(read, mode), run.Truth));
    }

    [Theory]
    [InlineData("raw")]
    [InlineData("raw-clock")]
    [InlineData("raw-station")]
    public void EachMethodMeetsTheTargetOnMixedCases(string method) => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        SimulatedOccultation run = Simulator.Run(Scenarios.Mixed(seed) with { Raw = Scenarios.Named(method).Raw });
        Checks.AssertOnTarget(Flight.Replay(run.Recording), run.Truth);
    });

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public void WithoutNoiseTheExcessPhaseComesBackToATenthOfAMillimetre(bool reference, int seed)
    {
        RawTracking raw = Flawless with { Reference = reference };
        var scenario = new Scenario { Seed = seed, ThermalNoise = false, IonosphereStrength = 0, Raw = raw };
        Assert.InRange(CalibrationErrorSpanM(Simulator.Run(scenario).Recording), 0, 1.2e-4);
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(true, -1)]
    [InlineData(false, 2)]
    [InlineData(false, -3)]
    public void TheReferencesIonosphereAndSlipsStayOutOfTheExcessPhase(bool first, int halfCycles)
    {
        RawTracking raw =
            Flawless with { ReferenceSlips = [new(first ? Carrier.First : Carrier.Second, Moment.AtTime(30), halfCycles)] };
        Assert.InRange(CalibrationErrorSpanM(Simulator.Run(new() { ThermalNoise = false, Raw = raw }).Recording), 0, 2e-3);
    }

    [Fact]
    public void AMillisecondOfClockOffsetDoesNotMoveTheProfile()
    {
        var scenario = new Scenario { Seed = 5, ThermalNoise = false };
        SimulatedOccultation excess = Simulator.Run(scenario);
        SimulatedOccultation raw = Simulator.Run(scenario with { Raw = Flawless with { Oscillator = new(0.01, 0, 0, 0, 0) } });

        Assert.True(Math.Abs(raw.Recording.Raw!.Epochs[0].Receiver.ClockM) > 3e5);
        Assert.Equal(
            Flight.CoreError(Flight.Replay(excess.Recording), excess.Truth).Percent,
            Flight.CoreError(Flight.Replay(raw.Recording), raw.Truth).Percent,
            0.005);
    }

    [Fact]
    public void ACrystalIsTooPoorWithoutItsReference()
    {
        SimulatedOccultation run = Simulator.Run(new() { Raw = new() { Reference = false, ClockSolutionNoiseM = 0 } });
        Assert.True(Flight.CoreError(Flight.Replay(run.Recording), run.Truth).Percent > 0.1);
    }

    [Fact]
    public void WanderingTransmitterClocksSpoilTheProfileWithoutTheStation()
    {
        SimulatedOccultation run = Flight.Preset("raw-station");
        Recording single = run.Recording with { Raw = run.Recording.Raw! with { Station = null } };
        Assert.InRange(Flight.CoreError(Flight.Replay(single), run.Truth).Kelvin, 1, 30);
    }

    [Fact]
    public void ASlipAtTheStationIsBridged()
    {
        SimulatedOccultation run = Flight.Preset("raw-station");
        GroundStation station = run.Recording.Raw!.Station!;
        static double[] Slipped(double[] phaseM, int from, double byM) =>
            [.. phaseM.Select((valueM, i) => valueM + (i >= from ? byM : 0))];
        station = station with
        {
            Occulted = station.Occulted with { FirstM = Slipped(station.Occulted.FirstM, 42, 0.1903) },
            Reference = station.Reference with { SecondM = Slipped(station.Reference.SecondM, 36, -0.2442) },
        };

        Checks.AssertOnTarget(Flight.Replay(run.Recording with { Raw = run.Recording.Raw with { Station = station } }), run.Truth);
    }

    [Fact]
    public void AReferenceWhoseSecondCarrierComesOnceASecondWillDo()
    {
        SimulatedOccultation run = Flight.Preset("raw");
        PhasePair reference = run.Recording.Raw!.Reference!;
        reference = reference with { SecondM = [.. reference.SecondM.Select((phaseM, i) => i % 50 == 0 ? phaseM : double.NaN)] };
        Checks.AssertOnTarget(
            Flight.Replay(run.Recording with { Raw = run.Recording.Raw with { Reference = reference } }), run.Truth);
    }

    /// <summary>From the least to the greatest error of the payload's first carrier, against the simulator's excess phase.</summary>
    private static double CalibrationErrorSpanM(Recording recording)
    {
        (var calibrator, var state, var block) = (new RawCalibrator(), new RawState(), new SampleBlock());
        calibrator.Start(Checks.HeaderOf(recording));
        List<double> errorsM = [];
        foreach (TimedFrame frame in ReceiverFeed.Frames(recording, new()))
        {
            BitReader body = Wire.BodyOf(frame.Bytes);
            body.Read(Units.NumberBits);
            if (Wire.ApidOf(frame.Bytes) == Apid.RawState && RawStatePacket.Read(body, state))
            {
                calibrator.Trace(state);
                calibrator.Add(state);
            }
            else if (Wire.ApidOf(frame.Bytes) == Apid.Samples && SamplesPacket.Read(body, block))
            {
                calibrator.Calibrate(block);
                errorsM.AddRange(
                    block.First.PhaseM[..block.Count].Select((m, i) => m - recording.First.ExcessPhaseM[block.FirstIndex + i]));
            }
        }

        Assert.Equal(recording.TimesS.Length, errorsM.Count);
        return errorsM.Max() - errorsM.Min();
    }
}
