using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.TestSupport;

/// <summary>The flight code behind a link that a test can spoil.</summary>
internal sealed class MockBoard(RetrievalMode largestMode = RetrievalMode.Wave, int channels = 2, bool findsOccultations = false)
    : Board
{
    private HostBoard _payload = new(largestMode, channels, new MemoryStorage(8), findsOccultations);

    /// <summary>Gives the bytes that come down in place of a packet.</summary>
    public Func<LinkPacket, byte[]> Tamper { get; init; } = packet => packet.Bytes;

    public bool ForgetsItsStore { get; init; }

    /// <summary>Each write, with the simulated time at which it came.</summary>
    public List<(TimeSpan At, byte[] Bytes)> Writes { get; } = [];

    public override TimeSpan Now => _payload.Now;

    /// <summary>A sound frame with another body.</summary>
    public static byte[] Edited(LinkPacket packet, int offset, Func<byte, int> change)
    {
        byte[] bytes = [.. packet.Bytes];
        bytes[offset] = (byte)change(bytes[offset]);
        int crc = new Crc16().Compute(bytes, Frame.MarkerBytes, bytes.Length - Frame.CrcBytes);
        (bytes[^2], bytes[^1]) = ((byte)(crc >> 8), (byte)crc);
        return bytes;
    }

    public MockBoard Booted()
    {
        Relay();
        return this;
    }

    public override bool Write(byte[] bytes, TimeSpan timeout)
    {
        Writes.Add((Now, bytes));
        _payload.Write(bytes, timeout);
        Relay();
        return true;
    }

    public override void Wait(TimeSpan time, CancellationToken stop) => _payload.Wait(time, stop);

    public override void Restart()
    {
        if (ForgetsItsStore)
        {
            _payload = new HostBoard(largestMode, channels, new MemoryStorage(8), findsOccultations);
        }
        else
        {
            _payload.Restart();
        }

        Relay();
    }

    public override void Dispose() => _payload.Dispose();

    private void Relay()
    {
        while (_payload.Inbox.Take(TimeSpan.Zero) is { } arrival)
        {
            Inbox.Put(Tamper(arrival.Packet));
        }
    }
}
