using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Ports;

namespace Edge.Firmware.CortexM7.Boards.Mps2;

/// <summary>
/// A UART whose input may also come through a ring in memory that QEMU shares with the host. The emulated UART costs the host
/// system calls for every byte, which is too slow for a receiver's log. The rig's <c>QemuMailbox</c> is the other end.
/// </summary>
internal sealed unsafe class MailboxUart(uint start, int receiveInterrupt) : CmsdkUart(start, receiveInterrupt)
{
    /// <summary>These two count bytes, and wrap.</summary>
    private const uint Posted = 0x60100000;
    private const uint Taken = Posted + 4;
    private const uint Bytes = Posted + 0x1000;
    private const uint Capacity = 1 << 18;

    public override void Receive(UartRing ring)
    {
        base.Receive(ring);
        uint taken = Register.Read(Taken);
        uint posted = Register.Read(Posted);
        byte[] bytes = ring.Reserve(out int at, out int end);
        for (; at < end && taken != posted; at++, taken++)
        {
            bytes[at] = *(byte*)(Bytes + (taken & (Capacity - 1)));
        }

        ring.Commit(at);
        Register.Write(Taken, taken);
    }
}
