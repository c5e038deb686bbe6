namespace Edge.Physics.Interpolation;

/// <summary>A smooth quantity at any moment, by Lagrange's polynomial through the nearest of its stored values.</summary>
internal sealed class SlowSeries
{
    /// <summary>Values closer together than this would let their rounding into the polynomial's slope.</summary>
    private const double LeastSpacingS = 0.9;

    private readonly List<double> _timesS = [];
    private readonly List<double> _values = [];
    private readonly int _points;

    /// <param name="series">At least one value, rising in time.</param>
    /// <param name="points">Through how many the polynomial goes.</param>
    public SlowSeries(IEnumerable<(double TimeS, double Value)> series, int points = 4)
    {
        foreach ((double timeS, double value) in Thinned(series, point => point.TimeS))
        {
            _timesS.Add(timeS);
            _values.Add(value);
        }

        _points = Math.Min(points, _timesS.Count);
    }

    public double FirstS => _timesS[0];

    public double LastS => _timesS[^1];

    /// <summary>The items that a series would keep: about one a second.</summary>
    public static IEnumerable<T> Thinned<T>(IEnumerable<T> items, Func<T, double> timeS)
    {
        double lastS = double.NegativeInfinity;
        foreach (T item in items.Where(item => timeS(item) - lastS >= LeastSpacingS))
        {
            lastS = timeS(item);
            yield return item;
        }
    }

    public double At(double timeS)
    {
        int found = _timesS.BinarySearch(timeS);
        int first = Math.Clamp((found < 0 ? ~found : found) - _points / 2, 0, _timesS.Count - _points);
        double sum = 0;
        for (int i = first; i < first + _points; i++)
        {
            double weight = 1;
            for (int other = first; other < first + _points; other++)
            {
                weight *= other == i ? 1 : (timeS - _timesS[other]) / (_timesS[i] - _timesS[other]);
            }

            sum += weight * _values[i];
        }

        return sum;
    }
}
