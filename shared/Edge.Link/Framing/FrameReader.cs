using System;
using Edge.Numerics;

namespace Edge.Link.Framing;

/// <summary>
/// Finds whole frames in a stream of bytes, however it is split. After a frame that fails its checks it looks again
/// from the next byte, so that a damaged length costs no frame but its own.
/// </summary>
internal sealed class FrameReader
{
    /// <summary>A damaged length could otherwise keep a command waiting behind it for ever, on a quiet link.</summary>
    private const int LongestPauseMs = 3000;

    /// <summary>The body of the frame that was last found.</summary>
    public readonly BitReader Body;

    private readonly byte[] _buffer = new byte[Frame.LongestBytes];
    private readonly Crc16 _crc;
    private int _start;
    private int _end;
    private int _pauseMs;

    public FrameReader(Crc16 crc)
    {
        _crc = crc;
        Body = new BitReader(_buffer);
    }

    public Apid Apid { get; private set; }

    public int SequenceCount { get; private set; }

    public int FormatVersion { get; private set; }

    /// <summary>Where the frame lies in <see cref="BitReader.Bytes"/>, until the next <see cref="Fill"/>.</summary>
    public int FrameOffset { get; private set; }

    public int FrameLength { get; private set; }

    /// <summary>Markers that no sound frame followed. The counts wrap.</summary>
    public int DamagedFrames { get; private set; }

    /// <summary>Bytes that were part of no sound frame.</summary>
    public int SkippedBytes { get; private set; }

    /// <summary>The latest bytes, if they are too few to tell whether a frame has begun.</summary>
    public int UnjudgedBytes => _end - _start < Frame.OverheadBytes ? _end - _start : 0;

    /// <summary>Takes as many bytes as there is room for. After <see cref="Next"/> has said no, there is always some.</summary>
    public int Fill(byte[] bytes, int offset, int count)
    {
        if (_start > 0)
        {
            Array.Copy(_buffer, _start, _buffer, 0, _end - _start);
            _end -= _start;
            _start = 0;
        }

        int taken = Scalar.Min(count, _buffer.Length - _end);
        Array.Copy(bytes, offset, _buffer, _end, taken);
        _end += taken;
        _pauseMs = -1;
        return taken;
    }

    /// <summary>Counts bytes that are known to be of another protocol, unless a frame has begun and needs them.</summary>
    /// <returns>How many need not be given to <see cref="Fill"/>.</returns>
    public int Skip(int count)
    {
        int skipped = _end - _start < Frame.OverheadBytes ? count : 0;
        SkippedBytes += skipped;
        return skipped;
    }

    /// <summary>Lets time pass, and says whether part of a frame has waited too long for its rest.</summary>
    public bool IsStalled(int elapsedMs)
    {
        // The first stretch after bytes came may have been spent on them.
        _pauseMs = _pauseMs < 0 || _start == _end ? 0 : _pauseMs + elapsedMs;
        return _pauseMs >= LongestPauseMs;
    }

    /// <param name="atEnd">No more bytes are coming, so a frame that is not whole by now is damaged.</param>
    public bool Next(bool atEnd)
    {
        byte[] buffer = _buffer;
        for (; _end - _start >= (atEnd ? 1 : Frame.OverheadBytes); _start++, SkippedBytes++)
        {
            // Most of a maker's bytes pass here when they come in small pieces, so the search has its own loop.
            int at = _start;
            int last = _end - Frame.OverheadBytes;
            while (at < last && buffer[at] != Frame.Marker >> 24)
            {
                at++;
            }

            SkippedBytes += at - _start;
            _start = at;
            if (buffer[at] != Frame.Marker >> 24 || _end - at < Frame.OverheadBytes
                || ((buffer[at + 1] << 16) | (buffer[at + 2] << 8) | buffer[at + 3]) != (Frame.Marker & 0xFFFFFF))
            {
                continue;
            }

            int length = Frame.MarkerBytes + Frame.PrimaryHeaderBytes + ((buffer[at + 8] << 8) | buffer[at + 9]) + 1;
            bool plausible = buffer[at + 4] >> 5 == 0 && length is >= Frame.OverheadBytes and <= Frame.LongestBytes;
            bool whole = at + length <= _end;
            if (plausible && !whole && !atEnd)
            {
                return false;
            }

            if (plausible && whole && _crc.Compute(buffer, at + Frame.MarkerBytes, at + length) == 0)
            {
                Accept(length);
                return true;
            }

            DamagedFrames++;
        }

        return false;
    }

    private void Accept(int length)
    {
        int at = _start;
        Apid = (Apid)(((_buffer[at + 4] & 7) << 8) | _buffer[at + 5]);
        SequenceCount = ((_buffer[at + 6] << 8) | _buffer[at + 7]) & Frame.SequenceMask;
        FormatVersion = _buffer[at + Frame.BodyOffset - 1];
        FrameOffset = at;
        FrameLength = length;
        Body.Reset(at + Frame.BodyOffset, at + length - Frame.CrcBytes);
        _start += length;
    }
}
