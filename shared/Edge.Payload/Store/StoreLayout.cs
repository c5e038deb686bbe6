using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>
/// Where things lie in <see cref="Storage"/>: two copies of the header, then slots of one frame each. Version 2 moves nothing.
/// It adds the header's extent and the free mark, by which damage is told from a power cut and from blank storage.
/// </summary>
internal static class StoreLayout
{
    public const int Version = 2;

    /// <summary>The first byte of a header and of a record, in both versions.</summary>
    public const int RecordVersion = 1;

    /// <summary>Record version, generation, count, up to 29 parameters of 32 bits, zeros, the extent, and a CRC.</summary>
    public const int ParameterBytes = 128;

    /// <summary>The store's version (8 bits), its slots and how many are marked (16 each). Version 1 has zeros here.</summary>
    public const int ExtentOffset = 121;

    /// <summary>
    /// A state byte, then the record: version, serial number (32 bits), frame length, CRC of those; then the frame.
    /// </summary>
    public const int RecordBytes = 9;
    public const int SlotBytes = 1 + RecordBytes + Frame.LongestBytes;

    /// <summary>The state of a slot that waits to be acknowledged.</summary>
    public const int Waiting = 0xA5;

    /// <summary>"FREE", which a free slot has in place of its frame's marker.</summary>
    public const int FreeMark = 0x46524545;

    public const int MostSlots = 8192;

    public static int SlotOffset(int slot) => 2 * ParameterBytes + slot * SlotBytes;
}
