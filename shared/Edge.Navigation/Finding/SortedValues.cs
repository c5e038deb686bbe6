using Edge.Numerics;

namespace Edge.Navigation.Finding;

/// <summary>A few values, kept in order for the sake of their median. One that is missing is passed over.</summary>
internal sealed class SortedValues(int capacity)
{
    private readonly double[] _values = new double[capacity];

    public int Count { get; private set; }

    /// <summary>These three need at least one value. Of two in the middle, the median is the upper.</summary>
    public double Median => _values[Count / 2];

    public double Least => _values[0];

    public double Most => _values[Count - 1];

    public void Clear() => Count = 0;

    public void Add(double value)
    {
        if (value == Scalar.Missing)
        {
            return;
        }

        int at = Count++;
        for (; at > 0 && _values[at - 1] > value; at--)
        {
            _values[at] = _values[at - 1];
        }

        _values[at] = value;
    }
}
