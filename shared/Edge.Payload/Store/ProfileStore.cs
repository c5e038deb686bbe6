using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Payload.Control;

namespace Edge.Payload.Store;

/// <summary>Keeps profile frames until they are acknowledged, and keeps the index and the header's extent true to the slots.</summary>
internal sealed class ProfileStore
{
    public readonly SlotIndex Index;
    public readonly StoreHeader Header;

    /// <summary>Slots are marked a few ahead of their first use, so that a large store starts at once.</summary>
    private const int MarkedAtOnce = 16;

    private readonly StoredSlots _slots;
    private readonly Parameters _parameters;
    private bool _serialIsStored;

    /// <summary>One past the last slot that was found with a record or a profile.</summary>
    private int _reach;

    public ProfileStore(Storage storage, Crc16 crc, Parameters parameters)
    {
        int slots = Scalar.Clamp((storage.Size - StoreLayout.SlotOffset(0)) / StoreLayout.SlotBytes, 0, StoreLayout.MostSlots);
        Index = new SlotIndex(slots);
        StoreBuffer buffer = new(storage, crc);
        Header = new StoreHeader(buffer);
        _slots = new StoredSlots(buffer);
        _parameters = parameters;
    }

    /// <summary>Whether a survey has seen a free mark. None is written before the header is, so the storage was not blank.</summary>
    public bool SawFreeMark { get; private set; }

    public void Forget()
    {
        Index.Forget();
        SawFreeMark = false;
        _serialIsStored = false;
        _reach = 0;
    }

    /// <summary>Judges the slots that are still unread: all at first, and later those for which that failed.</summary>
    /// <param name="frame">Room to check frames in.</param>
    public void Survey(byte[] frame)
    {
        int marked = Header.Marked;
        for (int slot = Index.Slots - 1; slot >= 0; slot--)
        {
            if (Index.Is(slot, SlotState.Unread))
            {
                SlotState state = _slots.Judge(slot, slot < marked || slot == Header.Slots - 1, slot < _reach, frame);
                Index.Set(slot, state, _slots.Serial);
                SawFreeMark |= _slots.HasFreeMark;

                // If the header is lost, the marks themselves show how far they reached. The last slot's says nothing of that.
                bool showsExtent = !Header.WasFound && _slots.HasFreeMark && (slot < Index.Slots - 1 || slot < MarkedAtOnce);
                marked = showsExtent ? slot : marked;
                if (_slots.HasRecord)
                {
                    FollowOn(slot);
                }
            }
        }

        // A lost record leaves only the sequence count, so its serial number is the nearest that ends in it.
        for (int slot = 0; slot < Index.Slots; slot++)
        {
            if (Index.Is(slot, SlotState.Recovered) && Index.Serial(slot) == Index.SequenceCount(slot))
            {
                int ahead = ((Index.Serial(slot) - Index.NextSerial) << 18) >> 18;
                Index.Set(slot, SlotState.Recovered, Index.NextSerial + ahead);
                FollowOn(slot);
            }
        }
    }

    /// <summary>
    /// Brings blank storage, a store of version 1 or one that has grown up to date. Each step leaves a store that reads
    /// the same, so a power cut only puts the rest off.
    /// </summary>
    /// <returns>False if the storage failed.</returns>
    public bool Settle() => MarkUpTo(Scalar.Max(_reach, MarkedAtOnce));

    /// <summary>Serial numbers go on from the newest that the storage held, acknowledged or not.</summary>
    public int TakeSerial()
    {
        Index.MoveOn(Index.NextSerial + 1, Index.LastSlot);
        return Index.NextSerial - 1;
    }

    /// <summary>Slots are taken in turn, which spreads the wear. There must be a free one.</summary>
    /// <returns>The slot in which the frame is now safe, or <see cref="SlotIndex.None"/>.</returns>
    public int Add(int serial, byte[] frame, int length)
    {
        int slot = Index.LastSlot;
        for (int tried = 0; tried < Index.Slots && (tried == 0 || !Index.Is(slot, SlotState.Free)); tried++)
        {
            slot = (slot + 1) % Index.Slots;
        }

        // After a failure the next profile tries another slot.
        Index.MoveOn(Index.NextSerial, slot);
        if ((slot >= Header.Marked && !MarkUpTo(slot + MarkedAtOnce)) || !_slots.Fill(slot, serial, frame, length))
        {
            return SlotIndex.None;
        }

        Index.Set(slot, SlotState.Waiting, serial);
        _serialIsStored = true;
        return slot;
    }

    /// <inheritdoc cref="StoredSlots.ReadFrame"/>
    public int Read(int slot, byte[] frame) => _slots.ReadFrame(slot, frame);

    /// <returns>Whether the slot is now free.</returns>
    public bool Free(int slot)
    {
        bool freed = _slots.Free(slot);
        if (freed)
        {
            Index.Set(slot, SlotState.Free);
        }

        return freed;
    }

    /// <summary>Makes a damaged slot waiting or free. If the storage fails, the next survey finds the damage again.</summary>
    public void Mend(int slot, byte[] frame)
    {
        if (!Index.Is(slot, SlotState.Recovered))
        {
            _slots.Free(slot);
            Index.Set(slot, SlotState.Free);
            return;
        }

        int length = Read(slot, frame);
        if (length > 0)
        {
            _slots.Commit(slot, Index.Serial(slot), length);
        }

        Index.Set(slot, SlotState.Waiting);
    }

    private void FollowOn(int slot)
    {
        _reach = Scalar.Max(_reach, slot + 1);
        if (!_serialIsStored || Index.Serial(slot) - Index.NextSerial >= 0)
        {
            _serialIsStored = true;
            Index.MoveOn(Index.Serial(slot) + 1, slot);
        }
    }

    private bool MarkUpTo(int end)
    {
        if (!Header.IsSettled && !_parameters.SaveExtent(Header.Slots, Header.Marked))
        {
            return false;
        }

        end = Scalar.Min(Scalar.Max(end, Header.Marked), Index.Slots);
        for (int slot = Header.Marked; slot < Index.Slots; slot++)
        {
            if ((slot < end || slot == Index.Slots - 1) && Index.Is(slot, SlotState.Free) && !_slots.Mark(slot))
            {
                return false;
            }
        }

        return (Header.Slots == Index.Slots && Header.Marked == end) || _parameters.SaveExtent(Index.Slots, end);
    }
}
