using Edge.Firmware.CortexM7.Core;

namespace Edge.Firmware.CortexM7.Ports;

/// <summary>A serial port, 8N1 with no flow control, that its interrupt serves.</summary>
internal abstract class Uart(int interrupt)
{
    public void Start(uint baud)
    {
        Configure(baud);
        Processor.EnableInterrupt(interrupt);
    }

    /// <summary>For the main loop: runs the interrupt, as there may be bytes to send, or too few come to raise it.</summary>
    public void Prompt() => Processor.RaiseInterrupt(interrupt);

    /// <summary>For the interrupt: takes what has come.</summary>
    public abstract void Receive(UartRing ring);

    /// <summary>For the interrupt: sends what the transmitter has room for, and never waits.</summary>
    public abstract void Transmit(UartDownlink downlink);

    protected abstract void Configure(uint baud);
}
