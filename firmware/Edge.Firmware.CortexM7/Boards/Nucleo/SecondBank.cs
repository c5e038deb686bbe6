using Edge.Firmware.CortexM7.Core;
using Edge.Firmware.CortexM7.Store;

namespace Edge.Firmware.CortexM7.Boards.Nucleo;

/// <summary>
/// The STM32H743's second bank of flash, driven in the order of ST's HAL. Code and vectors lie in the first, which can be read
/// meanwhile, so no interrupt waits. The bank is locked between operations.
/// </summary>
internal sealed class SecondBank : MappedFlash
{
    /// <summary>A word takes a fraction of a millisecond. So many looks take at least ten.</summary>
    private const int MostLooks = 1_000_000;

    private const uint WriteErrors = Flash.SR_WRPERR | Flash.SR_PGSERR | Flash.SR_STRBERR | Flash.SR_INCERR | Flash.SR_OPERR;

    /// <summary>Each flag is cleared by the bit of CCR2 in its own place.</summary>
    private const uint Flags = WriteErrors | Flash.SR_EOP | Flash.SR_SNECCERR | Flash.SR_DBECCERR;

    private bool _eraseWasBegun;

    private static bool IsBusy => Register.HasAny(Flash.SR2, Flash.SR_QW);

    public override bool Read(int word, byte[] bytes)
    {
        Register.Write(Flash.CCR2, Flags);
        Processor.Synchronise();
        return base.Read(word, bytes) && !Register.HasAny(Flash.SR2, Flash.SR_DBECCERR);
    }

    public override bool Program(int word, byte[] bytes)
    {
        if (!Unlock())
        {
            return false;
        }

        Register.Write(Flash.CR2, Flash.CR_PSIZE_1 | Flash.CR_PG);
        Processor.Synchronise();
        for (int at = 0; at < WordBytes; at += sizeof(uint))
        {
            Register.Write(AddressOf(word) + (uint)at, PartOf(bytes, at));
        }

        Processor.Synchronise();
        for (int looks = 0; looks < MostLooks; looks++)
        {
            if (!IsBusy)
            {
                return Finish();
            }
        }

        return false;
    }

    public override void BeginErase(int sector)
    {
        _eraseWasBegun = Unlock();
        if (_eraseWasBegun)
        {
            uint erase = Flash.CR_PSIZE_1 | Flash.CR_SER | ((uint)sector << Flash.CR_SNB_Pos);
            Register.Write(Flash.CR2, erase);
            Register.Write(Flash.CR2, erase | Flash.CR_START);
            Processor.Synchronise();
        }
    }

    public override EraseState PollErase() =>
        IsBusy ? EraseState.Busy : Finish() && _eraseWasBegun ? EraseState.Done : EraseState.Failed;

    /// <summary>Giving the keys to a bank that is open would lock it until a reset.</summary>
    private static bool Unlock()
    {
        if (Register.HasAny(Flash.CR2, Flash.CR_LOCK))
        {
            Register.Write(Flash.KEYR2, Flash.KEY1);
            Register.Write(Flash.KEYR2, Flash.KEY2);
        }

        Register.Write(Flash.CCR2, Flags);
        return !Register.HasAny(Flash.CR2, Flash.CR_LOCK) && !IsBusy;
    }

    /// <returns>Whether the operation ended well.</returns>
    private static bool Finish()
    {
        bool done = !Register.HasAny(Flash.SR2, WriteErrors);
        Register.Write(Flash.CR2, Flash.CR_PSIZE_1 | Flash.CR_LOCK);
        return done;
    }
}
