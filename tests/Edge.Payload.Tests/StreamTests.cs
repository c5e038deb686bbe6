using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Retrieval;

namespace Edge.Payload.Tests;

public class StreamTests
{
    [Fact]
    public void AnySplitOfTheInputGivesTheSameBytes()
    {
        Random random = new(1);
        byte[] input =
        [
            .. ReceiverFeed.Join(Traffic.Overlap(20, Flight.Frames("setting", 1), Flight.Frames("rising", 2))),
            .. new byte[1100], .. Wire.Command(Opcode.SendHousekeeping),
        ];
        for (int flip = 0; flip < 20; flip++)
        {
            input[random.Next(input.Length - 2000)] ^= 0x10;
        }

        Bench whole = new Bench(new() { Channels = 2 }).Receive(input);

        Assert.Equal(2, whole.Soundings.Count);
        foreach (int longest in new[] { 1, 2, 13, 255, 1024, 1025, 9999 })
        {
            Bench split = new(new() { Channels = 2 });
            for (int offset = 0, count; offset < input.Length; offset += count)
            {
                count = Math.Min(random.Next(longest + 1), input.Length - offset);
                split.Payload.Receive(input, offset, count);
            }

            Assert.Equal(whole.Bytes, split.Bytes);
        }
    }

    [Fact]
    public void WithNoStoreTheDownlinkIsTheProfileAlone() =>
        Assert.Equal(Apid.Profile, Wire.ApidOf(Assert.Single(new Bench().Receive(Flight.Frames("setting")).Sent)));

    [Theory]
    [InlineData("setting", RetrievalMode.Geometric)]
    [InlineData("rising", RetrievalMode.Economy)]
    public void NoSingleLostFrameLosesTheProfile(string preset, RetrievalMode mode)
    {
        IReadOnlyList<TimedFrame> frames = Flight.Frames(preset, mode: mode);

        Sounding[] soundings =
            [.. frames.Select((_, lost) => Assert.Single(new Bench().Receive(frames.Where((_, i) => i != lost)).Soundings))];

        double worst = soundings.Max(sounding => sounding.CoreError(Flight.Preset(preset).Truth).Percent);
        int good = soundings.Count(sounding => sounding.Quality == SoundingQuality.Good);
        Figures.Note($"{preset}: {good} of {frames.Count} good, worst {worst:F3} % at 8–25 km");
        Assert.InRange(worst, 0, 0.1);

        // A block lost where the air is moist, or at the tropopause, is flagged: it may have hidden a layer.
        Assert.InRange(good, 0.9 * frames.Count, frames.Count);
    }

    [Fact]
    public void EveryFrameTwiceGivesTheSameProfile()
    {
        IReadOnlyList<TimedFrame> frames = Flight.Frames("setting");

        Bench bench = new Bench().Receive(frames.SelectMany(frame => new[] { frame, frame }));

        Assert.Equal([Traffic.Alone(frames)], bench.Profiles());
        Assert.InRange(bench.Status()[Housekeeping.FramesOutOfPlace], frames.Count / 2, frames.Count);
    }

    [Fact]
    public void AProfileDoesNotDependOnWhatThePayloadDidBefore()
    {
        Random random = new(2);
        string[] presets = ["setting", "gap", "rising", "slow", "l2-runaway", "galileo-100hz", "drift"];
        IReadOnlyList<TimedFrame>[] feeds =
            [.. Enum.GetValues<RetrievalMode>().SelectMany(mode => presets.Select(preset => Flight.Frames(preset, 0, mode)))];
        PayloadSettings settings = new() { LargestMode = RetrievalMode.Wave };
        Bench used = new(settings);

        foreach (IReadOnlyList<TimedFrame> frames in feeds)
        {
            // Part of another, with some of its bodies spoilt under sound checksums.
            IReadOnlyList<TimedFrame> other = feeds[random.Next(feeds.Length)];
            used.Receive(other.Take(random.Next(other.Count)).Select(frame => random.Next(10) == 0 ? Spoil(frame, random) : frame))
                .Payload.Flush();

            Assert.Equal(new Bench(settings).Receive(frames).Profiles()[0], used.Receive(frames).Profiles()[^1]);
        }
    }

    [Fact]
    public void EachDroppedFrameIsCountedByItsCause()
    {
        IReadOnlyList<TimedFrame> frames = Flight.Frames("setting");
        byte[] state = frames.First(frame => Wire.ApidOf(frame.Bytes) == Apid.OrbitState).Bytes;
        byte[] ping = Wire.Command(Opcode.Ping);
        Bench bench = new();

        bench.Receive([.. state, .. ping[..^1], (byte)~ping[^1], .. Wire.InVersion(ping, 2), .. Wire.Seal((Apid)0x7FF, [])]);
        bench.Receive([.. frames[0].Bytes, .. state, .. state, .. Wire.Seal(Apid.OrbitState, [0, 0, 1]), .. frames[^1].Bytes]);

        HousekeepingPacket status = bench.Status();
        Housekeeping[] once =
        [
            Housekeeping.FramesOrphaned, Housekeeping.FramesDamaged,
            Housekeeping.FramesOfOtherVersion, Housekeeping.FramesOfUnknownKind,
            Housekeeping.FramesOutOfPlace, Housekeeping.FramesMalformed,
            Housekeeping.OccultationsStarted, Housekeeping.OccultationsEmpty,
        ];
        Assert.All(once, item => Assert.Equal(1, status[item]));
        Assert.Equal((9, ping.Length), (status[Housekeeping.FramesSound], status[Housekeeping.BytesSkipped]));
    }

    [Fact]
    public void EachProfileIsCountedByItsQualityOrCause()
    {
        Recording clean = Flight.Preset("setting").Recording;
        Recording Late(double lateS) => clean with { Orbit = [.. clean.Orbit.Select(at => at with { TimeS = at.TimeS + lateS })] };
        Bench bench = new();

        foreach ((Housekeeping counter, IEnumerable<TimedFrame> frames) in new[]
        {
            (Housekeeping.ProfilesGood, Flight.Frames("setting")),
            (Housekeeping.ProfilesDegraded, ReceiverFeed.Frames(Late(0.6), new())),
            (Housekeeping.RejectedUnphysical, ReceiverFeed.Frames(Late(6), new())),
            (Housekeeping.RejectedUnsupportedSignal, ReceiverFeed.Frames(clean with { Second = clean.First }, new())),
            (Housekeeping.RejectedImpossibleOrbit, Flight.Frames("setting").Without(Apid.OrbitState)),
            (Housekeeping.RejectedTooLittleCoverage, Flight.Frames("setting").Where(frame => frame.DueS < 20)),
            (Housekeeping.RejectedNoSecondCarrier, ReceiverFeed.Frames(
                clean with { Second = clean.Second with { ExcessPhaseM = Array.ConvertAll(clean.TimesS, _ => double.NaN) } },
                new())),
        })
        {
            int before = bench.Status()[counter];
            bench.Receive(frames).Payload.Flush();
            Assert.Equal((counter, 0, 1), (counter, before, bench.Status()[counter]));
        }
    }

    private static TimedFrame Spoil(TimedFrame frame, Random random)
    {
        byte[] body = Wire.BodyBytes(frame.Bytes);
        body[random.Next(body.Length)] = (byte)random.Next();
        return frame with { Bytes = Wire.Seal(Wire.ApidOf(frame.Bytes), body) };
    }
}
