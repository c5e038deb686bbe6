using Edge.Payload;

namespace Edge.Firmware.Esp32;

/// <summary>
/// Holds the receiver's bytes while the payload is busy. One thread fills it and one drains it. Each writes only its own
/// index, after it has moved the bytes, and nanoCLR runs one thread at a time, so no lock is needed.
/// </summary>
public sealed class ReceiveRing(byte[] bytes)
{
    /// <summary>Room is given back this often, and not only when a whole backlog has been worked off.</summary>
    private const int LargestPieceBytes = 256;

    private int _nextToFill;
    private int _nextToDrain;

    /// <summary>When the ring is full, bytes stay with the line.</summary>
    /// <returns>Whether any byte was moved.</returns>
    public bool FillFrom(SerialLine line)
    {
        // One byte stays unused, so that equal indices mean empty.
        int drain = _nextToDrain;
        int end = drain > _nextToFill ? drain - 1 : drain == 0 ? bytes.Length - 1 : bytes.Length;
        int count = end > _nextToFill ? line.ReadArrived(bytes, _nextToFill, end - _nextToFill) : 0;
        _nextToFill = (_nextToFill + count) % bytes.Length;
        return count > 0;
    }

    /// <returns>Whether any byte was moved.</returns>
    public bool DrainTo(FlightPayload payload)
    {
        int fill = _nextToFill;
        int count = (fill >= _nextToDrain ? fill : bytes.Length) - _nextToDrain;
        count = count < LargestPieceBytes ? count : LargestPieceBytes;
        payload.Receive(bytes, _nextToDrain, count);
        _nextToDrain = (_nextToDrain + count) % bytes.Length;
        return count > 0;
    }
}
