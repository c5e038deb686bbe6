using Edge.Payload;
using Edge.Retrieval;
using Edge.Simulation.Receiver;

namespace Edge.Cli.Targets;

/// <summary>The flight code, run in this process.</summary>
/// <param name="largestMode">What the payload takes memory for.</param>
internal sealed class HostTarget(RetrievalMode largestMode) : IPayloadTarget
{
    public const string Name = "host";

    public byte[] Run(IReadOnlyList<TimedFrame> receiverFrames)
    {
        Recorder downlink = new();
        FlightPayload payload = new(new PayloadSettings { LargestMode = largestMode }, downlink);
        foreach (TimedFrame frame in receiverFrames)
        {
            payload.Receive(frame.Bytes, 0, frame.Bytes.Length);
        }

        payload.Flush();
        return [.. downlink.Bytes];
    }

    private sealed class Recorder : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
