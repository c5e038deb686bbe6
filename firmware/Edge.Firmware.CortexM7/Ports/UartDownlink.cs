using Edge.Payload;

namespace Edge.Firmware.CortexM7.Ports;

/// <summary>
/// Frames from the main loop to the UART's interrupt. Each side moves only its own index, so neither locks or waits.
/// A frame goes only once it has been released, so that none tells of a write which a power cut could still undo.
/// </summary>
internal sealed class UartDownlink(int capacity) : Downlink
{
    /// <summary>One place stays empty, to tell full from empty.</summary>
    private readonly byte[] _bytes = new byte[capacity + 1];
    private int _head;
    private volatile int _released;
    private volatile int _tail;

    public override int RoomBytes
    {
        get
        {
            int room = _tail - _head - 1;
            return room < 0 ? room + _bytes.Length : room;
        }
    }

    /// <summary>For the interrupt.</summary>
    public bool HasByte => _tail != _released;

    public override void Send(byte[] frame, int length)
    {
        for (int index = 0; index < length; index++)
        {
            _bytes[_head] = frame[index];
            _head = After(_head);
        }
    }

    /// <summary>Lets all that has been sent so far go.</summary>
    public void Release() => _released = _head;

    /// <summary>For the interrupt.</summary>
    public byte TakeByte()
    {
        byte value = _bytes[_tail];
        _tail = After(_tail);
        return value;
    }

    private int After(int index) => index + 1 == _bytes.Length ? 0 : index + 1;
}
