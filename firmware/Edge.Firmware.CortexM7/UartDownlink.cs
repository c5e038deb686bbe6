using Edge.Firmware.CortexM7.Boards;
using Edge.Payload;

namespace Edge.Firmware.CortexM7;

/// <summary>Sends each frame as fast as the UART takes it. The receiver's interrupt goes on filling the ring meanwhile.</summary>
internal sealed class UartDownlink(BareBoard board, Watchdog watchdog) : Downlink
{
    public override void Send(byte[] frame, int length)
    {
        for (int index = 0; index < length; index++)
        {
            board.Transmit(frame[index]);
        }

        // Sending a large store again takes longer than the watchdog waits.
        watchdog.Feed();
    }
}
