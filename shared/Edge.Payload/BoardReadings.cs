using Edge.Link.Control;

namespace Edge.Payload;

/// <summary>What only the board can measure. Its firmware keeps these fresh, and housekeeping carries them down.</summary>
public sealed class BoardReadings
{
    /// <summary>The value of a reading for which the board has no sensor.</summary>
    public const int Unknown = HousekeepingPacket.Unknown;

    /// <summary>All the memory that the firmware has in use.</summary>
    public int MemoryBytes { get; set; } = Unknown;

    /// <summary>Of the board or its processor, in thousandths of a degree Celsius.</summary>
    public int TemperatureMilliC { get; set; } = Unknown;

    /// <summary>The supply's voltage, in millivolts.</summary>
    public int SupplyMilliV { get; set; } = Unknown;

    /// <summary>The supply's current, in milliamperes.</summary>
    public int SupplyMilliA { get; set; } = Unknown;

    /// <summary>Bytes that the receiver's port has lost since the reset.</summary>
    public int BytesOverrun { get; set; }
}
