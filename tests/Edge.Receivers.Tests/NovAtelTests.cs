using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Simulation.Passes;

namespace Edge.Receivers.Tests;

public sealed class NovAtelTests
{
    private const int Body = 28;

    /// <summary>Of the first record of RANGECMP, which begins with its channel tracking status.</summary>
    private const int Record = Body + 4;

    private static readonly string[] Kinds = ["RANGE", "RANGECMP", "RANGECMP2"];
    private static readonly byte[] Compressed = Examples.Messages("RANGECMP")[0];

    /// <summary>The code is up to 700 km from the phase, nearly as far as the rule can bear.</summary>
    [Theory]
    [InlineData(13 * 8388608.0 - 0.25)]
    [InlineData(13 * 8388608.0 + 0.25)]
    [InlineData(13.5 * 8388608.0)]
    public void ThePhaseHasRinexsSignAndIsUnwrapped(double cycles) => Assert.All((double[])[-7e5, 0, 7e5], offsetM =>
    {
        PassEpoch epoch = Examples.EpochAt(0, signal =>
            signal with { PhaseCycles = cycles, PseudorangeM = cycles * signal.WavelengthM + offsetM });

        Assert.Equal(Enumerable.Repeat(cycles, 4),
            Signals(Examples.Messages("RANGECMP", epoch)).Select(signal => signal.PhaseCycles));
    });

    [Fact]
    public void AnEpochInSeveralLogsIsGivenOnceEvenIfOneLags()
    {
        byte[] Log(string kind, int laterMs) => Examples.Messages(kind, Examples.EpochAt(laterMs))[0];

        Reception heard =
            Reception.Of(Log("RANGE", 0), Log("RANGECMP", 0), Log("RANGECMP", 20), Log("RANGECMP2", 0), Log("RANGECMP", -500));

        Assert.Equal([0, 20, -500], heard.Epochs.Select(epoch => epoch.StampMs - Examples.Epoch.StampMs));
        Assert.Equal(2, heard.Stream.UnusedMessages);
    }

    [Theory]
    [InlineData(5.003)]
    [InlineData(130)]
    [InlineData(65535)]
    public void LogsThatTakeTurnsMarkNoSlip(double fromS) => Assert.Equal(
        0,
        Reception.Of(Enumerable.Range(0, 300).Select(index => Examples.Messages(
            Kinds[index % 3], Examples.EpochAt(10 * index, signal => signal with { LockTimeS = fromS + 0.01 * index }))[0]))
                .NewArcs);

    [Theory]
    [InlineData(20, 0)]
    [InlineData(60, 0)]
    [InlineData(100, 1)]
    [InlineData(130, 1)]
    public void AnEpochNeedsTimeFromTheSatellitesEvenIfCoarse(byte timeStatus, int epochs) =>
        Assert.Equal(epochs, Reception.Of(Compressed.With(13, timeStatus)).Epochs.Count);

    [Theory]
    [InlineData(0x01, 0)]
    [InlineData(0x80, 0)]
    [InlineData(0x02, 1)]
    public void RepliesAndTheSecondAntennaAreNotUsed(byte messageType, int epochs) =>
        Assert.Equal(epochs, Reception.Of(Compressed.With(6, messageType)).Epochs.Count);

    [Fact]
    public void ACodeOrAPhaseThatIsNotLockedIsAbsent()
    {
        HeardSignal Without(int bit) => Signals(Compressed.With(Record + 1, (byte)(Compressed[Record + 1] & ~(1 << bit - 8))))[0];
        HeardSignal whole = Signals(Compressed)[0];

        Assert.Equal(whole with { PhaseCycles = Scalar.Missing }, Without(10));
        Assert.Equal(whole with { PseudorangeM = Scalar.Missing }, Without(12));
    }

    [Fact]
    public void AHalfCycleThatIsAddedIsASlipOnce()
    {
        Reception heard =
            Reception.Of(Enumerable.Range(0, 5).Select(index => Examples.Messages("RANGECMP", Examples.EpochAt(20 * index))[0]
            .With(Record + 3, (byte)(Compressed[Record + 3] | (index is 2 or 3 ? 0 : 0x10)))));

        Assert.Equal([false, false, true, false, true], heard.Epochs.Select(epoch => epoch.Signals[0].LostLock));
    }

    [Theory]
    [InlineData(0, "0 1C,5 2P,9 2W,14 5Q,16 1L,17 2S", "1 1C,4 2W,5 2S,6 2P,7 5Q,15 1L")]
    [InlineData(2, "2 1C,6 6B,7 6C,12 5Q,17 7Q,20 8Q", "1 1C,2 5Q,3 7Q,4 8Q,5 6C,12 6B")]
    public void EverySignalHasItsRinexName(int first, string inStatus, string inBlocks)
    {
        PassEpoch epoch = Examples.EpochAt(0) with { Signals = [Examples.Epoch.Signals[first]] };
        byte[] record = Examples.Messages("RANGECMP", epoch)[0], block = Examples.Messages("RANGECMP2", epoch)[0];
        static string Names(Func<int, byte[]> message) =>
            string.Join(',', Enumerable.Range(0, 32)
                .SelectMany(type => Signals(message(type)), (type, signal) => $"{type} {signal.Name[4..]}"));

        Assert.Equal(inStatus,
            Names(type => record.With(Record + 2, (byte)(record[Record + 2] & 31 | type << 5), (byte)(type >> 3))));
        Assert.Equal(inBlocks, Names(type => block.With(Record + 10, (byte)(0xE0 | type))));
    }

    [Fact]
    public void TheLongestRangeIsReadAndWhatAnEpochCannotHoldIsCounted()
    {
        PassEpoch epoch = Examples.EpochAt(0) with { Signals = [.. Enumerable.Repeat(Examples.Epoch.Signals[0], 325)] };

        Reception heard = Reception.Of(Examples.Messages("RANGE", epoch)[0].Chunk(100));

        Assert.Equal((Epoch.Capacity, 325 - Epoch.Capacity), (heard.Epochs[0].Signals.Count, heard.Stream.UnusedObservations));
    }

    [Fact]
    public void RecordsThatOverrunTheirMessageAreNotUsed() =>
        Assert.All(Kinds, kind => Assert.Empty(Reception.Of(Examples.Messages(kind)[0].With(Body, 200)).Epochs));

    [Theory]
    [InlineData("RANGECMP", Body + 12 + 60 + 27)]
    [InlineData("RANGE", Body + 20)]
    public void SubframesOfTwoIssuesAreNoEphemeris(string writer, int thirdIssueAt)
    {
        byte[] message = Examples.Messages(writer)[1];

        Assert.Single(Reception.Of(message).Ephemerides);
        Assert.Empty(Reception.Of(message.With(thirdIssueAt, (byte)(message[thirdIssueAt] + 1))).Ephemerides);
    }

    [Fact]
    public void APositionNeedsASolution() => Assert.Empty(Reception.Of(Examples.Messages("RANGE")[^1].With(Body, 1)).Positions);

    private static IReadOnlyList<HeardSignal> Signals(params byte[][] messages) =>
        Assert.Single(Reception.Of(messages).Epochs).Signals;
}
