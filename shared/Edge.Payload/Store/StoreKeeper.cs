using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Payload.Control;

namespace Edge.Payload.Store;

/// <summary>
/// Opens the store, and tells the ground of all that is wrong with it. Damage is mended only after it has been told,
/// so that neither a stalled downlink nor a reset can hide it.
/// </summary>
internal sealed class StoreKeeper
{
    private const int NoProfile = -1;

    private readonly Storage? _storage;
    private readonly ProfileStore? _store;
    private readonly Telemetry _telemetry;
    private readonly Parameters _parameters;
    private bool _isOpen;

    /// <summary>A bit for each <see cref="StoreTrouble"/> of the whole store that has not been told yet.</summary>
    private int _untold;
    private bool _mayHaveUntoldSlots;

    public StoreKeeper(Storage? storage, Crc16 crc, Telemetry telemetry, Parameters parameters)
    {
        _telemetry = telemetry;
        _parameters = parameters;
        if (storage is not null && storage.Size >= Storage.BytesFor(0))
        {
            _storage = storage;
            _store = new ProfileStore(storage, crc, parameters);
            Check();
        }
    }

    /// <summary>Null while there is nowhere to keep profiles.</summary>
    public ProfileStore? Store => _isOpen && _store is { Index.Slots: > 0 } ? _store : null;

    /// <summary>Whether there has been a fault since the store was last checked or renewed.</summary>
    public bool HasFault { get; private set; }

    /// <summary>Opens the storage if it is not open, and reads all of it again.</summary>
    public CommandStatus Check()
    {
        if (_storage is null || _store is null)
        {
            return CommandStatus.NoStore;
        }

        HasFault = false;
        if (Open(_storage, _store))
        {
            NoteIf(_storage.HasLostBytes || _store.Header.Slots > _store.Index.Slots, StoreTrouble.Shortened);
            _telemetry.Status[Housekeeping.SlotsLost] += Scalar.Max(0, _store.Header.Marked - _store.Index.Slots);
            Survey(_store);
            NoteIf(_store.Index.Count(SlotState.Unread) > 0 || !_store.Header.WasRead, StoreTrouble.Unreadable);
        }

        return HasFault ? CommandStatus.StorageFault : CommandStatus.Done;
    }

    /// <summary>Starts an empty store with the parameters in force, once the storage has set aside what it can.</summary>
    public CommandStatus Renew()
    {
        if (_storage is null || _store is null)
        {
            return CommandStatus.NoStore;
        }

        if (!_storage.SetAside())
        {
            NoteIf(true, StoreTrouble.Unwritable);
            return CommandStatus.StorageFault;
        }

        HasFault = false;
        _untold = 0;
        if (Open(_storage, _store))
        {
            _store.Survey(_telemetry.Frame.Bytes);
            bool emptied = _parameters.SaveExtent(0, 0);
            for (int slot = 0; slot < _store.Index.Slots && emptied; slot++)
            {
                emptied = _store.Index.Is(slot, SlotState.Free) || _store.Free(slot);
            }

            NoteIf(!emptied || !_store.Settle(), StoreTrouble.Unwritable);
        }

        return HasFault ? CommandStatus.StorageFault : CommandStatus.Done;
    }

    /// <summary>Builds the index again after an upset, and tries what could not be read. It uses the telemetry's frame.</summary>
    public void Refresh()
    {
        if (!_isOpen || _store is null)
        {
            return;
        }

        if (!_store.Index.IsIntact)
        {
            _store.Forget();
            _telemetry.Report(Housekeeping.Upsets, EventCode.Upset, (int)GuardedTable.StoreIndex);
        }

        if (!_store.Header.WasRead)
        {
            _parameters.KeepIn(_store.Header);
        }

        if (_store.Index.Count(SlotState.Unread) > 0)
        {
            Survey(_store);
        }
    }

    /// <summary>Tells of damage, as far as the downlink has room, and mends what has been told.</summary>
    /// <returns>Whether all has been told.</returns>
    public bool Tell()
    {
        if (_store is null || (_untold == 0 && !_mayHaveUntoldSlots))
        {
            return true;
        }

        if (!_telemetry.HasRoomToSpare)
        {
            return false;
        }

        Refresh();
        int untold = _untold;
        _untold = 0;
        for (int trouble = 0; trouble <= (int)StoreTrouble.Unwritable; trouble++)
        {
            if ((untold & (1 << trouble)) != 0)
            {
                _telemetry.SendEvent(EventCode.StorageFault, NoProfile, trouble);
            }
        }

        if (_isOpen && untold != 0)
        {
            _store.Settle();
        }

        for (int slot = 0; slot < _store.Index.Slots; slot++)
        {
            if (_store.Index.Is(slot, SlotState.Untold) && !TellOf(_store, slot))
            {
                return false;
            }
        }

        _mayHaveUntoldSlots = false;
        return true;
    }

    /// <summary>For a profile that the storage has just failed to take or to give back.</summary>
    public void ReportFailure(int sequenceCount)
    {
        HasFault = true;
        _telemetry.Report(Housekeeping.StorageFaults, EventCode.StorageFault, sequenceCount);
    }

    /// <summary>A frame that has decayed can never be acknowledged, so its slot is given up.</summary>
    public void GiveUp(ProfileStore store, int slot)
    {
        store.Index.Set(slot, SlotState.Decayed);
        CountSlots(Housekeeping.SlotsLost, 1);
    }

    /// <summary>For a fault of the whole store.</summary>
    public void NoteIf(bool happened, StoreTrouble trouble)
    {
        HasFault |= happened;
        if (happened && (_untold & (1 << (int)trouble)) == 0)
        {
            _untold |= 1 << (int)trouble;
            _telemetry.Status.Count(Housekeeping.StorageFaults);
        }
    }

    private bool Open(Storage storage, ProfileStore store)
    {
        _isOpen = storage.Open();
        NoteIf(!_isOpen, StoreTrouble.Unusable);
        store.Forget();
        _parameters.KeepIn(_isOpen ? store.Header : null);
        return _isOpen;
    }

    private void Survey(ProfileStore store)
    {
        // Without the header's extent, slots cannot be judged.
        if (!store.Header.WasRead)
        {
            return;
        }

        const SlotState Lost = SlotState.Decayed | SlotState.Wiped;
        int lost = store.Index.Count(Lost);
        int recovered = store.Index.Count(SlotState.Recovered);
        int unread = store.Index.Count(SlotState.Unread);
        store.Survey(_telemetry.Frame.Bytes);
        CountSlots(Housekeeping.SlotsLost, store.Index.Count(Lost) - lost);
        CountSlots(Housekeeping.ProfilesRecovered, store.Index.Count(SlotState.Recovered) - recovered);
        if (unread == store.Index.Slots)
        {
            NoteIf(!store.Header.WasFound && store.SawFreeMark, StoreTrouble.ParametersLost);
            NoteIf(_untold == 0 && store.Index.Count(SlotState.Unread) == 0 && !store.Settle(), StoreTrouble.Unwritable);
        }
    }

    private void CountSlots(Housekeeping counter, int slots)
    {
        _telemetry.Status[counter] += slots;
        _telemetry.Status[Housekeeping.StorageFaults] += slots;
        HasFault |= slots > 0;
        _mayHaveUntoldSlots |= slots > 0;
    }

    private bool TellOf(ProfileStore store, int slot)
    {
        if (!_telemetry.HasRoomToSpare)
        {
            return false;
        }

        bool wiped = store.Index.Is(slot, SlotState.Wiped);
        StoreTrouble trouble = wiped ? StoreTrouble.SlotWiped
            : store.Index.Is(slot, SlotState.Recovered) ? StoreTrouble.Recovered : StoreTrouble.Profile;
        _telemetry.SendEvent(EventCode.StorageFault, wiped ? NoProfile : store.Index.SequenceCount(slot), (int)trouble);
        store.Mend(slot, _telemetry.Frame.Bytes);
        return true;
    }
}
