using Edge.Link.Framing;

namespace Edge.Link.Control;

/// <summary>The numbers are those on the link. Each says what the event's value is.</summary>
internal enum EventCode
{
    /// <summary>The cause of the reset; the detail is the board's, such as the address of a fault.</summary>
    Started = 0,

    /// <summary>The number of an occultation for which no channel was free.</summary>
    ChannelsBusy = 1,

    /// <summary>The number of an occultation whose end never came.</summary>
    TimedOut = 2,

    /// <summary>The sequence count of a profile that is now safe from a power cut; the detail is its CRC.</summary>
    ProfileStored = 3,

    /// <summary>The sequence count of a profile that was sent, but for which the store had no room.</summary>
    StoreFull = 4,

    /// <summary>The sequence count of a stored profile that gave way to a newer one.</summary>
    ProfileDropped = 5,

    /// <summary>The sequence count of the profile concerned, or -1; the detail is a <see cref="StoreTrouble"/>.</summary>
    StorageFault = 6,

    /// <summary>The <see cref="GuardedTable"/> that failed its checksum.</summary>
    Upset = 7,

    /// <summary>The largest error of refractivity in the built-in test, in parts per million.</summary>
    SelfTestFailed = 8,

    /// <summary>The orbit filter's new status.</summary>
    OrbitChanged = 9,

    /// <summary>The seconds by which the receiver's time has jumped.</summary>
    TimeJumped = 10,

    /// <summary>These four tell of a satellite whose occultation was missed: 256 times its system's letter, plus its number.</summary>
    RateTooLow = 11,
    NoEphemeris = 12,
    NoReference = 13,
    OrbitNotSettled = 14,

    /// <summary>How many frames the downlink had no room for; the detail is how many were profiles that no store holds.</summary>
    DownlinkStalled = 15,

    /// <summary>Zero for the receiver's port and one for the downlink's; the detail is how many seconds it was gone.</summary>
    PortReopened = 16,
}

/// <summary>The numbers are those on the link.</summary>
internal enum StoreTrouble
{
    /// <summary>The storage failed to take a profile, or to give it back whole.</summary>
    Profile = 0,

    /// <summary>A profile's state or record was damaged, and the profile is whole.</summary>
    Recovered = 1,

    /// <summary>A slot is so damaged that nothing says whether it held a profile.</summary>
    SlotWiped = 2,
    ParametersLost = 3,
    Shortened = 4,

    /// <summary>The payload runs without the store.</summary>
    Unusable = 5,
    Unreadable = 6,
    Unwritable = 7,
}

/// <summary>The numbers are those on the link.</summary>
internal enum GuardedTable
{
    Crc = 0,
    Parameters = 1,
    Climatology = 2,
    StoreIndex = 3,
    ReceiverCrc = 4,
    Gravity = 5,
}

/// <summary>Something that the ground should know of at once.</summary>
internal sealed class EventPacket
{
    public EventCode Code;
    public int Value;
    public int Detail;

    /// <summary>Whole seconds of GPS time, without a sign. Zero if it is not known, or the packet is of the first release.</summary>
    public int GpsTimeS;

    public void Write(BitWriter body)
    {
        body.Write((int)Code, 8);
        body.Write(Value, 32);
        body.Write(Detail, 32);
        body.Write(GpsTimeS, 32);
    }

    public bool Read(BitReader body)
    {
        Code = (EventCode)body.Read(8);
        Value = body.Read(32);
        Detail = body.Read(32);
        GpsTimeS = body.BytesLeft >= 4 ? body.Read(32) : 0;
        return !body.Overran;
    }
}
