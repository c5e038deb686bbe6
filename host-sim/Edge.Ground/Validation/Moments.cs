namespace Edge.Ground.Validation;

/// <summary>Running statistics as Rocken et al. (1997, 5.1) define them, by Welford's method. NaN until there are enough.</summary>
internal struct Moments
{
    private double _mean;
    private double _squares;

    public long Count { get; private set; }

    public readonly double Mean => Count > 0 ? _mean : double.NaN;

    /// <summary>Divided by the count, not by one less.</summary>
    public readonly double StandardDeviation => Count > 1 ? Math.Sqrt(_squares / Count) : double.NaN;

    public readonly double StandardError => StandardDeviation / Math.Sqrt(Count);

    public readonly double Rms => Math.Sqrt(Mean * Mean + _squares / Count);

    public static Moments Of(IEnumerable<double> values)
    {
        Moments moments = default;
        foreach (double value in values)
        {
            moments.Add(value);
        }

        return moments;
    }

    /// <summary>Passes over what is not a number.</summary>
    public void Add(double value)
    {
        if (double.IsFinite(value))
        {
            double miss = value - _mean;
            _mean += miss / ++Count;
            _squares += miss * (value - _mean);
        }
    }
}
