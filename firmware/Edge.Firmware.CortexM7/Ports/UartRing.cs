using System;
using Edge.Numerics;

namespace Edge.Firmware.CortexM7.Ports;

/// <summary>Bytes from the UART's interrupt to the main loop. Each side moves only its own index, so neither locks.</summary>
internal sealed class UartRing(int capacity)
{
    /// <summary>One place stays empty, to tell full from empty.</summary>
    private readonly byte[] _bytes = new byte[capacity + 1];
    private volatile int _head;
    private volatile int _tail;

    /// <summary>Bytes lost, here or in the UART. It wraps.</summary>
    public int Overruns { get; private set; }

    public bool IsFull => After(_head) == _tail;

    public int Count
    {
        get
        {
            int count = _head - _tail;
            return count < 0 ? count + _bytes.Length : count;
        }
    }

    /// <summary>For the interrupt. A byte that finds no room is counted and dropped.</summary>
    public void Put(byte value)
    {
        int head = _head;
        int next = After(head);
        if (next == _tail)
        {
            CountOverrun();
            return;
        }

        _bytes[head] = value;
        _head = next;
    }

    /// <summary>
    /// For an interrupt with several bytes, since <see cref="Put"/> would cost more than fetching them: where they may be written
    /// in a row. <see cref="Commit"/> then adds them.
    /// </summary>
    public byte[] Reserve(out int start, out int end)
    {
        int tail = _tail;
        start = _head;
        end = tail > start ? tail - 1 : tail == 0 ? _bytes.Length - 1 : _bytes.Length;
        return _bytes;
    }

    /// <param name="end">One past the last byte that was written.</param>
    public void Commit(int end) => _head = end == _bytes.Length ? 0 : end;

    /// <summary>For the interrupt.</summary>
    public void CountOverrun() => Overruns++;

    /// <summary>For the main loop: moves the oldest bytes out, and says how many.</summary>
    public int Take(byte[] into)
    {
        int tail = _tail;
        int count = Scalar.Min(Scalar.Min(Count, into.Length), _bytes.Length - tail);
        Array.Copy(_bytes, tail, into, 0, count);
        _tail = tail + count == _bytes.Length ? 0 : tail + count;
        return count;
    }

    private int After(int index) => index + 1 == _bytes.Length ? 0 : index + 1;
}
