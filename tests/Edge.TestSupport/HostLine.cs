using Edge.Firmware.Esp32;
using Edge.Payload;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.TestSupport;

/// <summary>A serial line on which bytes arrive in bursts of seeded sizes, and which keeps the downlink.</summary>
internal sealed class HostLine(byte[] received) : SerialLine
{
    private readonly Random _random = new(1);
    private int _next;

    public List<byte> Sent { get; } = [];

    public bool IsSpent => _next == received.Length;

    public Action? OnSpent { get; set; }

    public static byte[] Simulated(params string[] scenarios) =>
    [
        .. scenarios.SelectMany((name, number) =>
            ReceiverFeed.Bytes(Simulator.Run(Scenarios.Named(name)).Recording, new FeedOptions(RetrievalMode.Economy, number))),
    ];

    /// <summary>What the .NET build sends for these bytes, given them all at once.</summary>
    public static byte[] DownlinkOf(byte[] received, Storage? storage = null)
    {
        HostLine line = new([]);
        FlightPayload payload = new(new PayloadSettings { LargestMode = RetrievalMode.Economy, Storage = storage }, line);
        payload.Receive(received, 0, received.Length);
        payload.Flush();
        Assert.NotEmpty(line.Sent);
        return [.. line.Sent];
    }

    public override int ReadArrived(byte[] buffer, int offset, int count)
    {
        count = Math.Min(Math.Min(count, _random.Next(2000)), received.Length - _next);
        Array.Copy(received, _next, buffer, offset, count);
        _next += count;
        if (IsSpent)
        {
            OnSpent?.Invoke();
        }

        return count;
    }

    public override void Send(byte[] frame, int length) => Sent.AddRange(frame.AsSpan(0, length));
}
