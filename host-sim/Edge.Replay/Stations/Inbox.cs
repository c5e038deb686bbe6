using System.Diagnostics;
using Edge.Link.Framing;
using Edge.Replay.Targets;

namespace Edge.Replay.Stations;

/// <param name="Packet">What came.</param>
/// <param name="Timestamp">When, by <see cref="Stopwatch"/>.</param>
internal readonly record struct Arrival(LinkPacket Packet, long Timestamp);

/// <summary>A board's downlink: one thread puts bytes in, and another takes packets out.</summary>
internal sealed class Inbox
{
    private readonly Queue<Arrival> _waiting = [];
    private byte[] _unframed = [];
    private long _bytesSinceLast;
    private Arrival? _last;
    private volatile string? _closedBecause;

    /// <summary>Null while more may come.</summary>
    public string? ClosedBecause => _closedBecause;

    public string LastHeard
    {
        get
        {
            lock (_waiting)
            {
                string stray = $"{_bytesSinceLast} bytes that make no frame";
                return _last is not { } last
                    ? _bytesSinceLast == 0 ? "nothing" : $"only {stray} (is the baud rate right?)"
                    : $"{TelemetryWords.Of(last.Packet)}, {Stopwatch.GetElapsedTime(last.Timestamp).TotalSeconds:0.0} s ago"
                        + (_bytesSinceLast == 0 ? "" : $", then {stray}");
            }
        }
    }

    public void Put(ReadOnlySpan<byte> bytes)
    {
        lock (_waiting)
        {
            byte[] stream = [.. _unframed, .. bytes];
            List<LinkPacket> packets = LinkPacket.Split(stream, out int end);
            _unframed = stream[Math.Max(end, stream.Length - Frame.LongestBytes)..];
            _bytesSinceLast = packets.Count > 0 ? stream.Length - end : _bytesSinceLast + bytes.Length;
            foreach (LinkPacket packet in packets)
            {
                _last = new Arrival(packet, Stopwatch.GetTimestamp());
                _waiting.Enqueue(_last.Value);
                Monitor.PulseAll(_waiting);
            }
        }
    }

    /// <summary>Says that the board has gone. What it sent can still be taken.</summary>
    public void Close(string cause)
    {
        lock (_waiting)
        {
            _closedBecause ??= cause;
            Monitor.PulseAll(_waiting);
        }
    }

    /// <returns>Null if no packet came in time.</returns>
    /// <exception cref="TargetException">None will.</exception>
    public Arrival? Take(TimeSpan wait)
    {
        lock (_waiting)
        {
            if (_waiting.Count == 0 && _closedBecause is null)
            {
                Monitor.Wait(_waiting, wait);
            }

            return _waiting.TryDequeue(out Arrival next) ? next : _closedBecause is null ? null : throw Failure(_closedBecause);
        }
    }

    public TargetException Failure(string cause) => new($"{cause}; last heard: {LastHeard}");
}
