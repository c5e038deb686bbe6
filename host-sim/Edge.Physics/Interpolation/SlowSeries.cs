namespace Edge.Physics.Interpolation;

/// <summary>A smooth quantity at any moment, by Lagrange's polynomial through the nearest of its stored values.</summary>
internal sealed class SlowSeries
{
    /// <summary>Values closer together than this would let their rounding into the polynomial's slope.</summary>
    private const double LeastSpacingS = 0.9;

    private readonly double[] _timesS;
    private readonly double[] _values;
    private readonly int _points;

    /// <param name="series">At least one value, rising in time.</param>
    /// <param name="points">Through how many the polynomial goes.</param>
    public SlowSeries(IEnumerable<(double TimeS, double Value)> series, int points = 4)
    {
        (_timesS, _values) = Polyline.Of([.. Thinned(series, point => point.TimeS)], point => point.TimeS, point => point.Value);
        _points = Math.Min(points, _timesS.Length);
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
        int first = Math.Clamp(Bisection.Ceiling(_timesS, timeS) - _points / 2, 0, _timesS.Length - _points);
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
