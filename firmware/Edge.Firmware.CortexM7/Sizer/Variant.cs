using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Sizer;

/// <summary>The memory that one choice of channels, mode and stored profiles calls for.</summary>
internal sealed record Variant(int Channels, RetrievalMode LargestMode, int Profiles)
{
    /// <summary>115200 baud, with a start and a stop bit.</summary>
    private const double LineBytesPerS = 11520;

    /// <summary>400 MHz at two cycles an instruction.</summary>
    private const double InstructionsPerS = 200e6;
    private const int LongestFrameBytes = 1024;

    /// <summary>The main loop's batch and its few objects.</summary>
    private const int ShellBytes = 512;

    public int StoreBytes => Storage.BytesFor(Profiles);

    /// <summary>
    /// What a saturated line brings while the payload is not listening: every channel is retrieved and sent in a row,
    /// or the whole store is sent again. One frame more covers events, answers and the batch that was waiting.
    /// </summary>
    public int RingBytes => LongestFrameBytes + Math.Max(
        Channels * ((int)(LineBytesPerS * MostInstructions / InstructionsPerS) + LongestFrameBytes), Profiles * LongestFrameBytes);

    /// <summary>The budget for an occultation, which the tests hold the firmware to.</summary>
    private double MostInstructions => LargestMode is RetrievalMode.Geometric or RetrievalMode.Economy ? 25e6 : 120e6;

    /// <summary>
    /// A payload takes all its memory when it is made, so making one here measures it. That is an upper bound:
    /// arrays are as long as on the board, and no header or reference is smaller.
    /// </summary>
    public int MeasureHeapBytes()
    {
        PayloadSettings settings = new() { Channels = Channels, LargestMode = LargestMode, Storage = new BlankStorage(StoreBytes) };
        Silence downlink = new();

        // The first also pays for what .NET sets up once.
        GC.KeepAlive(new FlightPayload(settings, downlink));
        long before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(new FlightPayload(settings, downlink));
        return (int)(GC.GetAllocatedBytesForCurrentThread() - before) + RingBytes + ShellBytes;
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
