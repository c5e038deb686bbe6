using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>
/// Keeps the parameters and the store's extent in two copies. Each save writes both, the older first, so a power cut leaves
/// the old values or the new, and damage to one copy loses nothing.
/// </summary>
internal sealed class StoreHeader(StoreBuffer buffer)
{
    private const int CrcOffset = StoreLayout.ParameterBytes - Frame.CrcBytes;

    /// <summary>Counts the writes, in 8 bits. Its lowest bit says which copy holds it.</summary>
    private int _generation;

    /// <summary>How many slots the store had. The last is always marked, so that a store which was cut short shows it.</summary>
    public int Slots { get; set; }

    /// <summary>So many slots, from the first, hold either a profile or the free mark. The rest may hold anything.</summary>
    public int Marked { get; set; }

    /// <summary>False if the storage failed the last load. It may then hold a newer generation than the next save would be.</summary>
    public bool WasRead { get; private set; }

    /// <summary>Whether there is a whole copy.</summary>
    public bool WasFound { get; private set; }

    /// <summary>Whether both copies are whole, alike and of this version.</summary>
    public bool IsSettled { get; private set; }

    public int Checksum => 31 * (31 * _generation + Slots) + Marked;

    /// <summary>Takes the newer whole copy. Values that it lacks stay as they are.</summary>
    public void Load(int[] values)
    {
        WasRead = true;
        int even = ReadCopy(0);
        int evenContent = buffer.CrcOf(2, CrcOffset);
        int odd = ReadCopy(1);
        IsSettled = even >= 0 && odd >= 0 && evenContent == buffer.CrcOf(2, CrcOffset);
        _generation = even < 0 || (odd >= 0 && ((odd - even) & 0xFF) < 0x80) ? odd : even;
        WasFound = _generation >= 0 && ReadCopy(_generation & 1) >= 0;
        Slots = 0;
        Marked = 0;
        if (!WasFound)
        {
            return;
        }

        int count = buffer.Reader.Read(8);
        for (int i = 0; i < count && i < values.Length; i++)
        {
            values[i] = buffer.Reader.Read(32);
        }

        buffer.Reader.Reset(StoreLayout.ExtentOffset, CrcOffset);
        IsSettled &= buffer.Reader.Read(8) == StoreLayout.Version;
        Slots = buffer.Reader.Read(16);
        Marked = buffer.Reader.Read(16);
    }

    /// <returns>Whether the next load gives these values.</returns>
    public bool Save(int[] values)
    {
        bool saved = WasRead && WriteCopy(values);
        WasFound |= saved;
        IsSettled = saved && WriteCopy(values);
        return saved;
    }

    private bool WriteCopy(int[] values)
    {
        int generation = (_generation + 1) & 0xFF;
        BitWriter writer = buffer.Begin();
        writer.Write(StoreLayout.RecordVersion, 8);
        writer.Write(generation, 8);
        writer.Write(values.Length, 8);
        foreach (int value in values)
        {
            writer.Write(value, 32);
        }

        while (writer.EndByte < StoreLayout.ExtentOffset)
        {
            writer.Write(0, 8);
        }

        writer.Write(StoreLayout.Version, 8);
        writer.Write(Slots, 16);
        writer.Write(Marked, 16);
        writer.Write(buffer.CrcOf(0, CrcOffset), 16);
        bool written = buffer.Save((generation & 1) * StoreLayout.ParameterBytes);
        _generation = written ? generation : _generation;
        return written;
    }

    /// <returns>The copy's generation, with the reader just after it; negative if the copy is not whole.</returns>
    private int ReadCopy(int copy)
    {
        bool read = buffer.Load(copy * StoreLayout.ParameterBytes, StoreLayout.ParameterBytes);
        WasRead &= read;
        bool whole = read && buffer.CrcOf(0, StoreLayout.ParameterBytes) == 0 && buffer.Reader.Read(8) == StoreLayout.RecordVersion;
        return whole ? buffer.Reader.Read(8) : -1;
    }
}
