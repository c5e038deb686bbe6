namespace Edge.Payload;

/// <summary>Why a board started. The numbers are those on the link.</summary>
public enum ResetCause
{
    /// <summary>The board cannot tell.</summary>
    Unknown = 0,

    /// <summary>Power came on.</summary>
    PowerOn = 1,

    /// <summary>A reset pin, a debugger or an operator.</summary>
    Requested = 2,

    /// <summary>The firmware hung.</summary>
    Watchdog = 3,

    /// <summary>The processor trapped, or the firmware stopped on an error.</summary>
    Fault = 4,

    /// <summary>An array index was out of range.</summary>
    BoundsCheck = 5,

    /// <summary>Memory was asked for after start-up, or there was too little.</summary>
    Allocation = 6,
}
