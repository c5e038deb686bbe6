using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Control;

namespace Edge.Payload.Store;

/// <summary>
/// Store and forward: each profile is stored if it can be, sent at once, and kept for resending until it is acknowledged.
/// </summary>
internal sealed class Outbox(ProfileStore? store, Telemetry telemetry, Parameters parameters)
{
    private int _streamed;

    public int Slots => store is null ? 0 : store.Slots;

    public int Used => store is null ? 0 : store.Used;

    /// <summary>Seals the profile whose body is in the telemetry's frame, and posts it.</summary>
    public void Post()
    {
        FrameWriter frame = telemetry.Frame;
        if (store is null)
        {
            frame.Seal(Apid.Profile, _streamed++);
            telemetry.Send(frame.Length);
            return;
        }

        store.Survey();
        int serial = store.TakeSerial();
        frame.Seal(Apid.Profile, serial);

        // Events use the same frame, so they wait until the profile has gone.
        int dropped = MakeRoom(store);
        bool room = store.Used < store.Slots;
        bool stored = room && store.Add(serial, frame.Bytes, frame.Length);
        int crc = CrcOf(frame.Length);
        telemetry.Send(frame.Length);
        if (dropped != ProfileStore.None)
        {
            telemetry.Report(Housekeeping.ProfilesDropped, EventCode.ProfileDropped, dropped);
        }

        if (stored)
        {
            telemetry.SendEvent(EventCode.ProfileStored, serial & Frame.SequenceMask, crc);
        }
        else
        {
            telemetry.Status[Housekeeping.StorageFaults] += room ? 1 : 0;
            EventCode cause = room ? EventCode.StorageFault : EventCode.StoreFull;
            telemetry.Report(Housekeeping.ProfilesNotStored, cause, serial & Frame.SequenceMask);
        }
    }

    /// <summary>Oldest first. The command's value becomes the number sent.</summary>
    public CommandStatus Resend(CommandPacket command)
    {
        command.Value = 0;
        if (store is null)
        {
            return CommandStatus.NoStore;
        }

        bool all = command.Key == CommandPacket.AllProfiles;
        bool readable = store.Survey();
        int slot = store.NextAfter(ProfileStore.None);
        for (int left = store.Slots; slot != ProfileStore.None && left > 0; slot = store.NextAfter(slot), left--)
        {
            int length = all || store.SequenceCount(slot) == command.Key ? Load(store, slot) : 0;
            readable &= length != ProfileStore.None;
            if (length > 0)
            {
                telemetry.Send(length);
                command.Value++;
            }
        }

        return (all ? readable : command.Value > 0) ? CommandStatus.Done : Missed(readable);
    }

    public CommandStatus Acknowledge(int sequenceCount, int crc)
    {
        if (store is null)
        {
            return CommandStatus.NoStore;
        }

        bool readable = store.Survey();
        for (int slot = 0; slot < store.Slots; slot++)
        {
            int length = store.IsWaiting(slot) && store.SequenceCount(slot) == sequenceCount ? Load(store, slot) : 0;
            readable &= length != ProfileStore.None;
            if (length > 0 && CrcOf(length) == crc)
            {
                return store.Free(slot) ? CommandStatus.Done : CommandStatus.StorageFault;
            }
        }

        return Missed(readable);
    }

    /// <summary>
    /// The ground takes "not found" to mean that a profile is gone, so it is not said of one that could not be read.
    /// </summary>
    private static CommandStatus Missed(bool readable) => readable ? CommandStatus.NotFound : CommandStatus.StorageFault;

    private int CrcOf(int length) => Frame.CrcOf(telemetry.Frame.Bytes, length);

    /// <returns>The sequence count of the profile that was dropped, if one was.</returns>
    private int MakeRoom(ProfileStore full)
    {
        int oldest = full.Used == full.Slots && parameters[Parameter.DropOldest] == 1
            ? full.NextAfter(ProfileStore.None) : ProfileStore.None;
        return oldest != ProfileStore.None && full.Free(oldest) ? full.SequenceCount(oldest) : ProfileStore.None;
    }

    /// <summary>A frame that has decayed can never be acknowledged, so its slot is given up.</summary>
    private int Load(ProfileStore from, int slot)
    {
        int length = from.Read(slot, telemetry.Frame.Bytes);
        if (length == 0)
        {
            from.Free(slot);
        }

        if (length <= 0)
        {
            telemetry.Report(Housekeeping.StorageFaults, EventCode.StorageFault, from.SequenceCount(slot));
        }

        return length;
    }
}
