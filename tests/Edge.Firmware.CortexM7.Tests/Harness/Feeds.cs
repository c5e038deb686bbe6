using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Retrieval;
using Edge.Simulation;
using Edge.Simulation.Receiver;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>Receiver bytes, and what the host makes of them.</summary>
internal static class Feeds
{
    public static Recording Simulated(string scenario) => Simulator.Run(Scenarios.Named(scenario)).Recording;

    /// <summary>The recordings in a folder of the reference data.</summary>
    public static Recording[] Reference(string folder) =>
        [.. InputDiscovery.Find([Repository.Reference($"data/{folder}")]).Select(item => item.ReadRecording()).OfType<Recording>()];

    public static byte[] InTurn(RetrievalMode mode, params Recording[] recordings) =>
        [.. recordings.SelectMany((recording, number) => ReceiverFeed.Bytes(recording, new FeedOptions(mode, number)))];

    public static byte[] AtOnce(RetrievalMode mode, params Recording[] recordings) => ReceiverFeed.Join(
    [
        .. recordings.SelectMany((recording, number) => ReceiverFeed.Frames(recording, new FeedOptions(mode, number)))
            .OrderBy(frame => frame.DueS),
    ]);

    public static byte[][] HostProfiles(FirmwareImage like, byte[] receiverBytes)
    {
        Collector downlink = new();
        PayloadSettings settings = new() { Channels = (int)like["channels"], LargestMode = like.LargestMode };
        new FlightPayload(settings, downlink).Receive(receiverBytes, 0, receiverBytes.Length);
        return [.. downlink.Packets.Where(packet => packet.Apid == Apid.Profile).Select(packet => packet.Bytes)];
    }

    private sealed class Collector : Downlink
    {
        private readonly FrameReader _reader = new(new Crc16());

        public List<Packet> Packets { get; } = [];

        public override void Send(byte[] frame, int length) => Packets.AddRange(Packet.Split(_reader, frame, length));
    }
}
