using Edge.Firmware.CortexM7.Ports;
using Edge.Firmware.CortexM7.Store;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Boards;

/// <summary>All that differs from one board to the next, bar its memory map.</summary>
internal abstract class BareBoard(Uart link, Uart receiver, FlashDevice storeFlash)
{
    public readonly Uart Link = link;
    public readonly Uart Receiver = receiver;
    public readonly FlashDevice StoreFlash = storeFlash;

    /// <summary>The core's clock, once <see cref="Start"/> has set it.</summary>
    public abstract uint CoreHz { get; }

    /// <summary>Starts the hardware watchdog, for about 8 s, and then the clocks and the pins.</summary>
    public abstract void Start();

    /// <summary>Reads and clears the reset flags: <see cref="ResetCause.Unknown"/> where there are none.</summary>
    public abstract ResetCause TakeResetFlags();

    public abstract void FeedWatchdog();

    public abstract void ShowStatus(bool heartbeat, bool trouble);
}
