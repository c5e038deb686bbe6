using System;

namespace Edge.Payload.Store;

/// <summary>What is known of a slot. Each is a bit of its own, so that several can be asked for at once.</summary>
[Flags]
internal enum SlotState
{
    /// <summary>The storage has not let it be read yet. It may hold a profile, so it is not written.</summary>
    Unread = 1,
    Free = 2,
    Waiting = 4,

    /// <summary>Waiting, and the downlink has had no room for it yet.</summary>
    Unsent = 8,

    /// <summary>Waiting, and the ground has asked for it again.</summary>
    Asked = 16,

    /// <summary>The frame is whole, but the state or record is not. It is mended once the ground has been told.</summary>
    Recovered = 32,

    /// <summary>The record tells of a frame that is not whole. It is freed once the ground has been told.</summary>
    Decayed = 64,

    /// <summary>As decayed, but nothing says what the slot held, if anything.</summary>
    Wiped = 128,

    Due = Unsent | Asked,
    Whole = Waiting | Due | Recovered,
    Untold = Recovered | Decayed | Wiped,
}
