using Edge.Navigation;
using Edge.Simulation;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Receivers.Tests;

/// <summary>The simulator's encoders share no code with the drivers, and its pass says what each log must hold.</summary>
public sealed class SimulatedLogTests
{
    public static TheoryData<string> Writers => [.. MakerLogs.Writers.Keys];

    [Theory]
    [MemberData(nameof(Writers))]
    public void ALogGivesBackThePass(string writer)
    {
        AssertGivesBack(writer, MakerLogs.Minute with { TextBetweenMessages = true, SlipsPerHour = 60 });
        AssertGivesBack(writer, MakerLogs.Minute with { Seed = 1, Gps = SignalPair.GpsL1L5, Galileo = SignalPair.GalileoE1E5a });
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public void TheWeekMayEnd(string writer) => Assert.Equal(
        2, AssertGivesBack(writer, MakerLogs.Minute with { WeekEndsAtS = 20 }).Epochs.DistinctBy(epoch => epoch.Week).Count());

    [Theory]
    [InlineData("SBF", ClockKeeping.Stepped)]
    [InlineData("UBX", ClockKeeping.OffTheSecond)]
    internal void AStepOfTheClockIsPassedOnAsMeasuredAndIsNoSlip(string writer, ClockKeeping clock)
    {
        PassScenario steady = MakerLogs.Minute with { Clock = clock };

        Reception heard = AssertGivesBack(writer, steady with { ClockStepAtS = 30.5 });

        Assert.Equal(AssertGivesBack(writer, steady).NewArcs, heard.NewArcs);
        Assert.Equal(clock == ClockKeeping.OffTheSecond, heard.Epochs.Exists(epoch => epoch.StampMs % 1000 != 0));
    }

    /// <summary>Week 2048 begins an era of GPS's ten bits, and week 5120 one of Galileo's twelve.</summary>
    [Theory]
    [MemberData(nameof(Writers))]
    public void TheEraComesFromTheReceiversWeekAndAReferenceTimeMayLieAcrossTheWeeksEnd(string writer) => Assert.All(
        from week in (int[])[1025, 2048, 2400, 3072, 5120] from side in (int[])[-1, 1] select (week, side),
        each =>
        {
            long edgeS = (long)each.week * PassCalendar.WeekS;
            PassEpoch epoch = Examples.Epoch with
            {
                StampMs = 1000 * (edgeS + 1800 * each.side),
                Ephemerides = [.. Examples.Epoch.Ephemerides.Select(set => set with { ReferenceGpsS = edgeS - 3600 * each.side })],
            };

            Reception heard = Reception.Of(MakerLogs.Writers[writer].Messages(epoch));

            Assert.Equal(2, heard.Ephemerides.Count);
            Assert.All(heard.Ephemerides, set =>
                Assert.Equal((5400.0 * each.side, set.OrbitTimeS), (set.AgeS(epoch.Week, epoch.SecondOfWeekS), set.ClockTimeS)));
        });

    [Theory]
    [MemberData(nameof(Writers))]
    public void AnUnhealthySatelliteIsToldOf(string writer)
    {
        PassEpoch epoch =
            Examples.Epoch with { Ephemerides = [.. Examples.Epoch.Ephemerides.Select(set => set with { Healthy = false })] };

        Assert.Equal([false, false], Reception.Of(MakerLogs.Writers[writer].Messages(epoch)).Ephemerides.Select(set => set.Healthy));
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public void ALockTimeThatSaturatesIsNoSlipButOneThatFallsIs(string writer)
    {
        double[] locksS = [0.02, 0.04, 63.99, 64.49, 64.6, 130.99, 131.06, 131.1, 253.9, 255.5, 65535.5, 70000];
        IEnumerable<byte[]> Log(IEnumerable<double> timesS) => timesS.SelectMany((lockS, index) =>
            MakerLogs.Writers[writer].Messages(Examples.EpochAt(20 * index, signal => signal with { LockTimeS = lockS })));

        Assert.Equal(0, Reception.Of(Log(locksS)).NewArcs);
        Assert.Equal(Examples.Carriers, Reception.Of(Log([.. locksS, 0.02])).NewArcs);
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public void APhaseBeginsANewArcWhenItsParityIsSettled(string writer)
    {
        Reception heard = Reception.Of(Enumerable.Range(0, 4).SelectMany(index =>
            MakerLogs.Writers[writer].Messages(Examples.EpochAt(20 * index, signal => signal with { HalfCycleUnknown = index < 2 }))));

        Assert.Equal([true, true, false, false], heard.Epochs.Select(epoch => epoch.Signals.All(signal => signal.HalfCycleUnknown)));
        Assert.Equal(Examples.Carriers, heard.NewArcs);
    }

    private static Reception AssertGivesBack(string writer, PassScenario scenario)
    {
        BinaryLog log = MakerLogs.Writers[writer];
        SimulatedPass pass = new(scenario);
        Reception truth = new(), heard = Reception.Of(log.Bytes(pass));
        pass.Replay(truth);

        Assert.Equal(truth.Epochs.Select(epoch => (epoch.Week, epoch.SecondS)),
            heard.Epochs.Select(epoch => (epoch.Week, epoch.SecondS)));
        Assert.Equal(truth.Epochs.SelectMany(epoch => epoch.Signals), heard.Epochs.SelectMany(epoch => epoch.Signals), (made, read) =>
            (writer == "UBX" ? made.Name.Replace("2W", "2L", StringComparison.Ordinal) : made.Name) == read.Name
            && Math.Abs(made.PseudorangeM - read.PseudorangeM) < 0.004 && Math.Abs(made.PhaseCycles - read.PhaseCycles) < 0.002
            && Math.Abs(Math.Min(made.Cn0DbHz, 51) - Math.Min(read.Cn0DbHz, 51)) <= 0.5
            && made.HalfCycleUnknown == read.HalfCycleUnknown);
        Assert.Equal(truth.NewArcs, heard.NewArcs);
        Assert.Equal(truth.Ephemerides.Count, heard.Ephemerides.Count);
        Assert.InRange(Agreement.OfEphemerides(truth, heard), 0, 1e-14);
        Assert.Equal(truth.Positions, heard.Positions, (made, read) => (made.PositionM - read.PositionM).Length < 0.01
            && Math.Abs(GpsWeek.SecondsFrom(made.Week, read.Week, read.SecondS) - made.SecondS) < 0.02);

        // u-blox passes on each Galileo page, and word 6 is no part of an ephemeris.
        int unused = writer == "UBX" ? truth.Ephemerides.Count(set => Gnss.SystemOf(set.Slot) == Gnss.Galileo) : 0;
        Assert.Equal((0, unused), (heard.Stream.DamagedMessages, heard.Stream.UnusedMessages));
        Assert.Equal(pass.Epochs().Sum(epoch => epoch.Signals.Count(signal => signal.Satellite.System == 'R')),
            heard.Stream.UnusedObservations);
        return heard;
    }
}
