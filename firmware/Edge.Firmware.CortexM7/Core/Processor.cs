using System.Runtime;
using System.Runtime.CompilerServices;

namespace Edge.Firmware.CortexM7.Core;

/// <summary>What every Cortex-M7 has: instructions that C# cannot spell, interrupts, the tick, caches and reset.</summary>
internal static unsafe class Processor
{
    /// <summary>Sleeps until an interrupt has been handled.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "wait_for_interrupt")]
    public static extern void Sleep();

    /// <summary>Returns when every earlier write has arrived and taken effect.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "synchronise")]
    public static extern void Synchronise();

    /// <summary>Reads a word of memory that may answer with a fault.</summary>
    /// <returns>Zero if it did.</returns>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "try_load")]
    public static extern int TryLoad(uint address, uint* into);

    public static void TrapDivisionByZero() => Register.Set(Scb.CCR, Scb.CCR_DIV_0_TRP);

    public static void EnableInterrupt(int number) => Register.Write(Nvic.ISER + WordOffset(number), Bit(number));

    public static void RaiseInterrupt(int number) => Register.Write(Nvic.ISPR + WordOffset(number), Bit(number));

    public static void StartTick(uint periodCycles)
    {
        Register.Write(SysTick.LOAD, periodCycles - 1);
        Register.Write(SysTick.VAL, 0);
        Register.Write(SysTick.CTRL, SysTick.CTRL_CLKSOURCE | SysTick.CTRL_TICKINT | SysTick.CTRL_ENABLE);
    }

    /// <summary>Both caches hold rubbish after a reset, so each is emptied first.</summary>
    public static void EnableCaches()
    {
        Register.Write(Scb.ICIALLU, 0);
        Register.Write(Scb.CSSELR, 0);
        Synchronise();
        uint shape = Register.Read(Scb.CCSIDR);
        uint lastSet = (shape & Scb.CCSIDR_NUMSETS) >> Scb.CCSIDR_NUMSETS_Pos;
        uint lastWay = (shape & Scb.CCSIDR_ASSOCIATIVITY) >> Scb.CCSIDR_ASSOCIATIVITY_Pos;
        for (uint set = 0; set <= lastSet; set++)
        {
            for (uint way = 0; way <= lastWay; way++)
            {
                Register.Write(Scb.DCISW, (set << Scb.DCISW_SET_Pos) | (way << Scb.DCISW_WAY_Pos));
            }
        }

        Synchronise();
        Register.Set(Scb.CCR, Scb.CCR_IC | Scb.CCR_DC);
        Synchronise();
    }

    /// <summary>Never returns.</summary>
    public static void Reset()
    {
        const uint Key = 0x05FA;
        Synchronise();
        Register.Write(Scb.AIRCR, (Key << Scb.AIRCR_VECTKEY_Pos) | Scb.AIRCR_SYSRESETREQ);
        while (true)
        {
            Synchronise();
        }
    }

    private static uint WordOffset(int interrupt) => 4 * (uint)(interrupt >> 5);

    private static uint Bit(int interrupt) => 1u << (interrupt & 31);
}
