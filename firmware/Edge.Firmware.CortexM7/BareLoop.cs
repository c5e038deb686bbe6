using Edge.Firmware.CortexM7.Boards;
using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Ports;
using Edge.Firmware.CortexM7.Store;
using Edge.Payload;
using Internal.Runtime;

namespace Edge.Firmware.CortexM7;

/// <summary>
/// The shell around the payload: it passes on bytes and time, saves the store, and sleeps when none of these is due.
/// </summary>
internal sealed unsafe class BareLoop(BareBoard board)
{
    public readonly PayloadPorts Ports = new(board);

    private const int TickMs = 20;
    private const int SecondMs = 1000;

    private readonly Watchdog _watchdog = new(board);
    private readonly FlashStorage _storage = new(board.StoreFlash, Image.Get()->StoreBytes);

    /// <summary>It wraps, so only its differences count.</summary>
    private volatile int _nowMs;
    private bool _heartbeat;

    /// <summary>Never returns.</summary>
    public void Run()
    {
        FlightPayload payload = Start();
        int lastSecondMs = _nowMs;
        int lastPassMs = lastSecondMs;
        while (true)
        {
            int nowMs = _nowMs;
            _watchdog.Feed();
            Ports.PassBytes(payload, nowMs - lastPassMs);
            if (nowMs - lastSecondMs >= SecondMs)
            {
                PassTime(payload, nowMs - lastSecondMs);
                lastSecondMs = nowMs;
            }

            SaveAndSend(payload, nowMs - lastPassMs);
            lastPassMs = nowMs;

            // An interrupt between the test and the sleep is seen one tick late at worst.
            while (_nowMs == nowMs && !Ports.HasBatch && !_storage.HasWordsToWrite)
            {
                Processor.Sleep();
            }
        }
    }

    public void OnTick(uint interruptedAddress)
    {
        _nowMs += TickMs;
        _watchdog.Advance(TickMs, interruptedAddress);
    }

    private FlightPayload Start()
    {
        ResetCause cause = ResetRecord.Take(board.TakeResetFlags(), out uint address);
        board.Start();
        Processor.StartTick(board.CoreHz / (SecondMs / TickMs));
        Ports.Start();

        Image* image = Image.Get();
        PayloadSettings settings = new()
        {
            Channels = image->Channels,
            LargestMode = image->LargestMode,
            FindsOccultations = image->ReceiverBaud != 0,
            Storage = _storage,
        };
        FlightPayload payload = new(settings, Ports.Downlink);
        Heap.Shut();

        payload.Readings.MemoryBytes = image->MeasureMemoryBytes();
        payload.ReportStart(cause, (int)address);
        return payload;
    }

    private void PassTime(FlightPayload payload, int elapsedMs)
    {
        payload.Readings.MemoryBytes = Image.Get()->MeasureMemoryBytes();
        payload.Tick(elapsedMs);
        _heartbeat = !_heartbeat;
        board.ShowStatus(_heartbeat, !payload.IsHealthy || payload.HasStorageFault || Ports.Overruns != 0);
    }

    private void SaveAndSend(FlightPayload payload, int elapsedMs)
    {
        bool hadFailed = _storage.HasFailed;
        _storage.Work(elapsedMs);
        if (_storage.HasFailed && !hadFailed)
        {
            payload.ReportStoreUnwritable();
        }

        payload.SendWaiting();
        if (_storage.IsSettled)
        {
            Ports.Downlink.Release();
        }

        board.Link.Prompt();
    }
}
