using Edge.Formats;
using Edge.Hil.Emulation;
using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Cli.Tests.Boards;

/// <summary>
/// Stands in for a physical board: the flight code, on since before the rig came, at the end of a pseudo-terminal.
/// </summary>
internal sealed class CabledBoard : IDisposable
{
    private readonly PseudoTerminal _cable;
    private readonly HostBoard _payload;
    private readonly Task _running;
    private volatile bool _off;

    public CabledBoard(RetrievalMode largestMode = RetrievalMode.Wave)
    {
        Needs.Linux();
        _cable = new PseudoTerminal();
        _payload = new HostBoard(largestMode, channels: 1, new MemoryStorage(4));
        _payload.Inbox.Take(TimeSpan.Zero);
        _running = OwnThread.Run(Serve);
    }

    public string Port => _cable.Path;

    public string Target => $"serial:{Port}";

    /// <summary>The most that was sent between two answers, which a real board would have had to buffer.</summary>
    public int LongestBurstBytes { get; private set; }

    /// <summary>Gives the payload bytes from its own receiver while nobody listens.</summary>
    /// <returns>The profiles that nobody heard.</returns>
    public LinkPacket[] TrackUnheard(byte[] receiverBytes)
    {
        lock (_payload)
        {
            return [.. Feed(receiverBytes).Where(packet => packet.Apid == Apid.Profile)];
        }
    }

    public void Dispose()
    {
        _off = true;
        _running.Wait();
        _cable.Dispose();
    }

    private IEnumerable<LinkPacket> Feed(byte[] bytes)
    {
        _payload.Write(bytes, TimeSpan.Zero);
        while (_payload.Inbox.Take(TimeSpan.Zero) is { } arrival)
        {
            yield return arrival.Packet;
        }
    }

    private bool Serve()
    {
        byte[] buffer = new byte[4096];
        for (int burst = 0; !_off;)
        {
            int count = _cable.Read(buffer, TimeSpan.FromMilliseconds(20));
            LongestBurstBytes = Math.Max(LongestBurstBytes, burst += count);
            lock (_payload)
            {
                foreach (LinkPacket packet in Feed(buffer[..count]))
                {
                    burst = packet.Apid == Apid.Answer ? 0 : burst;
                    _cable.Write(packet.Bytes);
                }
            }
        }

        return true;
    }
}
