using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>Receiver bytes, and what the host makes of them.</summary>
internal static class Feeds
{
    public static byte[] Finish => LinkPacket.Encode(new CommandPacket { Opcode = Opcode.Finish });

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
        HostBoard board = new(like.LargestMode, (int)like["channels"], findsOccultations: like["receiver_baud"] != 0);
        using Station host = new(board, new StationSettings());
        host.Greet();
        return EmulatedBench.Replay(host, receiverBytes);
    }
}
