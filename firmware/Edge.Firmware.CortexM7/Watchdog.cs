using Edge.Firmware.CortexM7.Boards;
using Edge.Payload;

namespace Edge.Firmware.CortexM7;

/// <summary>
/// Resets a firmware that has stopped making progress. The tick does so first, since it can tell where the firmware hung.
/// The board's own watchdog follows, should interrupts have stopped too.
/// </summary>
internal sealed class Watchdog(BareBoard board)
{
    private const int LongestHungerMs = 4000;

    private volatile int _hungerMs;

    public void Feed()
    {
        _hungerMs = 0;
        board.FeedWatchdog();
    }

    /// <summary>For the tick's interrupt.</summary>
    public void Advance(int elapsedMs, uint interruptedAddress)
    {
        _hungerMs += elapsedMs;
        if (_hungerMs >= LongestHungerMs)
        {
            ResetRecord.RecordAndReset(ResetCause.Watchdog, interruptedAddress);
        }
    }
}
