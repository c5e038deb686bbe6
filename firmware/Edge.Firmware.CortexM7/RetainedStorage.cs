using Edge.Firmware.CortexM7.Core;
using Edge.Payload;

namespace Edge.Firmware.CortexM7;

/// <summary>
/// The store and the parameters, in uncached RAM that outlasts a reset but not a power cut. Only whole words are written:
/// the STM32H7 holds a part of a word back to work out its error-correcting code, and a reset would lose it.
/// </summary>
internal sealed unsafe class RetainedStorage : Storage
{
    private readonly uint _start = Image.Get()->StoreStart;

    public override int Size => Image.Get()->StoreBytes;

    public static void Clear()
    {
        Image* image = Image.Get();
        for (uint address = image->StoreStart; address < image->StoreEnd; address += sizeof(uint))
        {
            Register.Write(address, 0);
        }
    }

    public override bool Read(int position, byte[] bytes, int offset, int count)
    {
        if (!Holds(position, count))
        {
            return false;
        }

        for (int index = 0; index < count; index++)
        {
            bytes[offset + index] = ((byte*)_start)[position + index];
        }

        return true;
    }

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        if (!Holds(position, count))
        {
            return false;
        }

        for (int index = 0; index < count; index++)
        {
            uint address = _start + (uint)(position + index);
            int shift = 8 * (int)(address & 3);
            Register.Replace(address & ~3u, 0xFFu << shift, (uint)bytes[offset + index] << shift);
        }

        Processor.Synchronise();
        return true;
    }

    private bool Holds(int position, int count) => position >= 0 && count >= 0 && count <= Size - position;
}
