namespace Edge.Firmware.CortexM7.Store;

/// <summary>How the erase that was last begun stands.</summary>
internal enum EraseState
{
    Busy,
    Done,
    Failed,
}

/// <summary>
/// Flash with an error-correcting code, as the STM32H743 has: a word is programmed whole, and once between erases of its sector.
/// A power cut may leave anything in the word or the sector that it interrupts. Nothing is read or programmed during an erase.
/// </summary>
internal abstract class FlashDevice(int sectors, int sectorWords)
{
    public const int WordBytes = 32;

    public readonly int Sectors = sectors;
    public readonly int SectorWords = sectorWords;

    /// <returns>False if the word has more errors than its code corrects.</returns>
    public abstract bool Read(int word, byte[] bytes);

    /// <returns>False if the device reported a failure.</returns>
    public abstract bool Program(int word, byte[] bytes);

    /// <summary>Returns at once. An erase takes seconds.</summary>
    public abstract void BeginErase(int sector);

    public abstract EraseState PollErase();
}
