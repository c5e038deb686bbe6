using System.Numerics;
using System.Xml.Linq;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Hil.Tests;

public sealed class FaultTests
{
    private static readonly Lazy<Trial>[] Pool = FaultCampaign.SimulatedPool(16);
    private static readonly IReadOnlyList<TimedFrame> Frames =
        ReceiverFeed.Frames(Flight.Preset("setting").Recording, new FeedOptions());
    private static readonly FaultKind[] Every = Enum.GetValues<FaultKind>();

    [Theory]
    [InlineData(4, 320)]
    [InlineData(1, 120)]
    public void SeededFaultsOfEveryKindLeaveNoMark(int channels, int runs)
    {
        FaultOutcome[] outcomes = Campaign(() => new CuttableHostBoard(channels, storeProfiles: 16), new(Every), runs);

        Assert.Empty(outcomes.Where(each => each.Result.Verdict != Verdict.Passed)
            .Select(each => $"{each.Result.Name}: {each.Result.Message}"));
        Assert.Equal(
            Every.Where(kind => !kind.NeedsALog()),
            outcomes.Where(each => !each.IsOnALog).Select(each => each.OnlyKind).OfType<FaultKind>().Distinct().Order());
        Assert.Contains(outcomes, each => each.IsOnALog);

        // The faults do bite.
        Assert.Contains(outcomes, each => each.Findings.Quality == SoundingQuality.Degraded);
        Assert.Contains(outcomes, each => each.Findings.Quality is null);
    }

    [Fact]
    public void NineInTenSimulatedOccultationsOutlastOneBadBitInAHundredThousand() =>
        AssertMostAreUsable(Campaign(() => new HostBoard(RetrievalMode.Wave), new([FaultKind.Flip]) { BitErrorRate = 1e-5 }, 200));

    [Fact]
    public void NoSecondLostFromTheRealRecordingGivesAWrongProfileMarkedGood()
    {
        InputItem item = InputDiscovery.Find([Repository.Reference("data/recorded/cosmic1_2009-01-07_G02.nc")]).Single();
        Recording recording = item.ReadRecording()!;
        Assert.All(Enum.GetValues<RetrievalMode>(), mode =>
        {
            IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(recording, new FeedOptions(mode));
            int[] blocks =
                [.. frames.Index().Where(each => new LinkPacket(each.Item.Bytes).Apid == Apid.Samples).Select(each => each.Index)];
            Sounding Without(params int[] lost) => Trial.Decode(
                Target.BareHost(mode).Use(station => station.Track([.. frames.Where((_, at) => !lost.Contains(at))])).Profiles[0])!;
            Yardstick yardstick = new(item.ReadReference() ?? recording.Reference, Without());

            // Half-second blocks, while the rays sink through the band.
            Assert.All(Enumerable.Range(70, 45), block =>
            {
                Assert.Null(yardstick.Deceit(Without(blocks[block])));
                Assert.Null(yardstick.Deceit(Without(blocks[block], blocks[block + 1])));
            });
        });
    }

    [Fact]
    public void ASeedAloneGivesTheDamage()
    {
        byte[] Damaged(int seed) =>
            [.. new FaultPlan(seed, new(Every), 1).Damage(Frames).SelectMany(leg => ReceiverFeed.Join(leg.Frames))];
        Assert.Equal(Damaged(8), Damaged(8));
        Assert.NotEqual(Damaged(8), Damaged(16));
    }

    [Fact]
    public void AStoreThatForgetsIsCaught() => Assert.All(
        Campaign(() => new MockBoard { ForgetsItsStore = true }.Booted(), new([FaultKind.Reset, FaultKind.PowerCut]), 2),
        each => Assert.Contains("was reported stored, and is lost", each.Result.Message));

    [Theory]
    [InlineData(FaultKind.StoreWipe, EventCode.StorageFault, "store-wipe: the damage was not told")]
    [InlineData(FaultKind.StoreCut, EventCode.StorageFault, "store-cut: the damage was not told")]
    [InlineData(FaultKind.BadStore, EventCode.StorageFault, "bad-store: the bad store was not told")]
    [InlineData(FaultKind.DownlinkStall, EventCode.DownlinkStalled, "downlink-stall: frames were lost untold in the stall")]
    internal void ALossThatIsNotToldIsCaught(FaultKind kind, EventCode withheld, string message) => Assert.All(
        Campaign(() => new SecretiveBoard(withheld), new([kind]), 3), each => Assert.Equal(message, each.Result.Message));

    [Fact]
    public void AMarkOnTheNextOccultationIsCaught() => Assert.StartsWith(
        "the next clean occultation: the profile differs from the host's at byte 14",
        Tampered(number: 2, packet => MockBoard.Edited(packet, 14, value => value ^ 1)).Message);

    [Fact]
    public void AWrongProfileMarkedGoodIsCaught()
    {
        // The first refractivity is a logarithm, in steps of 0.01 %, and all the others are coded from it. This adds 2.6
        // % or takes it away.
        const int FirstRefractivity = Frame.BodyOffset + 153;
        CheckResult result = Tampered(number: 1, packet => MockBoard.Edited(packet, FirstRefractivity + 1, value => value ^ 4));

        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.Matches(@"^a profile marked good is off by -?2\.\d\d % at", result.Message);
    }

    [Fact]
    public void ACrashIsAFailureOfItsRunAlone()
    {
        CheckResult result = Tampered(number: 1, packet => [packet.Bytes[Frame.LongestBytes]]);

        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.StartsWith("crashed with IndexOutOfRangeException", result.Message);
    }

    [Fact]
    public void BitsFlipAtTheirRate()
    {
        byte[] sound = ReceiverFeed.Join(Frames);
        byte[] damaged = ReceiverFeed.Join(LinkDamage.Flip(Frames, 0.01, new Draws(1, DrawStream.Mixture)));

        double expected = 0.01 * 8 * sound.Length;
        int flipped = sound.Zip(damaged, (one, other) => BitOperations.PopCount((uint)(one ^ other))).Sum();
        Assert.Equal(expected, flipped, 4 * Math.Sqrt(expected));
        Assert.Equal(ReceiverFeed.Bytes(Flight.Preset("setting").Recording, new FeedOptions()), ReceiverFeed.Join(Frames));
    }

    [Fact]
    public void EachKindOfDamageDoesWhatItsNameSays()
    {
        string[] sound = Hex(Frames.Select(frame => frame.Bytes));
        string[] After(FaultKind kind, int seed) => Hex(
            LinkPacket.Split(
                [.. new FaultPlan(seed, new([kind]), 1).Damage(Frames).SelectMany(leg => ReceiverFeed.Join(leg.Frames))], out _)
                .Select(packet => packet.Bytes));

        Assert.All(Enumerable.Range(0, 10), seed =>
        {
            Assert.ProperSubset(sound.ToHashSet(), After(FaultKind.Lose, seed).ToHashSet());
            Assert.Equal(sound, After(FaultKind.Repeat, seed).Distinct());
            Assert.True(After(FaultKind.Repeat, seed).Length > sound.Length);
            Assert.Equal(sound.Order(), After(FaultKind.Reorder, seed).Order());
            Assert.NotEqual(sound, After(FaultKind.Reorder, seed));
            Assert.Equal(sound, After(FaultKind.Noise, seed));
            Assert.True(LinkDamage.AddNoise(Frames, new Draws(seed, DrawStream.Mixture)).Count > sound.Length);
        });
    }

    [Fact]
    public void APowerCutSpoilsOneWriteAndStopsTheRest()
    {
        CuttableStorage storage = new(32);
        byte[] ones = [.. Enumerable.Repeat<byte>(1, 8)];
        storage.CutAfter(11);

        Assert.Equal([true, false, false], Enumerable.Range(0, 3).Select(write => storage.Write(8 * write, ones, 0, 8)).ToArray());
        byte[] kept = new byte[32];
        storage.Read(0, kept, 0, 32);
        Assert.Equal([.. ones, 1, 1, 1], kept[..11]);
        Assert.NotEqual(ones[3..], kept[11..16]);
        Assert.Equal(new byte[16], kept[16..]);
    }

    private static string[] Hex(IEnumerable<byte[]> frames) => [.. frames.Select(Convert.ToHexString)];

    private static void AssertMostAreUsable(FaultOutcome[] outcomes)
    {
        Assert.All(outcomes, each => Assert.Equal(Verdict.Passed, each.Result.Verdict));
        Assert.InRange(outcomes.Average(each => each.Findings.Usable ? 1.0 : 0), 0.9, 1);
    }

    private static FaultOutcome[] Campaign(Func<Board> board, FaultSettings settings, int runs) =>
        [.. Enumerable.Range(0, runs)
            .Select(new FaultCampaign(
                new Target("mock", board, new StationSettings()) { IsSpoilable = true }, settings, Pool, LogFaultTests.Logs).Run)];

    private static CheckResult Tampered(int number, Func<LinkPacket, byte[]> change)
    {
        byte[] Tamper(LinkPacket packet) =>
            packet.Apid == Apid.Profile && packet.OccultationNumber == number ? change(packet) : packet.Bytes;
        Target target = new("mock", () => new MockBoard { Tamper = Tamper }.Booted(), new StationSettings());
        return new FaultCampaign(
            target, new([FaultKind.Repeat]), [new(new Trial("setting", Flight.Preset("setting").Recording, null))]).Run(0).Result;
    }
}
