using System;
using System.Threading;
using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.Esp32;

/// <summary>
/// Runs the payload on a serial line. A retrieval takes many seconds on the interpreter and the port's own buffer
/// overflows without a word, so a second thread keeps moving bytes from the port to a ring.
/// </summary>
public sealed class PayloadLoop
{
    /// <summary>Over 100 s of one occultation at 100 Hz. Only a board with PSRAM has the heap for it.</summary>
    public const int LargestRingBytes = 128 * 1024;

    private const int RingStepBytes = 4 * 1024;

    /// <summary>nanoCLR takes threads and call frames from the heap.</summary>
    private const int SpareHeapBytes = 8 * 1024;

    /// <summary>At 115200 baud, 230 bytes.</summary>
    private const int PollMs = 20;

    private const int TickMs = 1000;

    private readonly SerialLine _line;
    private readonly ReceiveRing _ring;
    private int _idleMs;
    private bool _stopping;
    private bool _readerEnded;

    /// <param name="line">Open already.</param>
    /// <param name="largestRingBytes">The ring is smaller if the heap is.</param>
    /// <param name="storage">For the store and the parameters. With none, profiles are only sent.</param>
    public PayloadLoop(SerialLine line, int largestRingBytes, Storage? storage = null)
    {
        _line = line;
        Payload = NewPayload(line, storage);
        _ring = new ReceiveRing(TakeHeap(largestRingBytes));
    }

    /// <summary>Not to be used while <see cref="Run"/> runs.</summary>
    public FlightPayload Payload { get; }

    /// <summary>If not, the payload is told of no time passing, and its downlink depends on its input alone.</summary>
    public bool KeepsTime { get; set; } = true;

    /// <summary>Economy mode with one channel: what fits a board without PSRAM.</summary>
    public static FlightPayload NewPayload(Downlink downlink, Storage? storage = null) =>
        new(new PayloadSettings { Channels = 1, LargestMode = RetrievalMode.Economy, Storage = storage }, downlink);

    /// <summary>Returns only after <see cref="Stop"/> or a failure of the line, once all that was read is dealt with.</summary>
    public void Run()
    {
        new Thread(Read) { Priority = ThreadPriority.Highest }.Start();
        while (!_readerEnded)
        {
            if (!_ring.DrainTo(Payload))
            {
                Idle();
            }
        }

        while (_ring.DrainTo(Payload))
        {
        }

        Payload.Flush();
    }

    /// <summary>Reads no more from the line.</summary>
    public void Stop() => _stopping = true;

    /// <summary>The core library cannot say how much heap is free, so this asks for less until it succeeds.</summary>
    private static byte[] TakeHeap(int largestBytes)
    {
        byte[] spare = new byte[SpareHeapBytes];
        for (int size = largestBytes; size > RingStepBytes; size -= RingStepBytes)
        {
            try
            {
                byte[] taken = new byte[size];

                // This use holds the spare until now.
                spare[0] = 0;
                return taken;
            }
            catch (OutOfMemoryException)
            {
            }
        }

        return new byte[RingStepBytes];
    }

    /// <summary>Only idle time counts: the payload would take the time spent on a backlog for silence of the receiver.</summary>
    private void Idle()
    {
        Thread.Sleep(PollMs);
        _idleMs = (_idleMs + PollMs) % TickMs;
        if (_idleMs == 0 && KeepsTime)
        {
            Payload.Tick(TickMs);
        }
    }

    private void Read()
    {
        try
        {
            while (!_stopping)
            {
                if (!_ring.FillFrom(_line))
                {
                    Thread.Sleep(PollMs);
                }
            }
        }
        finally
        {
            _readerEnded = true;
        }
    }
}
