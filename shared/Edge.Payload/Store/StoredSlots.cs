using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>
/// Reads and writes the bytes of slots. A slot is written only while it has the free mark, and the frame's marker replaces that
/// mark last. So a power cut leaves a slot free or whole, whatever becomes of the marker, and anything else is damage.
/// </summary>
internal sealed class StoredSlots(StoreBuffer buffer)
{
    public const int Unreadable = -1;

    private const int FrameOffset = 1 + StoreLayout.RecordBytes;
    private const int BodyOffset = FrameOffset + Frame.MarkerBytes;

    private int _state;
    private int _length;
    private int _marker;

    /// <summary>This and the next two are of the slot that was last judged.</summary>
    public bool HasRecord { get; private set; }

    /// <summary>The record's serial number; without a record, the sequence count of a whole frame.</summary>
    public int Serial { get; private set; }

    public bool HasFreeMark => WithinOneBit(_marker, StoreLayout.FreeMark);

    /// <param name="slot">The slot.</param>
    /// <param name="marked">It is known to have held a profile or the free mark. If not, it may be blank or of version 1.</param>
    /// <param name="passed">A later slot has been used, and so this one has too.</param>
    /// <param name="frame">Room to check the frame in.</param>
    public SlotState Judge(int slot, bool marked, bool passed, byte[] frame)
    {
        if (!ReadHead(slot))
        {
            return SlotState.Unread;
        }

        if (HasFreeMark)
        {
            return SlotState.Free;
        }

        if (!marked && !WithinOneBit(_state, StoreLayout.Waiting))
        {
            return passed && (_state | Serial | _length | _marker) == 0 ? SlotState.Wiped : SlotState.Free;
        }

        int length = ReadFrame(slot, frame);
        if (length <= 0)
        {
            return length == Unreadable ? SlotState.Unread
                : HasRecord ? SlotState.Decayed
                : marked ? SlotState.Wiped : SlotState.Free;
        }

        HasRecord &= length == _length && (Serial & Frame.SequenceMask) == Frame.SequenceCountOf(frame);
        Serial = HasRecord ? Serial : Frame.SequenceCountOf(frame);
        return HasRecord && _state == StoreLayout.Waiting ? SlotState.Waiting : SlotState.Recovered;
    }

    /// <summary>The frame has its own length and CRC, so it can be read without its record.</summary>
    /// <returns>Its length; zero if it is not whole, and <see cref="Unreadable"/> if the storage failed.</returns>
    public int ReadFrame(int slot, byte[] frame)
    {
        int position = StoreLayout.SlotOffset(slot) + FrameOffset;
        if (!buffer.Storage.Read(position, frame, 0, Frame.BodyOffset))
        {
            return Unreadable;
        }

        int length = Frame.LengthOf(frame);
        if (length is < Frame.OverheadBytes or > Frame.LongestBytes)
        {
            return 0;
        }

        if (!buffer.Storage.Read(position, frame, 0, length))
        {
            return Unreadable;
        }

        // The CRC leaves the marker out, and without it the ground would never find the frame.
        for (int i = 0; i < Frame.MarkerBytes; i++)
        {
            frame[i] = (byte)((Frame.Marker >> (24 - 8 * i)) & 0xFF);
        }

        return buffer.Crc.Compute(frame, Frame.MarkerBytes, length) == 0 ? length : 0;
    }

    public bool Fill(int slot, int serial, byte[] frame, int length) => Mark(slot)
        && buffer.Storage.Write(StoreLayout.SlotOffset(slot) + BodyOffset, frame, Frame.MarkerBytes, length - Frame.MarkerBytes)
        && Commit(slot, serial, length);

    /// <summary>Writes all that says that the slot's frame waits.</summary>
    public bool Commit(int slot, int serial, int length)
    {
        BitWriter writer = buffer.Begin();
        writer.Write(StoreLayout.Waiting, 8);
        writer.Write(StoreLayout.RecordVersion, 8);
        writer.Write(serial, 32);
        writer.Write(length, 16);
        writer.Write(buffer.CrcOf(1, FrameOffset - Frame.CrcBytes), 16);
        return buffer.Save(StoreLayout.SlotOffset(slot)) && WriteMarker(slot, Frame.Marker);
    }

    /// <summary>Gives a slot the free mark, unless it has it. The record stays, for its serial number.</summary>
    public bool Mark(int slot) => (ReadHead(slot) && HasFreeMark) || WriteMarker(slot, StoreLayout.FreeMark);

    /// <summary>Marks a slot, and clears its state too, which is all that a program of version 1 looks at.</summary>
    public bool Free(int slot)
    {
        if (!Mark(slot))
        {
            return false;
        }

        buffer.Begin().Write(0, 8);
        buffer.Save(StoreLayout.SlotOffset(slot));
        return true;
    }

    private static bool WithinOneBit(int value, int other) => ((value ^ other) & ((value ^ other) - 1)) == 0;

    private bool WriteMarker(int slot, int marker)
    {
        buffer.Begin().Write(marker, 32);
        return buffer.Save(StoreLayout.SlotOffset(slot) + FrameOffset);
    }

    private bool ReadHead(int slot)
    {
        bool read = buffer.Load(StoreLayout.SlotOffset(slot), BodyOffset);
        BitReader reader = buffer.Reader;
        _state = reader.Read(8);
        int version = reader.Read(8);
        Serial = reader.Read(32);
        _length = reader.Read(16);
        reader.Read(16);
        _marker = reader.Read(32);
        HasRecord = version == StoreLayout.RecordVersion && buffer.CrcOf(1, FrameOffset) == 0
            && _length is >= Frame.OverheadBytes and <= Frame.LongestBytes;
        return read;
    }
}
