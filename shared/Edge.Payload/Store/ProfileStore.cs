using Edge.Link.Framing;
using Edge.Numerics;

namespace Edge.Payload.Store;

/// <summary>
/// Keeps profile frames until they are acknowledged. Only a free slot is ever written, and its state byte last,
/// so a power cut at any byte leaves every slot either free or whole.
/// </summary>
internal sealed class ProfileStore
{
    public const int None = -1;

    private readonly Storage _storage;
    private readonly Crc16 _crc;
    private readonly byte[] _head = new byte[1 + StoreLayout.RecordBytes];
    private readonly BitWriter _writer;
    private readonly BitReader _reader;

    /// <summary>
    /// Serial numbers wrap, so they are only ever compared by their difference. Their low bits are the sequence count.
    /// </summary>
    private readonly int[] _serials;
    private readonly bool[] _waiting;

    /// <summary>Slots that the storage has not let be read yet. They may hold profiles, so they are not written.</summary>
    private readonly bool[] _unread;
    private int _lastSlot = None;
    private int _nextSerial;
    private bool _serialIsStored;

    public ProfileStore(Storage storage, Crc16 crc)
    {
        _storage = storage;
        _crc = crc;
        _writer = new BitWriter(_head);
        _reader = new BitReader(_head);
        int slots = Scalar.Clamp((storage.Size - StoreLayout.SlotOffset(0)) / StoreLayout.SlotBytes, 0, StoreLayout.MostSlots);
        _serials = new int[slots];
        _waiting = new bool[slots];
        _unread = new bool[slots];
        for (int slot = 0; slot < slots; slot++)
        {
            _unread[slot] = true;
        }

        Used = slots;
        Survey();
    }

    public int Slots => _waiting.Length;

    /// <summary>Slots that wait, or are unread.</summary>
    public int Used { get; private set; }

    /// <summary>Reads the slots that are still unread: all at start-up, and later those for which that failed.</summary>
    /// <returns>Whether every slot is now known.</returns>
    public bool Survey()
    {
        bool known = true;
        for (int slot = 0; slot < _unread.Length; slot++)
        {
            if (_unread[slot])
            {
                Survey(slot);
                known &= !_unread[slot];
            }
        }

        return known;
    }

    /// <summary>Serial numbers go on from the newest that the storage held, acknowledged or not.</summary>
    public int TakeSerial() => _nextSerial++;

    public int SequenceCount(int slot) => _serials[slot] & Frame.SequenceMask;

    public bool IsWaiting(int slot) => _waiting[slot];

    /// <summary>The slot of the oldest waiting profile that is newer than another slot's, or than <see cref="None"/>.</summary>
    public int NextAfter(int other)
    {
        int next = None;
        for (int slot = 0; slot < _waiting.Length; slot++)
        {
            if (_waiting[slot] && (other == None || _serials[slot] - _serials[other] > 0)
                && (next == None || _serials[slot] - _serials[next] < 0))
            {
                next = slot;
            }
        }

        return next;
    }

    /// <summary>Slots are taken in turn, which spreads the wear. There must be a free one.</summary>
    /// <returns>Whether the frame is now safe.</returns>
    public bool Add(int serial, byte[] frame, int length)
    {
        int slot = _lastSlot;
        for (int tried = 0; tried < Slots && (tried == 0 || _waiting[slot] || _unread[slot]); tried++)
        {
            slot = (slot + 1) % Slots;
        }

        // After a failure the next profile tries another slot.
        _lastSlot = slot;
        _writer.Reset(0, _head.Length);
        _writer.Write(0, 8);
        _writer.Write(StoreLayout.Version, 8);
        _writer.Write(serial, 32);
        _writer.Write(length, 16);
        _writer.Write(_crc.Compute(_head, 1, _head.Length - Frame.CrcBytes), 16);
        int position = StoreLayout.SlotOffset(slot);
        if (!_storage.Write(position + _head.Length, frame, 0, length)
            || !_storage.Write(position + 1, _head, 1, StoreLayout.RecordBytes)
            || !WriteState(slot, StoreLayout.Waiting))
        {
            return false;
        }

        _serials[slot] = serial;
        _serialIsStored = true;
        _waiting[slot] = true;
        Used++;
        return true;
    }

    /// <returns>The frame's length; zero if it is not whole, and <see cref="None"/> if the storage failed.</returns>
    public int Read(int slot, byte[] frame)
    {
        int length = ReadHead(slot, out _);
        if (length <= 0)
        {
            return length;
        }

        if (!_storage.Read(StoreLayout.SlotOffset(slot) + _head.Length, frame, 0, length))
        {
            return None;
        }

        // The CRC leaves the marker out, and without it the ground would never find the frame.
        for (int i = 0; i < Frame.MarkerBytes; i++)
        {
            frame[i] = (byte)((Frame.Marker >> (24 - 8 * i)) & 0xFF);
        }

        return _crc.Compute(frame, Frame.MarkerBytes, length) == 0 ? length : 0;
    }

    /// <returns>Whether the slot is now free.</returns>
    public bool Free(int slot)
    {
        bool freed = WriteState(slot, 0);
        Used -= freed ? 1 : 0;
        _waiting[slot] = !freed;
        return freed;
    }

    private void Survey(int slot)
    {
        int length = ReadHead(slot, out _serials[slot]);
        _unread[slot] = length == None;
        _waiting[slot] = length > 0 && _head[0] == StoreLayout.Waiting;
        Used -= _unread[slot] || _waiting[slot] ? 0 : 1;
        if (length > 0 && (!_serialIsStored || _serials[slot] - _nextSerial >= 0))
        {
            _serialIsStored = true;
            _nextSerial = _serials[slot] + 1;
            _lastSlot = slot;
        }
    }

    private bool WriteState(int slot, int state)
    {
        _head[0] = (byte)state;
        return _storage.Write(StoreLayout.SlotOffset(slot), _head, 0, 1);
    }

    /// <returns>As <see cref="Read"/>, for the record before the frame.</returns>
    private int ReadHead(int slot, out int serial)
    {
        bool read = _storage.Read(StoreLayout.SlotOffset(slot), _head, 0, _head.Length);
        _reader.Reset(1, _head.Length);
        int version = _reader.Read(8);
        serial = _reader.Read(32);
        int length = _reader.Read(16);
        bool sound = version == StoreLayout.Version && _crc.Compute(_head, 1, _head.Length) == 0
            && length is >= Frame.OverheadBytes and <= Frame.LongestBytes;
        return !read ? None : sound ? length : 0;
    }
}
