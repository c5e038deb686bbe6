using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Control;

namespace Edge.Payload.Store;

/// <summary>
/// Store and forward: each profile is stored if it can be, sent as soon as the downlink has room,
/// and kept for resending until it is acknowledged. Nothing here waits for the downlink.
/// </summary>
internal sealed class Outbox(StoreKeeper keeper, Telemetry telemetry, Parameters parameters)
{
    private int _streamed;
    private bool _mayHaveDue;

    public StoreKeeper Keeper => keeper;

    public int Slots => keeper.Store is { } store ? store.Index.Slots : 0;

    public int Used => keeper.Store is { } store ? store.Index.Slots - store.Index.Count(SlotState.Free) : 0;

    /// <summary>How many profiles the last <see cref="Resend"/> has sent so far.</summary>
    public int Resent { get; private set; }

    /// <summary>Whether the storage has let the last <see cref="Resend"/> read all that it looked for.</summary>
    public bool WasReadable { get; private set; }

    /// <summary>Seals the profile whose body is in the telemetry's frame, and posts it.</summary>
    /// <param name="apid">Full or compact. They share one sequence count, by which the ground names a stored profile.</param>
    /// <param name="slotsToLeave">For a profile that follows at once, and has the better claim to the last of them.</param>
    public void Post(Apid apid, int slotsToLeave)
    {
        FrameWriter frame = telemetry.Frame;
        if (keeper.Store is not { } store)
        {
            frame.Seal(apid, _streamed++);
            telemetry.SendOnlyCopy(frame.Length);
            return;
        }

        int serial = store.TakeSerial();
        int count = serial & Frame.SequenceMask;
        frame.Seal(apid, serial);

        // Events use the same frame, so they wait until the profile has gone.
        int dropped = MakeRoom(store);
        bool room = store.Index.Count(SlotState.Free) > (parameters[Parameter.DropOldest] == 1 ? 0 : slotsToLeave);
        int slot = room ? store.Add(serial, frame.Bytes, frame.Length) : SlotIndex.None;
        if (slot == SlotIndex.None)
        {
            telemetry.SendOnlyCopy(frame.Length);
            ReportNotStored(count, room || store.Index.Count(SlotState.Unread) > 0);
        }
        else if (telemetry.HasRoomToSpare)
        {
            SendStored(count, frame.Length, dropped);
            return;
        }
        else
        {
            store.Index.Set(slot, SlotState.Unsent);
            _mayHaveDue = true;
        }

        ReportDropped(dropped);
    }

    /// <summary>Makes profiles due, for <see cref="SendDue"/>.</summary>
    public void Resend(ProfileStore store, int key)
    {
        Resent = 0;
        WasReadable = store.Index.Count(SlotState.Unread) == 0;
        _mayHaveDue = true;
        for (int slot = 0; slot < store.Index.Slots; slot++)
        {
            bool wanted = key == CommandPacket.AllProfiles || store.Index.SequenceCount(slot) == key;
            if (wanted && store.Index.Is(slot, SlotState.Whole))
            {
                store.Index.Set(slot, SlotState.Asked);
            }
        }
    }

    /// <summary>Sends what has had to wait, as far as the downlink has room: reports first, then profiles, oldest first.</summary>
    /// <returns>Whether nothing waits any more.</returns>
    public bool SendDue()
    {
        for (int left = Slots; left >= 0 && keeper.Tell(); left--)
        {
            if (!_mayHaveDue || keeper.Store is not { } store)
            {
                return true;
            }

            if (!telemetry.HasRoomToSpare)
            {
                return false;
            }

            keeper.Refresh();
            int slot = store.Index.Oldest(SlotState.Due);
            if (slot == SlotIndex.None)
            {
                _mayHaveDue = false;
                return true;
            }

            SendSlot(store, slot);
        }

        return false;
    }

    public CommandStatus Acknowledge(int sequenceCount, int crc)
    {
        if (keeper.Store is not { } store)
        {
            return CommandStatus.NoStore;
        }

        bool readable = store.Index.Count(SlotState.Unread) == 0;
        for (int slot = 0; slot < store.Index.Slots; slot++)
        {
            bool matches = store.Index.Is(slot, SlotState.Whole) && store.Index.SequenceCount(slot) == sequenceCount;
            int length = matches ? Load(store, slot) : 0;
            readable &= length != StoredSlots.Unreadable;
            if (length > 0 && Frame.CrcOf(telemetry.Frame.Bytes, length) == crc)
            {
                return store.Free(slot) ? CommandStatus.Done : CommandStatus.StorageFault;
            }
        }

        return Missed(readable);
    }

    /// <summary>
    /// The ground takes "not found" to mean that a profile is gone, so it is not said of one that could not be read.
    /// </summary>
    public static CommandStatus Missed(bool readable) => readable ? CommandStatus.NotFound : CommandStatus.StorageFault;

    private void SendSlot(ProfileStore store, int slot)
    {
        bool asked = store.Index.Is(slot, SlotState.Asked);
        store.Index.Set(slot, SlotState.Waiting);
        int length = Load(store, slot);
        WasReadable &= length != StoredSlots.Unreadable;
        if (length > 0 && asked)
        {
            telemetry.Send(length);
            Resent++;
        }
        else if (length > 0)
        {
            SendStored(store.Index.SequenceCount(slot), length, SlotIndex.None);
        }
    }

    private void SendStored(int count, int length, int dropped)
    {
        int crc = Frame.CrcOf(telemetry.Frame.Bytes, length);
        telemetry.Send(length);
        ReportDropped(dropped);
        telemetry.SendEvent(EventCode.ProfileStored, count, crc);
    }

    private void ReportDropped(int count)
    {
        if (count != SlotIndex.None)
        {
            telemetry.Report(Housekeeping.ProfilesDropped, EventCode.ProfileDropped, count);
        }
    }

    private void ReportNotStored(int count, bool failed)
    {
        telemetry.Status.Count(Housekeeping.ProfilesNotStored);
        if (failed)
        {
            keeper.ReportFailure(count);
        }
        else
        {
            telemetry.SendEvent(EventCode.StoreFull, count, 0);
        }
    }

    /// <returns>The sequence count of the profile that was dropped, if one was.</returns>
    private int MakeRoom(ProfileStore store)
    {
        int oldest = parameters[Parameter.DropOldest] == 1 && store.Index.Count(SlotState.Free) == 0
            ? store.Index.Oldest(SlotState.Whole) : SlotIndex.None;
        return oldest != SlotIndex.None && store.Free(oldest) ? store.Index.SequenceCount(oldest) : SlotIndex.None;
    }

    private int Load(ProfileStore store, int slot)
    {
        int length = store.Read(slot, telemetry.Frame.Bytes);
        if (length == 0)
        {
            keeper.GiveUp(store, slot);
        }
        else if (length == StoredSlots.Unreadable)
        {
            keeper.ReportFailure(store.Index.SequenceCount(slot));
        }

        return length;
    }
}
