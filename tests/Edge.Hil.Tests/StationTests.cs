using Edge.Hil.Checks;
using Edge.Hil.Link;
using Edge.Hil.Targets;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;
using Edge.Simulation.Receiver;

namespace Edge.Hil.Tests;

/// <summary>The rig against boards that misbehave, in this process.</summary>
public sealed class StationTests
{
    private static readonly Trial Setting = new("setting", Rig.Setting, null);
    private static readonly StationSettings Impatient = new() { Timeout = TimeSpan.FromMilliseconds(100) };

    [Fact]
    public void OneWrongBitInAProfileFailsAndIsLocated()
    {
        CheckResult result =
            Check(packet => packet.Apid == Apid.Profile ? MockBoard.Edited(packet, 40, value => value ^ 1) : packet.Bytes);

        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.StartsWith("the profile differs from the host's at byte 40", result.Message);
    }

    [Fact]
    public void AMissingProfileFails() => Assert.Equal(
        "0 profiles came, where one was due", Check(packet => packet.Apid == Apid.Profile ? [] : packet.Bytes).Message);

    [Fact]
    public void ABoardThatFallsSilentTimesOutWithWhatWasLastHeard()
    {
        bool silent = false;
        CheckResult result =
            Check(packet => silent ? [] : (silent = packet.Apid == Apid.Profile) ? [.. packet.Bytes, 1, 2, 3] : packet.Bytes);

        Assert.Equal(Verdict.Error, result.Verdict);
        Assert.Matches(
            @"^no answer to 'ping' came in 0\.1 s; last heard: profile 0, of occultation 0, [\d.]+ s ago, then 3 bytes",
            result.Message);
    }

    [Fact]
    public void AResetThatNobodyAskedForIsAnErrorAndTheNextCheckGetsANewBoard()
    {
        int boards = 0;
        byte[]? start = null;
        byte[] StartForProfile(LinkPacket packet)
        {
            start ??= packet.Bytes;
            return packet.Apid == Apid.Profile ? start : packet.Bytes;
        }

        MockBoard Next() => (boards++ == 0 ? new MockBoard { Tamper = StartForProfile } : new()).Booted();
        using Comparison comparison = new(new Target("mock", Next, Impatient), RetrievalMode.Geometric);

        Assert.Equal("the board reset, and then started, cause PowerOn", comparison.Check(Setting).Message);
        Assert.Equal((Verdict.Passed, 2), (comparison.Check(Setting).Verdict, boards));
    }

    [Fact]
    public void ABoardThatNeverStartsIsTriedOnce()
    {
        int boards = 0;
        Target target = new("mock", () => new MockBoard(channels: ++boards), Impatient);

        Assert.All([1, 2], _ =>
            Assert.Equal("no start came in 0.1 s; last heard: nothing", Assert.Throws<TargetException>(target.Open).Message));
        Assert.Equal(1, boards);
    }

    [Fact]
    public void ProfilesAreComparedInTheModeThatTheBoardUsedAndAcknowledged()
    {
        MockBoard board = new MockBoard(RetrievalMode.Economy).Booted();
        using Comparison comparison = new(new Target("mock", () => board, Impatient), RetrievalMode.Wave);

        // More than the store holds.
        Assert.All(Enumerable.Range(0, 10),
            _ => Assert.Matches("^the same as the host's: .* economy$", comparison.Check(Setting).Message));
        HousekeepingPacket status = new Station(board, Impatient).AskHousekeeping();
        Assert.Equal((10, 0, 0),
            (status[Housekeeping.ProfilesGood], status[Housekeeping.StoreSlotsUsed], status[Housekeeping.ProfilesNotStored]));
    }

    [Fact]
    public void PacedFramesGoWhenTheyAreDue()
    {
        MockBoard board = new MockBoard().Booted();
        using Station station = new(board, new StationSettings { Paced = true });
        IReadOnlyList<TimedFrame> frames = Setting.Frames(new FeedOptions());
        station.Greet();
        station.Send(frames);

        Assert.Equal(frames.Select(frame => frame.Bytes), board.Writes.Select(write => write.Bytes));
        Assert.All(frames, (frame, index) => Assert.Equal(frame.DueS, board.Writes[index].At.TotalSeconds, 1e-6));
        Assert.InRange(frames[^1].DueS, 60, 600);
    }

    [Fact]
    public void AStopEndsAWait()
    {
        using Station station = new(new MockBoard(), new StationSettings { Stop = new CancellationToken(canceled: true) });
        Assert.Equal("stopped on request", Assert.Throws<TargetException>(station.Greet).Message);
    }

    [Fact]
    public void TheInboxFindsEveryFrameAmongScrapsHoweverTheBytesAreSplit() => Assert.All(Enumerable.Range(0, 50), seed =>
    {
        Random random = new(seed);
        byte[][] frames = [.. Setting.Frames(new FeedOptions()).Skip(seed).Take(12).Select(frame => frame.Bytes)];

        // A reset cuts a frame short, and the next one must not wait behind it.
        byte[] stream = [.. frames.SelectMany(frame => (byte[])[.. frames[^1][..random.Next(12)], .. frame])];
        Inbox inbox = new();
        Array.ForEach([.. stream.Chunk(random.Next(1, 1500))], piece => inbox.Put(piece));

        Assert.All(frames, frame => Assert.Equal(frame, inbox.Take(TimeSpan.Zero)?.Packet.Bytes));
        Assert.Null(inbox.Take(TimeSpan.Zero));
    });

    private static CheckResult Check(Func<LinkPacket, byte[]> tamper)
    {
        using Comparison comparison =
            new(new Target("mock", () => new MockBoard { Tamper = tamper }.Booted(), Impatient), RetrievalMode.Geometric);
        return comparison.Check(Setting);
    }
}
