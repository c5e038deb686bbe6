using Edge.Firmware.CortexM7.Core;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Boards.Mps2;

/// <summary>
/// Arm's MPS2 with the AN500 image, as QEMU models it: the CMSDK's first two UARTs and its watchdog, and two LEDs.
/// </summary>
internal sealed class Mps2An500() : BareBoard(new MailboxUart(0x40004000, 0), new CmsdkUart(0x40005000, 2), new StandInFlash())
{
    public const uint ClockHz = 25_000_000;

    private const uint WatchdogLoad = 0x40008000;
    private const uint WatchdogControl = 0x40008008;
    private const uint WatchdogInterruptClear = 0x4000800C;
    private const uint WatchdogInterruptThenReset = 3;
    private const uint WatchdogS = 8;

    private const uint Leds = 0x40028000;

    public override uint CoreHz => ClockHz;

    public override void Start()
    {
        Register.Write(WatchdogLoad, WatchdogS * ClockHz);
        Register.Write(WatchdogControl, WatchdogInterruptThenReset);
    }

    public override ResetCause TakeResetFlags() => ResetCause.Unknown;

    public override void FeedWatchdog() => Register.Write(WatchdogInterruptClear, 1);

    public override void ShowStatus(bool heartbeat, bool trouble) => Register.Write(Leds, (heartbeat ? 1u : 0) | (trouble ? 2u : 0));
}
