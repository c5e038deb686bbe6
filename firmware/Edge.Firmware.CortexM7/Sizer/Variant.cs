using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Sizer;

/// <summary>The memory that one choice of channels, mode, stored profiles and receiver's port calls for.</summary>
/// <remarks>With a <see cref="ReceiverBaud"/> of zero there is no such port, and the payload does not find occultations.</remarks>
internal sealed record Variant(int Channels, RetrievalMode LargestMode, int Profiles, int ReceiverBaud)
{
    private const int KiB = 1024;
    private const int LinkBaud = 115200;

    /// <summary>With a start and a stop bit.</summary>
    private const double BitsPerByte = 10;

    /// <summary>400 MHz at two cycles an instruction.</summary>
    private const double InstructionsPerS = 200e6;
    private const int LongestFrameBytes = 1024;

    /// <summary>The main loop's batch, its few objects and the arenas' headers.</summary>
    private const int ShellBytes = KiB;

    /// <summary>No array of the payload is larger, nor any of its navigation than the next.</summary>
    private const int LargestArrayBytes = 49 * KiB;
    private const int LargestNavigationArrayBytes = 15 * KiB;

    public int StoreBytes => Storage.BytesFor(Profiles);

    public int LinkRingBytes => RingBytes(LinkBaud);

    public int ReceiverRingBytes => FindsOccultations ? RingBytes(ReceiverBaud) : 0;

    /// <summary>A profile from every channel at once, even if the store has no room for them.</summary>
    public int DownlinkBytes => Downlink.IdleRoomBytes + Channels * LongestFrameBytes;

    private bool FindsOccultations => ReceiverBaud != 0;

    /// <summary>
    /// The budget for an occultation, which the tests hold the firmware to. With navigation, only for its retrieval.
    /// </summary>
    private double MostInstructions => LargestMode != RetrievalMode.Wave ? 25e6 : FindsOccultations ? 50e6 : 120e6;

    /// <summary>The store's image has a flag for each block of 26 bytes.</summary>
    public int MeasureHeapBytes() =>
        MeasurePayloadBytes(FindsOccultations) + ReceiverRingBytes + LinkRingBytes + DownlinkBytes + StoreBytes * 27 / 26 + ShellBytes;

    /// <summary>
    /// What may go unused in a heap of three arenas. An array is refused only if each has less room than it needs, so twice its size
    /// is enough. The large arrays come before the navigation's, which fill the gaps that they leave.
    /// </summary>
    public int MeasureGapBytes() => Math.Max(
        2 * LargestNavigationArrayBytes,
            2 * LargestArrayBytes - (MeasurePayloadBytes(FindsOccultations) - MeasurePayloadBytes(false)));

    /// <summary>
    /// What a saturated line brings while the payload is not listening, which is longest when every channel is retrieved in a row.
    /// One frame more covers the batch that was waiting and the steps between.
    /// </summary>
    private int RingBytes(int baud) => LongestFrameBytes + (int)(baud / BitsPerByte * Channels * MostInstructions / InstructionsPerS);

    /// <summary>
    /// A payload takes all its memory when it is made, so making one here measures it. That is an upper bound:
    /// arrays are as long as on the board, and no header or reference is smaller.
    /// </summary>
    private int MeasurePayloadBytes(bool findsOccultations)
    {
        PayloadSettings settings = new()
        {
            Channels = Channels,
            LargestMode = LargestMode,
            FindsOccultations = findsOccultations,
            Storage = new BlankStorage(StoreBytes),
        };
        Silence downlink = new();

        // The first also pays for what .NET sets up once.
        GC.KeepAlive(new FlightPayload(settings, downlink));
        long before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(new FlightPayload(settings, downlink));
        return (int)(GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private sealed class Silence : Downlink
    {
        public override void Send(byte[] frame, int length)
        {
        }
    }

    private sealed class BlankStorage(int size) : Storage
    {
        public override int Size => size;

        public override bool Read(int position, byte[] bytes, int offset, int count)
        {
            Array.Clear(bytes, offset, count);
            return true;
        }

        public override bool Write(int position, byte[] bytes, int offset, int count) => true;
    }
}
