using Edge.Numerics;
using Edge.Simulation.Passes;

namespace Edge.Receivers.Tests;

public sealed class SeptentrioTests
{
    /// <summary>Of the first satellite's Type1 and Type2 in MeasEpoch.</summary>
    private const int First = 20;
    private const int Other = 40;
    private const int CommonFlags = 17;

    private static readonly byte[][] Blocks = Examples.Messages("SBF");
    private static readonly byte[] Measured = Blocks[0];

    [Fact]
    public void DoNotUseValuesAreAbsent()
    {
        IReadOnlyList<HeardSignal> whole = Signals(Measured);

        Assert.Equal(whole[0] with { PhaseCycles = Scalar.Missing, Cn0DbHz = Scalar.Missing, LockTimeS = 0 },
            Signals(Measured.With(First + 12, 0, 0, 0x80, 255, 255, 255))[0]);
        Assert.Equal(whole[1] with { PhaseCycles = Scalar.Missing, Cn0DbHz = Scalar.Missing, LockTimeS = 0 },
            Signals(Measured.With(Other + 1, 255, 255).With(Other + 4, 0x80).With(Other + 8, 0, 0))[1]);

        // Each phase is given against its code, and every other code against the first.
        Assert.Equal([whole[0], whole[2], whole[3]], Signals(Measured.With(Other + 3, 4).With(Other + 6, 0, 0)));
        Assert.Equal(whole.Skip(2), Signals(Measured.With(First + 3, 0, 0, 0, 0, 0)));
    }

    [Theory]
    [InlineData(8, "FFFFFFFF")]
    [InlineData(12, "FFFF")]
    [InlineData(CommonFlags, "80")]
    [InlineData(14, "03")]
    [InlineData(15, "10")]
    public void AnEpochWithoutATimeOrScrambledOrOverrunIsNotUsed(int at, string bytes)
    {
        Reception heard = Reception.Of(Measured.With(at, Convert.FromHexString(bytes)));

        Assert.Equal((0, 1), (heard.Epochs.Count, heard.Stream.UnusedMessages));
    }

    [Fact]
    public void ASignalThatChangesFromType1ToType2KeepsItsArc()
    {
        PassEpoch withoutL1 = Examples.EpochAt(20) with { Signals = [.. Examples.Epoch.Signals.Where(signal => signal.Band != 1)] };

        Reception heard =
            Reception.Of(Measured, Examples.Messages("SBF", withoutL1)[0], Examples.Messages("SBF", Examples.EpochAt(40))[0]);

        Assert.Equal((3, 0), (heard.Epochs.Count, heard.NewArcs));
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(1000, Examples.Carriers)]
    public void ALockTimeThatStaysAtZeroForASecondIsASlip(int intervalMs, int slips) => Assert.Equal(
        slips,
        Reception.Of(((int[])[0, intervalMs]).Select(laterMs =>
            Examples.Messages("SBF", Examples.EpochAt(laterMs, signal => signal with { LockTimeS = 0.5 }))[0])).NewArcs);

    [Theory]
    [InlineData(0, 0, "0 1C,1 1W,2 2W,3 2L,4 5Q,5 1L")]
    [InlineData(2, 0, "17 1C,19 6C,20 5Q,21 7Q,22 8Q")]
    [InlineData(2, 0x40, "17 1C,19 6B,20 5Q,21 7Q,22 8Q")]
    public void EverySignalOfTheMainAntennaHasItsRinexName(int first, byte flags, string names)
    {
        byte[] block = Examples.Messages("SBF",
            Examples.EpochAt(0) with { Signals = [Examples.Epoch.Signals[first]] })[0].With(CommonFlags, flags);

        Assert.Equal(names, string.Join(',', Enumerable.Range(0, 256)
            .SelectMany(type => Signals(block.With(First + 1, (byte)type)), (type, signal) => $"{type} {signal.Name[4..]}")));
    }

    [Fact]
    public void FNavServesOnlyUntilINavIsHeard()
    {
        byte[] iNav = Blocks[2], fNav = iNav.With(15, 16);

        Assert.Equal([2, 2, 1], new[] { Reception.Of(fNav, fNav), Reception.Of(fNav, iNav),
            Reception.Of(iNav, fNav) }.Select(heard => heard.Ephemerides.Count));
    }

    [Fact]
    public void SubframesOfTwoIssuesAreNoEphemeris() =>
        Assert.Empty(Reception.Of(Blocks[1].With(25, (byte)(Blocks[1][25] + 1))).Ephemerides);

    [Fact]
    public void APositionNeedsASolution() =>
        Assert.Empty(Reception.Of(Blocks[^1].With(15, 7), Blocks[^1].With(16, BitConverter.GetBytes(-2e10))).Positions);

    private static IReadOnlyList<HeardSignal> Signals(byte[] block) => Assert.Single(Reception.Of(block).Epochs).Signals;
}
