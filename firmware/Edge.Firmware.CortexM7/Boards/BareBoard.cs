using Edge.Payload;

namespace Edge.Firmware.CortexM7.Boards;

/// <summary>All that differs from one board to the next, bar its memory map. The UART runs at 115200 baud, 8N1.</summary>
internal abstract class BareBoard
{
    protected const uint Baud = 115200;

    /// <summary>The core's clock, once <see cref="Start"/> has set it.</summary>
    public abstract uint CoreHz { get; }

    /// <summary>Starts the hardware watchdog, for about 8 s, and then the clocks, the pins and the transmitter.</summary>
    public abstract void Start();

    /// <summary>Reads and clears the reset flags: <see cref="ResetCause.Unknown"/> where there are none.</summary>
    public abstract ResetCause TakeResetFlags();

    /// <summary>Turns on the receiver and its interrupt.</summary>
    public abstract void Listen();

    /// <summary>Handles the receiver's interrupt.</summary>
    public abstract void Receive(UartRing ring);

    /// <summary>Called when the main loop has made room in the ring.</summary>
    public virtual void ResumeReceiving()
    {
    }

    /// <summary>Waits until the transmitter can take a byte, and gives it one.</summary>
    public abstract void Transmit(byte value);

    public abstract void FeedWatchdog();

    public abstract void ShowStatus(bool heartbeat, bool trouble);
}
