using Edge.Link.Framing;

namespace Edge.Link.Control;

/// <summary>
/// The items of housekeeping, 32 bits each, in the order of the link, so new ones go last.
/// Counters start at zero after a reset, and wrap.
/// </summary>
internal enum Housekeeping
{
    UptimeS,
    MemoryBytes,
    TemperatureMilliC,
    SupplyMilliV,
    SupplyMilliA,

    /// <summary>One while the last built-in test has passed, every table is whole, and the store has no fault.</summary>
    Healthy,
    Channels,
    ChannelsBusy,
    StoreSlots,
    StoreSlotsUsed,

    /// <summary>Bytes that the board's port lost before the payload saw them.</summary>
    BytesOverrun,
    BytesSkipped,
    FramesSound,
    FramesDamaged,
    FramesOfOtherVersion,
    FramesOfUnknownKind,
    FramesMalformed,

    /// <summary>For an occultation that is not open.</summary>
    FramesOrphaned,

    /// <summary>Repeated, late, or with an orbit that cannot be.</summary>
    FramesOutOfPlace,

    OccultationsStarted,
    OccultationsRefused,
    OccultationsTimedOut,

    /// <summary>Opened, and left with no sample.</summary>
    OccultationsEmpty,
    ProfilesGood,
    ProfilesDegraded,
    RejectedUnsupportedSignal,
    RejectedImpossibleOrbit,
    RejectedTooLittleCoverage,
    RejectedNoSecondCarrier,
    RejectedUnphysical,

    ProfilesNotStored,
    ProfilesDropped,
    StorageFaults,
    CommandsDone,
    CommandsRefused,
    Upsets,

    /// <summary>The maker's protocol that was last heard, or zero.</summary>
    ReceiverProtocol,
    MessagesSound,
    MessagesDamaged,

    /// <summary>Sound, but of a kind that is not used.</summary>
    MessagesUnused,
    Epochs,

    /// <summary>Of other systems than GPS and Galileo.</summary>
    ObservationsUnused,
    Ephemerides,
    EphemeridesRefused,
    SatellitesInView,
    OrbitStatus,
    OrbitVelocitySigmaMicroMPerS,
    OrbitRestarts,
    TimeJumps,
    MissedForRate,
    MissedForEphemeris,
    MissedForReference,
    MissedForOrbit,

    /// <summary>Whole seconds, without a sign; zero until it is known.</summary>
    GpsTimeS,

    /// <summary>Found damaged beyond recovery. Each held one profile at most.</summary>
    SlotsLost,
    ProfilesRecovered,

    /// <summary>For which the downlink had no room. Stored profiles are not among them, as they are sent later.</summary>
    FramesUnsent,

    /// <summary>Neither sent nor stored.</summary>
    ProfilesUnsent,
    PortsReopened,
}

/// <summary>The payload's state and counters.</summary>
internal sealed class HousekeepingPacket
{
    public const int Items = (int)Housekeeping.PortsReopened + 1;

    /// <summary>The first release sent no more than these. An item that a packet lacks reads as zero.</summary>
    public const int FewestItems = (int)Housekeeping.Upsets + 1;

    /// <summary>Of a reading for which the board has no sensor.</summary>
    public const int Unknown = int.MinValue;

    private readonly int[] _values = new int[Items];

    public int this[Housekeeping item]
    {
        get => _values[(int)item];
        set => _values[(int)item] = value;
    }

    public void Count(Housekeeping item) => _values[(int)item]++;

    public void Write(BitWriter body)
    {
        foreach (int value in _values)
        {
            body.Write(value, 32);
        }
    }

    public bool Read(BitReader body)
    {
        for (int item = 0; item < Items; item++)
        {
            _values[item] = item < FewestItems || body.BytesLeft >= 4 ? body.Read(32) : 0;
        }

        return !body.Overran;
    }
}
