using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>Bytes are sent as fast as QEMU takes them, far faster than a receiver would.</summary>
public sealed class EmulatedReplayTests
{
    [Theory]
    [InlineData(RetrievalMode.Wave, "moist", "slips")]
    [InlineData(RetrievalMode.Geometric, "l2-runaway", "glonass")]
    [InlineData(RetrievalMode.Economy, "gap", "date-line")]
    public void TwoSimulatedOccultationsAtOnceGiveTheHostsBytes(RetrievalMode mode, string first, string second)
    {
        using EmulatedBench bench = new(FirmwareImage.Default);
        AssertSameAsHost(bench, Feeds.AtOnce(mode, Feeds.Simulated(first), Feeds.Simulated(second)), 2);
    }

    [Fact]
    public void TheSmallImageGivesTheHostsBytesForTheRealRecording()
    {
        Recording[] recordings = Feeds.Reference("recorded");
        using EmulatedBench bench = new(FirmwareImage.Small);
        AssertSameAsHost(bench, Feeds.InTurn(RetrievalMode.Geometric, recordings), 1);
    }

    [Fact]
    public void ADamagedLinkGivesTheHostsBytes()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        byte[] feed = Feeds.InTurn(RetrievalMode.Geometric, Feeds.Simulated("rising"));
        Random random = new(7);
        for (int flip = 0; flip < 20; flip++)
        {
            feed[random.Next(feed.Length - 2048)] ^= (byte)(1 << random.Next(8));
        }

        AssertSameAsHost(bench, feed, 1);
        Assert.InRange(bench.AskHousekeeping()[Housekeeping.FramesDamaged], 1, 20);
    }

    private static void AssertSameAsHost(EmulatedBench bench, byte[] feed, int profiles)
    {
        byte[][] expected = Feeds.HostProfiles(bench.Image, feed);
        Assert.Equal(profiles, expected.Length);
        Assert.Equal(expected, bench.Replay(feed));

        HousekeepingPacket status = bench.AskHousekeeping();
        Assert.Equal(profiles, status[Housekeeping.ProfilesGood] + status[Housekeeping.ProfilesDegraded]);
        Assert.Equal(0, status[Housekeeping.BytesOverrun]);
        Assert.Equal(1, status[Housekeeping.Healthy]);
    }
}
