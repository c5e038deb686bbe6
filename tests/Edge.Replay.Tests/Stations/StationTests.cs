using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Replay.Tests.Stations;

public sealed class StationTests
{
    private static readonly StationSettings Impatient = new() { Timeout = TimeSpan.FromMilliseconds(100) };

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
    public void PacedFramesGoWhenTheyAreDue()
    {
        MockBoard board = new MockBoard().Booted();
        using Station station = new(board, new StationSettings { Paced = true });
        IReadOnlyList<TimedFrame> frames = Flight.Frames("setting");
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
        byte[][] frames = [.. Flight.Frames("setting").Skip(seed).Take(12).Select(frame => frame.Bytes)];

        // A reset cuts a frame short, and the next one must not wait behind it.
        byte[] stream = [.. frames.SelectMany(frame => (byte[])[.. frames[^1][..random.Next(12)], .. frame])];
        Inbox inbox = new();
        Array.ForEach([.. stream.Chunk(random.Next(1, 1500))], piece => inbox.Put(piece));

        Assert.All(frames, frame => Assert.Equal(frame, inbox.Take(TimeSpan.Zero)?.Packet.Bytes));
        Assert.Null(inbox.Take(TimeSpan.Zero));
    });
}
