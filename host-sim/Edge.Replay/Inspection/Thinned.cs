namespace Edge.Replay.Inspection;

/// <summary>An even sample of a series of any length, for a plot. When it is full, every other item goes.</summary>
internal sealed class Thinned<T>
{
    private const int Capacity = 2000;

    private List<T> _kept = [];
    private long _stride = 1;

    public IReadOnlyList<T> Kept => _kept;

    /// <summary>Of all that were added.</summary>
    public long Count { get; private set; }

    public void Add(T item)
    {
        if (_kept.Count == Capacity)
        {
            _kept = [.. _kept.Where((_, index) => index % 2 == 0)];
            _stride *= 2;
        }

        if (Count++ % _stride == 0)
        {
            _kept.Add(item);
        }
    }
}
