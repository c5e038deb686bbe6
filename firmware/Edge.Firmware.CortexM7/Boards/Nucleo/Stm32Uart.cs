using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Ports;

namespace Edge.Firmware.CortexM7.Boards.Nucleo;

/// <summary>A USART of the STM32H743 on APB1, with its FIFOs. Only its interrupt touches it once it has started.</summary>
internal sealed class Stm32Uart(uint start, int interrupt) : Uart(interrupt)
{
    private const int FifoBytes = 16;

    /// <summary>Nothing can hold a real sender back, so every byte is taken, and the ring counts what it drops.</summary>
    public override void Receive(UartRing ring)
    {
        if (Register.HasAny(start + Usart.ISR, Usart.ISR_ORE))
        {
            Register.Write(start + Usart.ICR, Usart.ICR_ORECF);
            ring.CountOverrun();
        }

        uint status = start + Usart.ISR;
        uint data = start + Usart.RDR;
        byte[] bytes = ring.Reserve(out int at, out int end);
        for (; at < end && Register.HasAny(status, Usart.ISR_RXNE_RXFNE); at++)
        {
            bytes[at] = (byte)Register.Read(data);
        }

        // Any more lie beyond the ring's wrap, or find it full.
        ring.Commit(at);
        for (int taken = 0; taken < FifoBytes && Register.HasAny(status, Usart.ISR_RXNE_RXFNE); taken++)
        {
            ring.Put((byte)Register.Read(data));
        }
    }

    public override void Transmit(UartDownlink downlink)
    {
        for (int sent = 0; sent < FifoBytes && downlink.HasByte && Register.HasAny(start + Usart.ISR, Usart.ISR_TXE_TXFNF); sent++)
        {
            Register.Write(start + Usart.TDR, downlink.TakeByte());
        }

        Register.Replace(start + Usart.CR1, Usart.CR1_TXEIE_TXFNFIE, downlink.HasByte ? Usart.CR1_TXEIE_TXFNFIE : 0);
    }

    protected override void Configure(uint baud)
    {
        // The interrupt comes when the receiver's FIFO is half full, and the main loop prompts it for the rest.
        Register.Write(start + Usart.CR3, Usart.CR3_RXFTCFG_1 | Usart.CR3_RXFTIE);

        // The FIFOs can be turned on only while the USART is off.
        Register.Write(start + Usart.BRR, (ClockTree.PeripheralHz + baud / 2) / baud);
        Register.Write(start + Usart.CR1, Usart.CR1_FIFOEN);
        Register.Set(start + Usart.CR1, Usart.CR1_UE | Usart.CR1_TE | Usart.CR1_RE);
    }
}
