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
    public readonly int RingBytes;
    public readonly int StoreBytes;

    public readonly uint FlashStart;
    public readonly int FlashLog2Bytes;
    public readonly int FastRamLog2Bytes;
    public readonly int HeapRamLog2Bytes;

    /// <summary>In fast RAM lie the stack, the statics, the reset record and the store, in that order.</summary>
    public readonly uint StackStart;
    public readonly uint ResetRecordStart;
    public readonly uint StoreStart;
    public readonly uint StoreEnd;
    public readonly uint HeapStart;
    public readonly uint HeapEnd;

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

        return (int)(StoreEnd - deepest) + Heap.UsedBytes;
    }
}
