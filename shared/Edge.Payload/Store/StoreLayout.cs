using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>Where things lie in <see cref="Storage"/>: two copies of the parameters, then slots of one frame each.</summary>
internal static class StoreLayout
{
    public const int Version = 1;

    /// <summary>Version, generation, count, up to 30 values of 32 bits, and a CRC in the last two bytes.</summary>
    public const int ParameterBytes = 128;

    /// <summary>
    /// A state byte, then the record: version, serial number (32 bits), frame length, CRC of those; then the frame.
    /// </summary>
    public const int RecordBytes = 9;
    public const int SlotBytes = 1 + RecordBytes + Frame.LongestBytes;

    /// <summary>The state of a slot that waits to be acknowledged. Any other value is a free slot.</summary>
    public const int Waiting = 0xA5;

    public const int MostSlots = 8192;

    public static int SlotOffset(int slot) => 2 * ParameterBytes + slot * SlotBytes;
}
