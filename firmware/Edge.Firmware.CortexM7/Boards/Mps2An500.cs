using Edge.Firmware.CortexM7.Core;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Boards;

/// <summary>Arm's MPS2 with the AN500 image, as QEMU models it: the CMSDK's UART and watchdog, and two LEDs.</summary>
internal sealed class Mps2An500 : BareBoard
{
    private const uint ClockHz = 25_000_000;

    private const uint UartData = 0x40004000;
    private const uint UartState = 0x40004004;
    private const uint UartControl = 0x40004008;
    private const uint UartInterruptClear = 0x4000400C;
    private const uint UartBaudDivider = 0x40004010;
    private const uint StateTransmitFull = 1 << 0;
    private const uint StateReceiveFull = 1 << 1;
    private const uint StateReceiveOverrun = 1 << 3;
    private const uint ControlTransmit = 1 << 0;
    private const uint ControlReceive = 1 << 1;
    private const uint ControlReceiveInterrupt = 1 << 3;
    private const uint InterruptReceive = 1 << 1;
    private const int ReceiveInterrupt = 0;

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
        Register.Write(UartBaudDivider, ClockHz / Baud);
        Register.Write(UartControl, ControlTransmit);
    }

    public override ResetCause TakeResetFlags() => ResetCause.Unknown;

    public override void Listen()
    {
        Register.Set(UartControl, ControlReceive | ControlReceiveInterrupt);
        Processor.EnableInterrupt(ReceiveInterrupt);
    }

    /// <summary>With the ring full, the byte stays in the UART. QEMU then holds the sender back, so any pace loses nothing.</summary>
    public override void Receive(UartRing ring)
    {
        Register.Write(UartInterruptClear, InterruptReceive);
        uint state = Register.Read(UartState);
        if ((state & StateReceiveOverrun) != 0)
        {
            Register.Write(UartState, StateReceiveOverrun);
            ring.CountOverrun();
        }

        if ((state & StateReceiveFull) != 0 && !ring.IsFull)
        {
            ring.Put((byte)Register.Read(UartData));
        }
    }

    public override void ResumeReceiving() => Processor.RaiseInterrupt(ReceiveInterrupt);

    public override void Transmit(byte value)
    {
        Register.WaitFor(UartState, StateTransmitFull, 0);
        Register.Write(UartData, value);
    }

    public override void FeedWatchdog() => Register.Write(WatchdogInterruptClear, 1);

    public override void ShowStatus(bool heartbeat, bool trouble) => Register.Write(Leds, (heartbeat ? 1u : 0) | (trouble ? 2u : 0));
}
