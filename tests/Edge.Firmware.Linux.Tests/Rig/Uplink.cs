using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Firmware.Linux.Tests.Rig;

/// <summary>Bytes to send to a payload, and what the host's makes of them.</summary>
internal static class Uplink
{
    private static readonly Lazy<SimulatedOccultation[]> Simulated =
        new(() => [.. Enumerable.Range(0, 10).Select(seed => Simulator.Run(Scenarios.Mixed(seed)))]);

    private static readonly Lazy<byte[][]> Fed = new(() => [.. InMode(Shell.LargestMode)]);

    /// <summary>Ten seeded simulated occultations.</summary>
    public static byte[][] Occultations => Fed.Value;

    public static byte[] All => Join(Occultations);

    /// <summary>An occultation whose end has not come.</summary>
    public static byte[] Unfinished => Join(
        Listener.Parse(Occultations[0]).Where(frame => frame.Apid != Apid.OccultationEnd).Select(frame => frame.Bytes));

    public static IEnumerable<byte[]> InMode(RetrievalMode mode) =>
        Simulated.Value.Select((occultation, number) => ReceiverFeed.Bytes(occultation.Recording, new(mode, number)));

    public static byte[] Join(IEnumerable<byte[]> parts)
    {
        using MemoryStream whole = new();
        foreach (byte[] part in parts)
        {
            whole.Write(part);
        }

        return whole.ToArray();
    }

    public static byte[] Command(Opcode opcode, int key = 0, int value = 0)
    {
        FrameWriter frame = new(new Crc16());
        frame.Begin();
        new CommandPacket { Opcode = opcode, Key = key, Value = value }.WriteCommand(frame.Body);
        frame.Seal(Apid.Command, 0);
        return frame.Bytes[..frame.Length];
    }

    public static byte[] HostDownlink(byte[] input)
    {
        Sink sink = new();
        FlightPayload payload = new(new() { Channels = 8, LargestMode = Shell.LargestMode, FindsOccultations = true }, sink);
        payload.Receive(input, 0, input.Length);
        payload.Flush();
        return [.. sink.Bytes];
    }

    private sealed class Sink : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
