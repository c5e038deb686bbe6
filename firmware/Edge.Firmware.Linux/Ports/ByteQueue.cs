namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// Bytes on their way from one thread to another, in fixed memory. An empty queue begins again at its start,
/// so it touches only as many pages as its longest backlog needs.
/// </summary>
internal sealed class ByteQueue(int capacity)
{
    private readonly byte[] _ring = new byte[capacity];
    private readonly Lock _gate = new();
    private int _first;
    private volatile int _count;

    public int Count => _count;

    public int Room => capacity - _count;

    /// <param name="bytes">No more than <see cref="Room"/>.</param>
    public void Put(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            int end = (_first + _count) % capacity;
            int beforeWrap = Math.Min(bytes.Length, capacity - end);
            bytes[..beforeWrap].CopyTo(_ring.AsSpan(end));
            bytes[beforeWrap..].CopyTo(_ring);
            _count += bytes.Length;
        }
    }

    /// <summary>The oldest bytes, though perhaps not all. They stay as they are until they are dropped.</summary>
    public ReadOnlySpan<byte> Peek(int most)
    {
        lock (_gate)
        {
            return _ring.AsSpan(_first, Math.Min(most, Math.Min(_count, capacity - _first)));
        }
    }

    public void Drop(int count)
    {
        lock (_gate)
        {
            _count -= count;
            _first = _count == 0 ? 0 : (_first + count) % capacity;
        }
    }

    public int Take(Span<byte> bytes)
    {
        ReadOnlySpan<byte> oldest = Peek(bytes.Length);
        oldest.CopyTo(bytes);
        Drop(oldest.Length);
        return oldest.Length;
    }
}
