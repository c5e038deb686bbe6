namespace Edge.Firmware.CortexM7.Core;

/// <summary>
/// Closes all memory but the image's own. Compiled C# relies on a trap for a null reference, and the stack lies at the
/// bottom of its RAM, so that an overflow traps too.
/// </summary>
internal static unsafe class MemoryProtection
{
    private const uint NoAccess = Mpu.RASR_XN;
    private const uint ReadOnly = 6 << Mpu.RASR_AP_Pos;
    private const uint Writable = (3 << Mpu.RASR_AP_Pos) | Mpu.RASR_XN;
    private const uint WriteThrough = Mpu.RASR_C;
    private const uint WriteBack = (1 << Mpu.RASR_TEX_Pos) | Mpu.RASR_C | Mpu.RASR_B;
    private const uint Uncached = 1 << Mpu.RASR_TEX_Pos;
    private const uint Device = Mpu.RASR_B;

    private const uint PeripheralsStart = 0x40000000;
    private const int PeripheralsLog2Bytes = 29;
    private const int EverythingLog2Bytes = 32;

    public static void Enable(Image* image)
    {
        // Later regions win. The first is strongly ordered, which also stops speculative reads of absent memory.
        Define(0, 0, EverythingLog2Bytes, NoAccess);
        Define(1, image->FlashStart, image->FlashLog2Bytes, ReadOnly | WriteThrough);
        Define(2, image->StackStart, image->FastRamLog2Bytes, Writable | Uncached);
        Define(3, image->HeapStart, image->HeapRamLog2Bytes, Writable | WriteBack);
        Define(4, image->SecondHeapStart, image->SecondRamLog2Bytes, Writable | WriteBack);
        Define(5, image->SecondHeapStart + (1u << image->SecondRamLog2Bytes), image->SecondRamRestLog2Bytes, Writable | WriteBack);
        Define(6, PeripheralsStart, PeripheralsLog2Bytes, Writable | Device);

        // Strongly ordered too: a speculative read could meet a torn word, or stall the core until an erase has ended.
        Define(7, image->StoreStart, image->StoreLog2Bytes, Writable);
        Register.Write(Mpu.CTRL, Mpu.CTRL_ENABLE);
        Processor.Synchronise();
    }

    private static void Define(uint region, uint start, int log2Bytes, uint attributes)
    {
        Register.Write(Mpu.RNR, region);
        Register.Write(Mpu.RBAR, start);
        Register.Write(Mpu.RASR, attributes | ((uint)(log2Bytes - 1) << Mpu.RASR_SIZE_Pos) | Mpu.RASR_ENABLE);
    }
}
