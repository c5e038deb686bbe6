using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Ports;

namespace Edge.Firmware.CortexM7.Boards.Mps2;

/// <summary>A UART of Arm's CMSDK. It holds one byte each way, and its transmitter's interrupt follows its receiver's.</summary>
internal class CmsdkUart(uint start, int receiveInterrupt) : Uart(receiveInterrupt)
{
    private const uint Data = 0x00;
    private const uint State = 0x04;
    private const uint Control = 0x08;
    private const uint InterruptClear = 0x0C;
    private const uint BaudDivider = 0x10;
    private const uint StateTransmitFull = 1 << 0;
    private const uint StateReceiveFull = 1 << 1;
    private const uint StateReceiveOverrun = 1 << 3;
    private const uint ControlBothWaysWithInterrupts = 0xF;
    private const uint BothInterrupts = 3;

    private readonly int _transmitInterrupt = receiveInterrupt + 1;

    /// <summary>
    /// With the ring full, the byte stays in the UART. QEMU then holds the sender back, so any pace loses nothing.
    /// </summary>
    public override void Receive(UartRing ring)
    {
        Register.Write(start + InterruptClear, BothInterrupts);
        uint state = Register.Read(start + State);
        if ((state & StateReceiveOverrun) != 0)
        {
            Register.Write(start + State, StateReceiveOverrun);
            ring.CountOverrun();
        }

        if ((state & StateReceiveFull) != 0 && !ring.IsFull)
        {
            ring.Put((byte)Register.Read(start + Data));
        }
    }

    public override void Transmit(UartDownlink downlink)
    {
        if (downlink.HasByte && !Register.HasAny(start + State, StateTransmitFull))
        {
            Register.Write(start + Data, downlink.TakeByte());
        }
    }

    protected override void Configure(uint baud)
    {
        Register.Write(start + BaudDivider, Mps2An500.ClockHz / baud);
        Register.Write(start + Control, ControlBothWaysWithInterrupts);
        Processor.EnableInterrupt(_transmitInterrupt);
    }
}
