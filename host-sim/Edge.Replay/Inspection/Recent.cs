namespace Edge.Replay.Inspection;

/// <summary>Tells a repeat of any of the last few thousand keys, in bounded memory.</summary>
internal sealed class Recent<TKey>
{
    private const int Capacity = 4096;

    private readonly HashSet<TKey> _keys = [];
    private readonly Queue<TKey> _order = [];

    /// <returns>False for a repeat.</returns>
    public bool Add(TKey key)
    {
        if (!_keys.Add(key))
        {
            return false;
        }

        _order.Enqueue(key);
        if (_order.Count > Capacity)
        {
            _keys.Remove(_order.Dequeue());
        }

        return true;
    }
}
