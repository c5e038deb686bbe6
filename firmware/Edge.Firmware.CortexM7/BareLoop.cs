using Edge.Firmware.CortexM7.Boards;
using Edge.Firmware.CortexM7.Core;
using Edge.Payload;
using Internal.Runtime;

namespace Edge.Firmware.CortexM7;

/// <summary>The shell around the payload: it passes on bytes and time, and sleeps when there are neither.</summary>
internal sealed unsafe class BareLoop
{
    private const int TickMs = 20;
    private const int SecondMs = 1000;

    /// <summary>Bytes wait for this many, or for the next tick: one by one, they would cost more than the retrieval.</summary>
    private const int BatchBytes = 256;

    private readonly BareBoard _board;
    private readonly Watchdog _watchdog;
    private readonly UartRing _ring = new(Image.Get()->RingBytes);
    private readonly byte[] _batch = new byte[BatchBytes];

    /// <summary>It wraps, so only its differences count.</summary>
    private volatile int _nowMs;
    private bool _heartbeat;

    public BareLoop(BareBoard board)
    {
        _board = board;
        _watchdog = new Watchdog(board);
    }

    /// <summary>Never returns.</summary>
    public void Run()
    {
        FlightPayload payload = Start();
        int lastSecondMs = _nowMs;
        while (true)
        {
            int nowMs = _nowMs;
            _watchdog.Feed();
            PassBytes(payload);
            if (nowMs - lastSecondMs >= SecondMs)
            {
                PassTime(payload, nowMs - lastSecondMs);
                lastSecondMs = nowMs;
            }

            // An interrupt between the test and the sleep is seen one tick late at worst.
            while (_nowMs == nowMs && _ring.Count < BatchBytes)
            {
                Processor.Sleep();
            }
        }
    }

    public void OnReceive() => _board.Receive(_ring);

    public void OnTick(uint interruptedAddress)
    {
        _nowMs += TickMs;
        _watchdog.Advance(TickMs, interruptedAddress);
    }

    private FlightPayload Start()
    {
        ResetCause cause = ResetRecord.Take(_board.TakeResetFlags(), out uint address);
        _board.Start();
        _board.Listen();
        Processor.StartTick(_board.CoreHz / (SecondMs / TickMs));

        Image* image = Image.Get();
        PayloadSettings settings = new()
        {
            Channels = image->Channels,
            LargestMode = image->LargestMode,
            Storage = new RetainedStorage(),
        };
        FlightPayload payload = new(settings, new UartDownlink(_board, _watchdog));
        Heap.Shut();

        payload.Readings.MemoryBytes = image->MeasureMemoryBytes();
        payload.ReportStart(cause, (int)address);
        return payload;
    }

    private void PassBytes(FlightPayload payload)
    {
        int count = _ring.Take(_batch);
        if (count > 0)
        {
            _board.ResumeReceiving();
            payload.Readings.BytesOverrun = _ring.Overruns;
            payload.Receive(_batch, 0, count);
        }
    }

    private void PassTime(FlightPayload payload, int elapsedMs)
    {
        payload.Readings.MemoryBytes = Image.Get()->MeasureMemoryBytes();
        payload.Tick(elapsedMs);
        _heartbeat = !_heartbeat;
        _board.ShowStatus(_heartbeat, !payload.IsHealthy || _ring.Overruns != 0);
    }
}
