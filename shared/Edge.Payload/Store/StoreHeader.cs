using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>
/// Keeps the parameters and the store's extent in two copies. Each save writes both, the older first, so a power cut leaves
/// the old values or the new, and damage to one copy loses nothing.
/// </summary>
internal sealed class StoreHeader
{
    private const int CrcOffset = StoreLayout.ParameterBytes - Frame.CrcBytes;

    private readonly Storage _storage;
    private readonly Crc16 _crc;
    private readonly byte[] _image = new byte[StoreLayout.ParameterBytes];
    private readonly BitWriter _writer;
    private readonly BitReader _reader;

    /// <summary>Counts the writes, in 8 bits. Its lowest bit says which copy holds it.</summary>
    private int _generation;

    public StoreHeader(Storage storage, Crc16 crc)
    {
        _storage = storage;
        _crc = crc;
        _writer = new BitWriter(_image);
        _reader = new BitReader(_image);
    }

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
        int evenContent = _crc.Compute(_image, 2, CrcOffset);
        int odd = ReadCopy(1);
        IsSettled = even >= 0 && odd >= 0 && evenContent == _crc.Compute(_image, 2, CrcOffset);
        _generation = even < 0 || (odd >= 0 && ((odd - even) & 0xFF) < 0x80) ? odd : even;
        WasFound = _generation >= 0 && ReadCopy(_generation & 1) >= 0;
        Slots = 0;
        Marked = 0;
        if (!WasFound)
        {
            return;
        }

        int count = _reader.Read(8);
        for (int i = 0; i < count && i < values.Length; i++)
        {
            values[i] = _reader.Read(32);
        }

        _reader.Reset(StoreLayout.ExtentOffset, CrcOffset);
        IsSettled &= _reader.Read(8) == StoreLayout.Version;
        Slots = _reader.Read(16);
        Marked = _reader.Read(16);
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
        _writer.Reset(0, _image.Length);
        _writer.Write(StoreLayout.RecordVersion, 8);
        _writer.Write(generation, 8);
        _writer.Write(values.Length, 8);
        foreach (int value in values)
        {
            _writer.Write(value, 32);
        }

        while (_writer.EndByte < StoreLayout.ExtentOffset)
        {
            _writer.Write(0, 8);
        }

        _writer.Write(StoreLayout.Version, 8);
        _writer.Write(Slots, 16);
        _writer.Write(Marked, 16);
        _writer.Write(_crc.Compute(_image, 0, CrcOffset), 16);
        bool written = _storage.Write((generation & 1) * _image.Length, _image, 0, _image.Length);
        _generation = written ? generation : _generation;
        return written;
    }

    /// <returns>The copy's generation, with the reader just after it; negative if the copy is not whole.</returns>
    private int ReadCopy(int copy)
    {
        _reader.Reset(0, _image.Length);
        bool read = _storage.Read(copy * _image.Length, _image, 0, _image.Length);
        WasRead &= read;
        bool whole = read && _crc.Compute(_image, 0, _image.Length) == 0 && _reader.Read(8) == StoreLayout.RecordVersion;
        return whole ? _reader.Read(8) : -1;
    }
}
