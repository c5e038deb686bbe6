using Edge.Firmware.CortexM7.Core;

namespace Edge.Firmware.CortexM7.Store;

/// <summary>A bank of the STM32H743's shape, eight sectors of 128 KiB, which is read and written as uncached memory.</summary>
internal abstract unsafe class MappedFlash() : FlashDevice(8, SectorBytes / WordBytes)
{
    protected const int SectorBytes = 128 * 1024;

    /// <summary>A word that its code cannot correct raises a bus fault, which must not reset the board at every start.</summary>
    public override bool Read(int word, byte[] bytes)
    {
        uint address = AddressOf(word);
        fixed (byte* into = bytes)
        {
            for (uint at = 0; at < WordBytes; at += sizeof(uint))
            {
                if (Processor.TryLoad(address + at, (uint*)(into + at)) == 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    protected static uint AddressOf(int word) => Image.Get()->StoreStart + (uint)(word * WordBytes);

    protected static uint PartOf(byte[] bytes, int at) =>
        (uint)(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
}
