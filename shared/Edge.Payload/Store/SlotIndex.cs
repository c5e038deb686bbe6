using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>
/// What memory knows of the store's slots, under a checksum. Each change moves the checksum by its own difference,
/// so no change hides an upset that came before it.
/// </summary>
internal sealed class SlotIndex
{
    public const int None = -1;

    private readonly byte[] _states;

    /// <summary>
    /// Serial numbers wrap, so they are only ever compared by their difference. Their low bits are the sequence count.
    /// </summary>
    private readonly int[] _serials;
    private int _nextSerial;
    private int _lastSlot;
    private int _checksum;

    public SlotIndex(int slots)
    {
        _states = new byte[slots];
        _serials = new int[slots];
        Forget();
    }

    public int Slots => _states.Length;

    public int NextSerial => _nextSerial;

    /// <summary>The slot that was last taken, or <see cref="None"/>.</summary>
    public int LastSlot => _lastSlot;

    public bool IsIntact => Checksum() == _checksum;

    /// <summary>Makes every slot unread.</summary>
    public void Forget()
    {
        for (int slot = 0; slot < _states.Length; slot++)
        {
            _states[slot] = (byte)SlotState.Unread;
        }

        _lastSlot = None;
        _checksum = Checksum();
    }

    public bool Is(int slot, SlotState states) => (_states[slot] & (int)states) != 0;

    public int Serial(int slot) => _serials[slot];

    public int SequenceCount(int slot) => _serials[slot] & Frame.SequenceMask;

    public void Set(int slot, SlotState state) => Set(slot, state, _serials[slot]);

    public void Set(int slot, SlotState state, int serial)
    {
        _checksum += (int)state - _states[slot] + serial - _serials[slot];
        _states[slot] = (byte)state;
        _serials[slot] = serial;
    }

    public void MoveOn(int nextSerial, int lastSlot)
    {
        _checksum += nextSerial - _nextSerial + lastSlot - _lastSlot;
        _nextSerial = nextSerial;
        _lastSlot = lastSlot;
    }

    public int Count(SlotState states)
    {
        int count = 0;
        foreach (byte state in _states)
        {
            count += (state & (int)states) != 0 ? 1 : 0;
        }

        return count;
    }

    /// <returns><see cref="None"/> if no slot is in any of the states.</returns>
    public int Oldest(SlotState states)
    {
        int oldest = None;
        for (int slot = 0; slot < _states.Length; slot++)
        {
            oldest = Is(slot, states) && (oldest == None || _serials[slot] - _serials[oldest] < 0) ? slot : oldest;
        }

        return oldest;
    }

    private int Checksum()
    {
        int sum = _nextSerial + _lastSlot;
        for (int slot = 0; slot < _states.Length; slot++)
        {
            sum += _states[slot] + _serials[slot];
        }

        return sum;
    }
}
