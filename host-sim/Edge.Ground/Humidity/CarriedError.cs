namespace Edge.Ground.Humidity;

/// <summary>
/// What one source of error has done to ln P on the way down. Its correlation falls exponentially with distance,
/// so two moments hold all that matters of the levels above, and no matrix is needed.
/// </summary>
/// <param name="correlationM">The distance at which the source's correlation is 1/e.</param>
/// <param name="atTop">The change of ln P at the start for one sigma of the source there.</param>
internal sealed class CarriedError(double correlationM, double atTop)
{
    private double _variance = atTop * atTop;

    /// <summary>Of ln P with the source at the present height, in its sigmas.</summary>
    private double _covariance = atTop;

    /// <param name="stepM">Downward.</param>
    /// <param name="perLogPressure">The change of the slope of ln P with ln P.</param>
    /// <param name="perSigma">The same with the source.</param>
    public void Descend(double stepM, double perLogPressure, double perSigma)
    {
        // The trapezoidal rule: each end of the step brings half of the gain.
        double kept = Math.Exp(stepM * perLogPressure);
        double half = stepM * perSigma / 2;
        double correlation = Math.Exp(-stepM / correlationM);
        _variance = kept * kept * _variance + 2 * half * (1 + correlation) * (kept * _covariance + half);
        _covariance = correlation * (kept * _covariance + half) + half;
    }

    /// <summary>Of a quantity that follows both ln P and the source at the present height.</summary>
    public double Variance(double perLogPressure, double perSigma) =>
        perLogPressure * perLogPressure * _variance + 2 * perLogPressure * perSigma * _covariance + perSigma * perSigma;
}
