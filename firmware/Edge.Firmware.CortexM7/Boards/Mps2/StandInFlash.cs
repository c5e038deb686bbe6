using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Store;

namespace Edge.Firmware.CortexM7.Boards.Mps2;

/// <summary>
/// RAM that acts as flash, which QEMU's board lacks. A word that is not erased cannot be programmed,
/// and an erase takes several looks, so that the firmware works on through it and a reset can tear it.
/// </summary>
internal sealed class StandInFlash : MappedFlash
{
    private const uint Erased = 0xFFFFFFFF;
    private const uint BytesEachLook = SectorBytes / 8;

    private uint _next;
    private uint _end;

    public override bool Program(int word, byte[] bytes)
    {
        bool wasErased = true;
        for (int at = 0; at < WordBytes; at += sizeof(uint))
        {
            uint address = AddressOf(word) + (uint)at;
            wasErased &= Register.Read(address) == Erased;
            Register.Replace(address, ~PartOf(bytes, at), 0);
        }

        return wasErased;
    }

    public override void BeginErase(int sector)
    {
        _next = AddressOf(sector * SectorWords);
        _end = _next + SectorBytes;
    }

    public override EraseState PollErase()
    {
        for (uint stop = _next + BytesEachLook; _next < stop && _next < _end; _next += sizeof(uint))
        {
            Register.Write(_next, Erased);
        }

        return _next < _end ? EraseState.Busy : EraseState.Done;
    }
}
