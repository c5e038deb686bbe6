using Edge.Numerics;
using Edge.Simulation.Passes;

namespace Edge.Receivers.Tests;

public sealed class UbloxTests
{
    /// <summary>Of RXM-RAWX's first measurement, and of RXM-SFRBX's first word.</summary>
    private const int Measurement = 6 + 16;
    private const int Words = 6 + 8;

    /// <summary>An epoch, three subframes, six pages and a position.</summary>
    private static readonly byte[][] Messages = Examples.Messages("UBX");
    private static readonly byte[] Measured = Messages[0];

    [Fact]
    public void AnEpochOffTheSecondKeepsItsStamp() =>
        Assert.Equal(215080.9920001, Reception.Of(Measured.With(6, BitConverter.GetBytes(215080.9920001))).Epochs[0].SecondS);

    [Fact]
    public void AnEpochNeedsAWeekAndATime() =>
        Assert.Empty(Reception.Of(Measured.With(6 + 8, 0, 0), Measured.With(6, BitConverter.GetBytes(double.NaN))).Epochs);

    [Fact]
    public void WhatIsNotValidOrNotANumberIsAbsent()
    {
        HeardSignal whole = Signals(Measured)[0];

        Assert.Equal(whole with { PhaseCycles = Scalar.Missing }, Signals(Measured.With(Measurement + 30, 5))[0]);
        Assert.Equal(whole with { PseudorangeM = Scalar.Missing }, Signals(Measured.With(Measurement + 30, 6))[0]);
        Assert.Equal(whole with { PhaseCycles = Scalar.Missing },
            Signals(Measured.With(Measurement + 8, BitConverter.GetBytes(double.NaN)))[0]);
    }

    [Fact]
    public void AHalfCycleTakenOffOrALockTimeOfZeroIsASlip()
    {
        Reception heard = Reception.Of(Measured, Measured.With(Measurement + 30, 15), Measured.With(Measurement + 30, 15));

        Assert.Equal([false, true, false], heard.Epochs.Select(epoch => epoch.Signals[0].LostLock));
        Assert.True(Signals(Measured.With(Measurement + 24, 0, 0))[0].LostLock);
    }

    [Theory]
    [InlineData(0, "0 1C,3 2L,4 2S,6 5I,7 5Q")]
    [InlineData(2, "0 1C,1 1B,3 5I,4 5Q,5 7I,6 7Q,8 6B,9 6C,10 6A")]
    public void EverySignalHasItsRinexName(int first, string names)
    {
        byte[] message = Examples.Messages("UBX", Examples.EpochAt(0) with { Signals = [Examples.Epoch.Signals[first]] })[0];

        Assert.Equal(names, string.Join(',', Enumerable.Range(0, 256)
            .SelectMany(id => Signals(message.With(Measurement + 22, (byte)id)), (id, signal) => $"{id} {signal.Name[4..]}")));
    }

    [Fact]
    public void AnyFlippedBitOfASubframeFailsItsParity() =>
        Assert.All(Enumerable.Range(0, 320).Where(bit => bit % 32 < 30), bit => AssertRefused(Messages[2], bit));

    [Fact]
    public void AnyFlippedBitOfAPageFailsItsCrc() =>
        Assert.All(Enumerable.Range(0, 114).Concat(Enumerable.Range(128, 106)), bit => AssertRefused(Messages[5], bit ^ 31));

    [Fact]
    public void SubframesWhoseParityWasStrippedAreRead()
    {
        byte[] Stripped(byte[] message) => Enumerable.Range(0, 10).Aggregate(
            message, (each, word) => each.With(Words + 4 * word, (byte)(each[Words + 4 * word] & 0xC0)));

        Assert.Single(Reception.Of([Measured, .. Messages[1..4].Select(Stripped)]).Ephemerides);
    }

    [Fact]
    public void PartsOfTwoIssuesAreNotJoined()
    {
        byte[][] newer = Examples.Messages("UBX", Examples.Epoch with
        {
            Ephemerides = [.. Examples.Epoch.Ephemerides.Select(set => set with { Issue = set.Issue ^ 1 })],
        });
        byte[][] mixed = [Measured, Messages[1], .. newer[2..4], Messages[4], .. newer[5..10]];

        Assert.Empty(Reception.Of(mixed).Ephemerides);
        Assert.Equal(
            Examples.Epoch.Ephemerides.Select(set => set.Issue ^ 1),
            Reception.Of([.. mixed, newer[1], newer[4]]).Ephemerides.Select(set => set.Issue));
    }

    [Theory]
    [InlineData(60, 1)]
    [InlineData(7 * 3600, 0)]
    public void OldPartsAreNotJoinedToNewOnes(int laterS, int sets)
    {
        PassEpoch later = Examples.EpochAt(1000 * laterS);

        Assert.Equal(sets, Reception.Of([.. Messages[..3], Examples.Messages("UBX", later)[0], Messages[3]]).Ephemerides.Count);
    }

    [Fact]
    public void EphemeridesAndPositionsWaitForTheReceiversWeek()
    {
        Reception before = Reception.Of(Messages[1..]);

        Assert.Equal((0, 0), (before.Ephemerides.Count, before.Positions.Count));
        Assert.Single(Reception.Of([.. Messages[1..], Measured, Messages[1]]).Ephemerides);
    }

    [Fact]
    public void APositionNeedsAFix() => Assert.Empty(Reception.Of(Measured, Messages[^1].With(6 + 16, 255, 255, 255, 255)).Positions);

    private static void AssertRefused(byte[] message, int bit)
    {
        byte[] flipped = message.With(Words + bit / 8, (byte)(message[Words + bit / 8] ^ 1 << bit % 8));

        Assert.Equal(1, Reception.Of(message, flipped).Stream.UnusedMessages);
    }

    private static IReadOnlyList<HeardSignal> Signals(byte[] message) => Assert.Single(Reception.Of(message).Epochs).Signals;
}
