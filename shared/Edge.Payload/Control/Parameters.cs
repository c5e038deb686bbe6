using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Store;

namespace Edge.Payload.Control;

/// <summary>
/// The parameters, under a checksum. In storage there are two copies, written in turn,
/// so that a power cut leaves either the old values or the new.
/// </summary>
internal sealed class Parameters
{
    private readonly Storage? _storage;
    private readonly Crc16 _crc;
    private readonly int[] _values = new int[ParameterLimits.Count];
    private readonly byte[] _image = new byte[StoreLayout.ParameterBytes];
    private readonly BitWriter _writer;
    private readonly BitReader _reader;
    private int _checksum;

    /// <summary>Counts the saves, in 8 bits. Its lowest bit says which copy holds it.</summary>
    private int _generation;

    /// <summary>Storage failed the last load, so it may hold a newer generation than the next save would be.</summary>
    private bool _unread;

    public Parameters(Storage? storage, Crc16 crc)
    {
        _storage = storage is not null && storage.Size >= StoreLayout.SlotOffset(0) ? storage : null;
        _crc = crc;
        _writer = new BitWriter(_image);
        _reader = new BitReader(_image);
        Load();
    }

    public bool IsIntact => Checksum() == _checksum;

    public int this[Parameter parameter] => _values[(int)parameter];

    /// <summary>Takes the newer whole copy from storage, and defaults for whatever that lacks.</summary>
    public void Load()
    {
        for (int i = 0; i < _values.Length; i++)
        {
            _values[i] = ParameterLimits.Default((Parameter)i);
        }

        _unread = false;
        int even = ReadCopy(0);
        int odd = ReadCopy(1);
        _generation = even < 0 || (odd >= 0 && ((odd - even) & 0xFF) < 0x80) ? odd : even;
        if (_generation >= 0 && ReadCopy(_generation & 1) >= 0)
        {
            int count = _reader.Read(8);
            for (int i = 0; i < count && i < _values.Length; i++)
            {
                int value = _reader.Read(32);
                _values[i] = ParameterLimits.Allows((Parameter)i, value) ? value : _values[i];
            }
        }

        _checksum = Checksum();
    }

    /// <summary>A value that cannot be kept over a reset is not taken either, if there is storage.</summary>
    public CommandStatus Set(Parameter parameter, int value)
    {
        if (!ParameterLimits.Allows(parameter, value))
        {
            return CommandStatus.OutOfRange;
        }

        if (_unread)
        {
            Load();
        }

        int before = _values[(int)parameter];
        _values[(int)parameter] = value;
        bool saved = Save();
        _values[(int)parameter] = saved ? value : before;
        _checksum = Checksum();
        return saved ? CommandStatus.Done : CommandStatus.StorageFault;
    }

    private int Checksum()
    {
        int sum = _generation;
        foreach (int value in _values)
        {
            sum = 31 * sum + value;
        }

        return sum;
    }

    private bool Save()
    {
        int generation = (_generation + 1) & 0xFF;
        int crcOffset = _image.Length - Frame.CrcBytes;
        _writer.Reset(0, _image.Length);
        _writer.Write(StoreLayout.Version, 8);
        _writer.Write(generation, 8);
        _writer.Write(_values.Length, 8);
        foreach (int value in _values)
        {
            _writer.Write(value, 32);
        }

        while (_writer.EndByte < crcOffset)
        {
            _writer.Write(0, 8);
        }

        _writer.Write(_crc.Compute(_image, 0, crcOffset), 16);
        bool saved = _storage is null || _storage.Write((generation & 1) * _image.Length, _image, 0, _image.Length);
        _generation = saved ? generation : _generation;
        return saved;
    }

    /// <returns>The copy's generation, with the reader just after it; negative if the copy is not whole.</returns>
    private int ReadCopy(int copy)
    {
        _reader.Reset(0, _image.Length);
        bool read = _storage is not null && _storage.Read(copy * _image.Length, _image, 0, _image.Length);
        _unread |= _storage is not null && !read;
        bool whole = read && _crc.Compute(_image, 0, _image.Length) == 0 && _reader.Read(8) == StoreLayout.Version;
        return whole ? _reader.Read(8) : -1;
    }
}
