using System.Collections.Concurrent;
using System.Globalization;
using Edge.Payload;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Portability.Tests.Arithmetic;

public sealed class HostileInputTests
{
    /// <summary>Set this to a larger count of seeds for a longer search.</summary>
    private const string SeedsSetting = "EDGE_RO_HOSTILE_SEEDS";

    /// <summary>A longer downlink holds levels.</summary>
    private const int LongestRejectionBytes = 256;

    private static readonly Func<byte[], byte[]> TrappedDownlink = TrappedFlight.Twin<Func<byte[], byte[]>>(DownlinkOf);

    private static readonly byte[][][] Feeds =
    [
        .. from name in (string[])["setting", "rising", "ideal", "polar", "slow", "galileo-100hz", "l2-noise"]
           let recording = Simulator.Run(Scenarios.Named(name)).Recording
           from mode in Enum.GetValues<RetrievalMode>()
           select ReceiverFeed.Frames(recording, new FeedOptions(mode)).Select(frame => frame.Bytes).ToArray(),
    ];

    [Fact]
    public void TrapsChangeNoByteOfASoundProfile() => Assert.All(Feeds, frames =>
    {
        byte[] received = new FeedEditor(frames).ToBytes();
        byte[] downlink = TrappedDownlink(received);

        Assert.True(downlink.Length > LongestRejectionBytes);
        Assert.Equal(DownlinkOf(received), downlink);
    });

    [Fact]
    public void EditedFramesStillReachTheRetrieval()
    {
        FeedEditor feed = new(Feeds[0]);
        byte[] untouched = DownlinkOf(feed.ToBytes());

        feed.EditHeaders(_ => { });
        feed.EditStates(_ => { });
        feed.EditBlocks(_ => { });
        feed.Poke(feed.Frames[^1], 0, 0);

        Assert.Equal(untouched, DownlinkOf(feed.ToBytes()));
    }

    [Fact]
    public void NoMutatedOccultationDividesByZeroOrOverflows()
    {
        int seeds = int.Parse(Environment.GetEnvironmentVariable(SeedsSetting) ?? "800", CultureInfo.InvariantCulture);
        ConcurrentBag<(int Seed, string Mutations, Exception Fault)> faults = [];
        int profiles = 0;

        Parallel.For(0, seeds, seed =>
        {
            FeedEditor feed = new(Feeds[seed % Feeds.Length]);
            string mutations = new Mutations(feed, new Random(seed)).Apply();
            try
            {
                Interlocked.Add(ref profiles, TrappedDownlink(feed.ToBytes()).Length > LongestRejectionBytes ? 1 : 0);
            }
            catch (SystemException fault)
            {
                faults.Add((seed, mutations, fault));
            }
        });

        Assert.True(faults.IsEmpty, string.Join("\n\n", faults.OrderBy(found => found.Seed).GroupBy(found => found.Fault.StackTrace)
            .Select(same => $"{same.Count()} seeds, first {same.First().Seed} ({same.First().Mutations}): {same.First().Fault}")));

        // Mutations that were all refused at the door would prove nothing of the later steps.
        Assert.InRange(profiles, seeds / 10, seeds * 9 / 10);
    }

    /// <summary>Public so that <see cref="TrappedFlight.Twin"/> finds it.</summary>
    public static byte[] DownlinkOf(byte[] received)
    {
        Collector downlink = new();
        FlightPayload payload = new(new PayloadSettings(), downlink);
        payload.Receive(received, 0, received.Length);
        payload.Flush();
        return [.. downlink.Bytes];
    }

    private sealed class Collector : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
