using System.Runtime;
using System.Runtime.CompilerServices;
using Edge.Firmware.CortexM7.Core;
using Edge.Retrieval;
using Internal.Runtime;

namespace Edge.Firmware.CortexM7;

/// <summary>What the link decided. <c>Native/image.ld</c> writes these words into flash, in this order.</summary>
internal readonly unsafe struct Image
{
#pragma warning disable CS0649 // The linker assigns them.
    public readonly int Channels;
    public readonly RetrievalMode LargestMode;

    /// <summary>Zero for a variant that does not find occultations, and has only the link.</summary>
    public readonly uint ReceiverBaud;
    public readonly int ReceiverRingBytes;
    public readonly int LinkRingBytes;
    public readonly int DownlinkBytes;
    public readonly int StoreBytes;

    public readonly uint FlashStart;
    public readonly int FlashLog2Bytes;
    public readonly uint StoreStart;
    public readonly int StoreLog2Bytes;
    public readonly int FastRamLog2Bytes;
    public readonly int HeapRamLog2Bytes;

    /// <summary>The second RAM's size is the sum of two powers of two.</summary>
    public readonly int SecondRamLog2Bytes;
    public readonly int SecondRamRestLog2Bytes;

    /// <summary>In fast RAM lie the stack, the statics, the reset record and the heap's last arena, in that order.</summary>
    public readonly uint StackStart;
    public readonly uint ResetRecordStart;
    public readonly uint FastHeapStart;
    public readonly uint FastHeapEnd;
    public readonly uint HeapStart;
    public readonly uint HeapEnd;
    public readonly uint SecondHeapStart;
    public readonly uint SecondHeapEnd;

    /// <summary>What start-up fills the stack with.</summary>
    public readonly uint StackPaint;
#pragma warning restore CS0649

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "get_image")]
    public static extern Image* Get();

    /// <summary>All the RAM in use, with the stack as deep as it has been.</summary>
    public int MeasureMemoryBytes()
    {
        uint deepest = StackStart;
        while (deepest < ResetRecordStart && Register.Read(deepest) == StackPaint)
        {
            deepest += sizeof(uint);
        }

        return (int)(FastHeapStart - deepest) + Heap.UsedBytes;
    }
}
