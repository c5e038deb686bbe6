using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Calibration;

public sealed class FeedTests
{
    [Fact]
    public void FourOfTheFullestChannelsFit115200BaudInShortFrames()
    {
        IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(Flight.Preset("raw-open-loop").Recording, new());
        int busiestBytesPerS = frames.GroupBy(frame => (int)frame.DueS).Max(second => second.Sum(frame => frame.Bytes.Length));

        // Ten bits a byte, with start and stop.
        Assert.InRange(4 * 10 * busiestBytesPerS, 60_000, 115_200);
        Assert.InRange(frames.Max(frame => frame.Bytes.Length), 280, 300);
    }

    [Theory]
    [InlineData("raw")]
    [InlineData("raw-slips")]
    public void NoOneOfTheFirstFramesNorAnyStateIsNeeded(string preset)
    {
        SimulatedOccultation run = Flight.Preset(preset);
        IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(run.Recording, new());
        IEnumerable<int> lost = Enumerable.Range(0, frames.Count).Where(i => i < 10 || Wire.ApidOf(frames[i].Bytes) == Apid.RawState);

        Assert.All(
            lost, i => Checks.AssertOnTarget(new Bench().Receive(frames.Where((_, k) => k != i)).Soundings.Single(), run.Truth));
    }

    [Theory]
    [InlineData("raw")]
    [InlineData("raw-clock")]
    [InlineData("raw-open-loop")]
    [InlineData("open-loop-rising")]
    public void NineInTenSurviveABitErrorRateOfOneInAHundredThousand(string preset)
    {
        const int Trials = 50;
        SimulatedOccultation run = Flight.Preset(preset);
        byte[] sound = ReceiverFeed.Bytes(run.Recording, new());
        var random = new Random(7);
        Sounding Damaged()
        {
            byte[] bytes = [.. sound];
            int Skip() => 1 - (int)(1e5 * Math.Log(1 - random.NextDouble()));
            for (int bit = Skip(); bit < 8 * bytes.Length; bit += Skip())
            {
                bytes[bit / 8] ^= (byte)(1 << (bit % 8));
            }

            var bench = new Bench().Receive(bytes);
            bench.Payload.Flush();
            return bench.Soundings.Single();
        }

        Assert.InRange(
            Enumerable.Range(0, Trials).Count(_ => Flight.CoreError(Damaged(), run.Truth).Percent < 0.2), 0.9 * Trials, Trials);
    }
}
