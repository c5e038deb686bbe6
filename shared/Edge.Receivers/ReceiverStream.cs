using System;
using Edge.Navigation;
using Edge.Numerics;
using Edge.Receivers.Decoding;
using Edge.Receivers.NovAtel;
using Edge.Receivers.Septentrio;
using Edge.Receivers.Ublox;

namespace Edge.Receivers;

/// <summary>
/// Finds any maker's messages in a stream of bytes, however it is split, and passes over all else. After a message that fails
/// its checksum it looks again from the next byte, so that a false header costs no sound message.
/// </summary>
internal sealed class ReceiverStream
{
    /// <summary>A RANGE with the 325 observations that NovAtel allows. The other makers' epochs are shorter.</summary>
    public const int LongestMessageBytes = 14336;

    private readonly ReceiverMonitor? _monitor;
    private readonly DriverOutput _output;
    private readonly Crc32 _crc = new();
    private readonly ReceiverDriver _novAtel;
    private readonly ReceiverDriver _septentrio;
    private readonly ReceiverDriver _ublox;

    /// <summary>Only a message that is split between calls is copied. Whole ones are read where they lie.</summary>
    private readonly byte[] _held = new byte[LongestMessageBytes];
    private int _heldBytes;

    /// <summary>How many must be held before there is more to learn: a header, and then the length that it states.</summary>
    private int _wantedBytes;
    private ReceiverProtocol _latestSound;

    public ReceiverStream(ReceiverListener listener, ReceiverMonitor? monitor = null)
    {
        _monitor = monitor;
        _output = new DriverOutput(listener, monitor);
        _novAtel = new NovAtelDriver(_output, _crc);
        _septentrio = new SeptentrioDriver(_output);
        _ublox = new UbloxDriver(_output);
    }

    /// <summary>
    /// That of the latest message that was used, or of the latest two in a row: a 16-bit checksum can fit by chance.
    /// </summary>
    public ReceiverProtocol Protocol { get; private set; }

    /// <summary>Messages that passed their checksum. The counts wrap.</summary>
    public int SoundMessages { get; private set; }

    public int SoundBytes { get; private set; }

    /// <summary>Markers of <see cref="Protocol"/> that no sound message followed.</summary>
    public int DamagedMessages { get; private set; }

    /// <summary>Sound messages that are of an unknown kind, repeat an epoch, or hold nothing valid.</summary>
    public int UnusedMessages { get; private set; }

    /// <summary>
    /// Those of other systems, of unknown signals or of a second antenna, and those that an epoch had no room for.
    /// </summary>
    public int UnusedObservations => _output.UnusedObservations;

    /// <summary>Checks the one table that is kept in memory.</summary>
    public bool IsIntact() => _crc.IsIntact();

    public void Rebuild() => _crc.Rebuild();

    /// <returns>How many of the first bytes were all in sound messages. Zero if any byte was passed over.</returns>
    public int Receive(byte[] bytes, int offset, int count)
    {
        int expected = SoundBytes + _heldBytes + count;
        Take(bytes, offset, count);
        return SoundBytes + _heldBytes == expected ? Scalar.Max(0, count - _heldBytes) : 0;
    }

    /// <summary>No more bytes are coming for now: gives up a partial message, and reads whatever lies behind its header.</summary>
    public void Flush() => Scan(_held, 0, _heldBytes, atEnd: true);

    private void Take(byte[] bytes, int offset, int count)
    {
        int end = offset + count;
        while (_heldBytes > 0)
        {
            int taken = Scalar.Min(_wantedBytes - _heldBytes, end - offset);
            Array.Copy(bytes, offset, _held, _heldBytes, taken);
            offset += taken;
            _heldBytes += taken;
            if (_heldBytes < _wantedBytes)
            {
                return;
            }

            Scan(_held, 0, _heldBytes, atEnd: false);
        }

        Scan(bytes, offset, end, atEnd: false);
    }

    /// <summary>Reads all the whole messages, and holds the start of one that is not whole yet.</summary>
    private void Scan(byte[] bytes, int at, int end, bool atEnd)
    {
        while (at < end)
        {
            int first = bytes[at];
            if (first is not (NovAtelDriver.FirstByte or SeptentrioDriver.FirstByte or UbloxDriver.FirstByte))
            {
                at++;
                continue;
            }

            ReceiverDriver driver =
                first == NovAtelDriver.FirstByte ? _novAtel : first == UbloxDriver.FirstByte ? _ublox : _septentrio;
            bool hasHeader = end - at >= driver.LeadBytes;
            bool marked = hasHeader && driver.IsMarker(bytes, at);
            int length = marked ? driver.LengthOf(bytes, at) : 0;
            bool plausible = length is > 0 and <= LongestMessageBytes;
            bool whole = length <= end - at;
            if (!atEnd && (!hasHeader || (plausible && !whole)))
            {
                _wantedBytes = hasHeader ? length : driver.LeadBytes;
                break;
            }

            if (plausible && whole && driver.IsSound(bytes, at, at + length))
            {
                Accept(driver, bytes, at, length);
                at += length;
            }
            else
            {
                DamagedMessages += marked && driver.Protocol == Protocol ? 1 : 0;
                at++;
            }
        }

        _heldBytes = end - at;
        Array.Copy(bytes, at, _held, 0, _heldBytes);
    }

    private void Accept(ReceiverDriver driver, byte[] bytes, int at, int length)
    {
        SoundMessages++;
        SoundBytes += length;
        int id = driver.IdOf(bytes, at);
        _output.Protocol = driver.Protocol;
        bool used = driver.Decode(id, bytes, at, at + length);
        UnusedMessages += used ? 0 : 1;
        Protocol = used || driver.Protocol == _latestSound ? driver.Protocol : Protocol;
        _latestSound = driver.Protocol;
        _monitor?.OnMessage(driver.Protocol, id, length, used);
    }
}
