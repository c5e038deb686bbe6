using Edge.Formats.Inputs;
using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Payload;
using Edge.Payload.Input;
using Edge.Physics;
using Edge.Receivers;
using Edge.Replay.Feeds;

namespace Edge.Replay.Logs;

/// <summary>
/// Plays a receiver's log as it is read, in constant memory. A maker's bytes go to the payload as they are; RINEX observations,
/// and the ephemerides of navigation files, go in the link's packets.
/// </summary>
internal sealed class LogFeed : ReceiverListener
{
    private const int ChunkBytes = 1 << 16;

    /// <summary>As often as a GPS satellite repeats its ephemeris.</summary>
    private const double EphemerisPeriodS = 30;

    /// <summary>A paced replay does not sit through a longer gap, or a jump in the receiver's time.</summary>
    private const double LongestWaitS = 120;

    private readonly Func<PeekStream> _open;
    private readonly Broadcast _broadcast;
    private readonly Queue<byte[]> _made = [];
    private readonly UplinkWriter _writer;
    private readonly Ephemeris?[] _sent = new Ephemeris?[Gnss.Slots];
    private readonly List<string> _warnings = [];
    private double _lastGpsS = double.NaN;
    private double _ephemerisGpsS = double.NaN;
    private double _dueS;
    private bool _hasOwnEphemeris;

    /// <param name="open">Gives the log's content. A feed plays it once.</param>
    /// <param name="broadcast">Needed for RINEX; a maker's log has its own ephemerides as a rule.</param>
    public LogFeed(Func<PeekStream> open, Broadcast broadcast)
    {
        (_open, _broadcast) = (open, broadcast);
        _writer = new UplinkWriter(new Collector(_made));
    }

    /// <summary>Whether RINEX observations are played even if no ephemerides are given.</summary>
    public bool PlaysBareRinex { get; init; }

    /// <summary>These grow as the log is played.</summary>
    public long Bytes { get; private set; }

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The reader, if the log is RINEX.</summary>
    public RinexObservations? Rinex { get; private set; }

    /// <summary>Whether navigation files were given for a maker's log that has no ephemeris of its own.</summary>
    public bool BorrowsEphemerides => Rinex is null && !_broadcast.IsEmpty && !_hasOwnEphemeris;

    /// <param name="wholeMessages">
    /// Whether each piece must end with a message and have its due time, so that commands can go between. That takes longer.
    /// </param>
    /// <exception cref="InputException">The log cannot be opened, or is RINEX with no ephemerides given.</exception>
    public IEnumerable<TimedFrame> Play(bool wholeMessages)
    {
        using PeekStream content = _open();
        IEnumerable<byte[]> pieces = RinexObservations.Recognises(content.Head.Span) ? Epochs(content)
            : wholeMessages || !_broadcast.IsEmpty ? Messages(content)
            : Chunks(content);
        foreach (byte[] piece in pieces)
        {
            Bytes += piece.Length;
            yield return new TimedFrame(_dueS, piece);
        }
    }

    public override void OnEpoch(Epoch epoch)
    {
        double gpsS = GpsWeek.SecondsFrom(0, epoch.Week, epoch.SecondS);
        _dueS += gpsS - _lastGpsS is > 0 and < LongestWaitS and var stepS ? stepS : 0;
        _lastGpsS = gpsS;
        if (Math.Abs(gpsS - _ephemerisGpsS) < EphemerisPeriodS)
        {
            return;
        }

        _ephemerisGpsS = gpsS;
        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            if (_broadcast.InUse(slot, epoch.Week, epoch.SecondS) is { } set && set != _sent[slot])
            {
                _writer.SendEphemeris(_sent[slot] = set);
            }
        }
    }

    public override void OnEphemeris(Ephemeris ephemeris) => _hasOwnEphemeris = true;

    private IEnumerable<byte[]> Chunks(Stream content)
    {
        for (byte[] chunk = new byte[ChunkBytes]; Rest(() => content.Read(chunk)) is > 0 and int count;)
        {
            yield return chunk[..count];
        }
    }

    /// <summary>The flight drivers know where a message ends, if they are given one byte at a time.</summary>
    private IEnumerable<byte[]> Messages(Stream content)
    {
        ReceiverStream stream = new(this);
        List<byte> piece = [];
        foreach (byte[] chunk in Chunks(content))
        {
            for (int at = 0; at < chunk.Length; at++)
            {
                int before = stream.SoundMessages;
                piece.Add(chunk[at]);
                stream.Receive(chunk, at, 1);
                if (stream.SoundMessages != before || piece.Count == ChunkBytes)
                {
                    yield return [.. piece];
                    piece.Clear();
                    while (_made.TryDequeue(out byte[]? frame))
                    {
                        yield return frame;
                    }
                }
            }
        }

        yield return [.. piece];
    }

    private IEnumerable<byte[]> Epochs(Stream content)
    {
        RinexObservations reader = Rinex = Unpacking.Guarded(() => new RinexObservations(content));
        if (_broadcast.IsEmpty && !PlaysBareRinex)
        {
            throw new InputException("RINEX observations have no ephemerides") { Remedy = Remedy.GiveNavigation };
        }

        for (Epoch epoch = new(); Rest(() => reader.Next(epoch));)
        {
            OnEpoch(epoch);
            _writer.SendEpoch(epoch);
            while (_made.TryDequeue(out byte[]? frame))
            {
                yield return frame;
            }
        }

        if (new Omissions(reader.DamagedLines, reader.FirstDamage).Warning is string warning)
        {
            _warnings.Add(warning);
        }
    }

    /// <summary>A log that cannot be read to its end still gives what came before.</summary>
    private T? Rest<T>(Func<T> read)
    {
        try
        {
            return Unpacking.Guarded(read);
        }
        catch (InputException fault)
        {
            _warnings.Add($"the rest is not used: {fault.Message}");
            return default;
        }
    }

    private sealed class Collector(Queue<byte[]> frames) : Downlink
    {
        public override void Send(byte[] frame, int length) => frames.Enqueue(frame[..length]);
    }
}
