namespace Edge.Numerics;

/// <summary>Fits a <see cref="Quintic"/> to a time series, which also smooths away the rounding of orbit states.</summary>
internal sealed class QuinticFit
{
    private readonly LeastSquares _fit = new(Quintic.Terms);

    /// <param name="timesS">Rising.</param>
    /// <param name="values">One for each time.</param>
    /// <param name="count">More than six.</param>
    /// <param name="result">The polynomial.</param>
    /// <returns>The largest miss, in the unit of the values.</returns>
    public double Fit(double[] timesS, double[] values, int count, Quintic result)
    {
        double middleS = 0.5 * (timesS[0] + timesS[count - 1]);
        double perS = Scalar.Ratio(1, middleS - timesS[0]);
        double[] basis = _fit.Basis;
        _fit.Clear();
        basis[0] = 1;
        for (int i = 0; i < count; i++)
        {
            double x = (timesS[i] - middleS) * perS;
            for (int power = 1; power < Quintic.Terms; power++)
            {
                basis[power] = basis[power - 1] * x;
            }

            _fit.Add(values[i], 1);
        }

        _fit.Solve();
        result.Set(middleS, perS, _fit.Solution);

        double miss = 0;
        for (int i = 0; i < count; i++)
        {
            miss = Scalar.Max(miss, Scalar.Abs(values[i] - result.At(timesS[i])));
        }

        return miss;
    }
}
