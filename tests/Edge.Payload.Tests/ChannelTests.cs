using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Retrieval;

namespace Edge.Payload.Tests;

public class ChannelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(7.3)]
    public void OverlappedOccultationsGiveTheProfilesThatTheyGiveAlone(double apartS)
    {
        IReadOnlyList<TimedFrame>[] feeds =
        [
            Flight.Frames("slow", 65535), Flight.Frames("rising", 0, RetrievalMode.Economy),
            Flight.Frames("galileo-100hz", 1), Flight.Frames("gap", 2),
        ];

        Bench bench = new Bench(new() { Channels = 4 }).Receive(Traffic.Overlap(apartS, feeds));

        Assert.Equal(feeds.Select(Traffic.Alone).Order(), bench.Profiles().Order());
        Assert.Empty(bench.SentAs(Apid.Event));
    }

    [Fact]
    public void ARefusalIsCountedAndReportedOnceAndHarmsNoOther()
    {
        IReadOnlyList<TimedFrame>[] feeds = [Flight.Frames("setting", 1), Flight.Frames("rising", 2), Flight.Frames("slow", 3)];

        Bench bench = new Bench(new() { Channels = 2 }).Receive(Traffic.Overlap(5, feeds));

        Assert.Equal([3], bench.Events(EventCode.ChannelsBusy));
        Assert.Equal((2, 1), (bench.Status()[Housekeeping.OccultationsStarted], bench.Status()[Housekeeping.OccultationsRefused]));
        Assert.Equal(feeds[..2].Select(Traffic.Alone).Order(), bench.Profiles().Order());
    }

    [Fact]
    public void ARefusedOccultationTakesAChannelThatComesFreeInItsFirstSeconds()
    {
        IReadOnlyList<TimedFrame> first = Flight.Frames("setting", 1);

        Bench bench = new Bench().Receive(Traffic.Overlap(first[^1].DueS - 3, first, Flight.Frames("rising", 2)));

        Assert.Equal([2], bench.Events(EventCode.ChannelsBusy));
        Assert.Equal([SoundingQuality.Good, SoundingQuality.Good], bench.Soundings.Select(sounding => sounding.Quality));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(5)]
    public void TicksFinishAnOccultationWhoseEndNeverComes(int timeoutS)
    {
        Bench bench = new();
        bench.Set(Parameter.TimeoutS, timeoutS);
        bench.Receive(Flight.Frames("setting", 9).Without(Apid.OccultationEnd));

        bench.Wait(timeoutS);
        Assert.True(bench.Payload.IsTracking);
        bench.Wait(1);

        Assert.False(bench.Payload.IsTracking);
        Assert.Equal([9], bench.Events(EventCode.TimedOut));
        Assert.Equal([Traffic.Alone(Flight.Frames("setting", 9))], bench.Profiles());
    }

    [Fact]
    public void OneLongTickIsNotSilence()
    {
        Bench bench = new Bench().Receive(Flight.Frames("setting").Take(100));

        bench.Payload.Tick(int.MaxValue);

        Assert.True(bench.Payload.IsTracking);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(1, true)]
    [InlineData(3, true)]
    public void ATimeOutTakesItsStatedTimeHoweverManyOthersAreTracked(int others, bool ticking)
    {
        Bench bench = new Bench(new() { Channels = 4 }).Receive(Flight.Frames("setting", 9).Without(Apid.OccultationEnd));
        int ticks = 0;

        TimedFrame last =
            Traffic.Overlap(0.3, [.. Enumerable.Range(0, others).Select(number => Flight.Frames("rising", number))]).First(frame =>
        {
            for (; ticking && ticks + 0.8 < frame.DueS; ticks++)
            {
                bench.Wait(1);
            }

            return bench.Receive(frame.Bytes).Sent.Count > 0;
        });

        Assert.InRange(last.DueS, 29, 32);
        Assert.Equal([9], bench.Events(EventCode.TimedOut));
        Assert.Equal([Traffic.Alone(Flight.Frames("setting", 9))], bench.Profiles());
    }

    [Fact]
    public void AShortDropoutDoesNotCostAChannelWhenAllAreBusy()
    {
        // The first is silent for a second and a half, at the end of which a fifth asks for a channel.
        IEnumerable<TimedFrame> interrupted = Flight.Frames("setting", 0).Where(frame => frame.DueS is <= 20 or > 21.5);
        TimedFrame[] four =
            Traffic.Overlap(0.3, [interrupted, .. Enumerable.Range(1, 3).Select(number => Flight.Frames("rising", number))]);

        Bench bench = new Bench(new() { Channels = 4 }).Receive(Traffic.Overlap(21.95, four, Flight.Frames("setting", 4)));

        Assert.Empty(bench.Events(EventCode.TimedOut));
        Assert.Equal([4], bench.Events(EventCode.ChannelsBusy));
    }

    [Fact]
    public void ASilentChannelGivesWayToANewOccultation()
    {
        Bench bench = new Bench().Receive(Flight.Frames("setting", 1).Without(Apid.OccultationEnd));
        bench.Wait(4);

        bench.Receive(Flight.Frames("rising", 2));

        Assert.Equal([Traffic.Alone(Flight.Frames("setting", 1)), Traffic.Alone(Flight.Frames("rising", 2))], bench.Profiles());
        Assert.Empty(bench.Events(EventCode.ChannelsBusy));
    }

    [Theory]
    [InlineData("setting")]
    [InlineData("rising")]
    public void ANumberUsedAgainFinishesTheOccultationThatHadIt(string next)
    {
        Bench bench = new Bench().Receive(Flight.Frames("setting").Without(Apid.OccultationEnd)).Receive(Flight.Frames(next));

        Assert.Equal([Traffic.Alone(Flight.Frames("setting")), Traffic.Alone(Flight.Frames(next))], bench.Profiles());
    }

    [Fact]
    public void TheEndOfInputFinishesWhatIsOpen()
    {
        Bench bench = new Bench().Receive(Flight.Frames("setting").Without(Apid.OccultationEnd));

        bench.Payload.Flush();

        Assert.Equal([Traffic.Alone(Flight.Frames("setting"))], bench.Profiles());
    }

    [Fact]
    public void AModeLargerThanTheMemoryIsRetrievedInTheLargestThatFits()
    {
        Bench bench = new Bench(new() { LargestMode = RetrievalMode.Economy }).Receive(Flight.Frames("setting"));

        Assert.Equal([Traffic.Alone(Flight.Frames("setting", mode: RetrievalMode.Economy))], bench.Profiles());
    }
}
