using Edge.Formats.Recordings;
using Edge.Payload;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Benchmarks;

/// <summary>The simulated occultation that the benchmarks share: setting, 50 Hz, with moist layers.</summary>
internal static class Workload
{
    public static SimulatedOccultation Moist { get; } = Simulator.Run(Scenarios.Named("moist"));

    public static byte[] Bytes(Recording recording, RetrievalMode mode) => ReceiverFeed.Bytes(recording, new FeedOptions(mode));

    public static FlightPayload Payload(RetrievalMode mode) => new(new PayloadSettings { LargestMode = mode }, new Nowhere());

    private sealed class Nowhere : Downlink
    {
        public override void Send(byte[] frame, int length)
        {
        }
    }
}
