using Edge.Link.Control;
using Edge.Payload.Store;

namespace Edge.Payload.Control;

/// <summary>The parameters, under a checksum, and kept in the store's header while there is one.</summary>
internal sealed class Parameters
{
    private readonly int[] _values = new int[ParameterLimits.Count];
    private StoreHeader? _header;
    private int _checksum;

    public Parameters() => Load();

    public bool IsIntact => Checksum() == _checksum;

    public int this[Parameter parameter] => _values[(int)parameter];

    /// <summary>Takes what the header holds, and defaults for the rest.</summary>
    public void Load()
    {
        for (int i = 0; i < _values.Length; i++)
        {
            _values[i] = ParameterLimits.Default((Parameter)i);
        }

        KeepIn(_header);
    }

    /// <summary>Takes what a header holds, and saves there from now on. With none, values last until the next reset.</summary>
    public void KeepIn(StoreHeader? header)
    {
        _header = header;
        header?.Load(_values);
        for (int i = 0; i < _values.Length; i++)
        {
            _values[i] = ParameterLimits.Allows((Parameter)i, _values[i]) ? _values[i] : ParameterLimits.Default((Parameter)i);
        }

        _checksum = Checksum();
    }

    /// <summary>A value that cannot be kept over a reset is not taken either, if there is a header.</summary>
    public CommandStatus Set(Parameter parameter, int value)
    {
        if (!ParameterLimits.Allows(parameter, value))
        {
            return CommandStatus.OutOfRange;
        }

        int before = _values[(int)parameter];
        _values[(int)parameter] = value;
        bool saved = _header is null || _header.Save(_values);
        _values[(int)parameter] = saved ? value : before;
        _checksum = Checksum();
        return saved ? CommandStatus.Done : CommandStatus.StorageFault;
    }

    /// <summary>Writes the header with another extent. Values that have suffered an upset are not saved.</summary>
    public bool SaveExtent(int slots, int marked)
    {
        if (_header is not { } header || !IsIntact)
        {
            return false;
        }

        int slotsBefore = header.Slots;
        int markedBefore = header.Marked;
        header.Slots = slots;
        header.Marked = marked;
        bool saved = header.Save(_values);
        header.Slots = saved ? slots : slotsBefore;
        header.Marked = saved ? marked : markedBefore;
        _checksum = Checksum();
        return saved;
    }

    private int Checksum()
    {
        int sum = _header is null ? 0 : _header.Checksum;
        foreach (int value in _values)
        {
            sum = 31 * sum + value;
        }

        return sum;
    }
}
