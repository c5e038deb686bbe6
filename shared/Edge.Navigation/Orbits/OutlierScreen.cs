using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>
/// Tests each of an epoch's codes, or phases, against the prediction and all the others together, and rejects the worst
/// until the rest agree (Baarda's w-test). Tested one by one, a bad first measurement would pass for the clock.
/// </summary>
internal sealed class OutlierScreen(OrbitEstimate estimate)
{
    private const int Capacity = OrbitState.Channels;
    private const double LimitSigmas = 4;

    /// <summary>Loose enough to tell nothing, about a clock that is taken from the median.</summary>
    private const double ClockSigmaM = 300;

    private readonly OrbitEstimate _estimate = estimate;
    private readonly RangeMeasurement[] _offered = new RangeMeasurement[Capacity];
    private readonly double[] _innovationsM = new double[Capacity];

    /// <summary>The innovations' covariance, and then minus its inverse.</summary>
    private readonly double[] _matrix = new double[Capacity * Capacity];

    public int Count { get; private set; }

    /// <summary>Takes those that are offered, and gives the clock their median.</summary>
    /// <returns>The clock.</returns>
    public double Gather(RangeMeasurement[] measurements)
    {
        Count = 0;
        _estimate.State[OrbitState.Clock] = 0;
        foreach (RangeMeasurement measurement in measurements)
        {
            measurement.Rejected = false;
            if (measurement.Offered)
            {
                double innovationM = _estimate.Innovation(measurement);
                int at = Count++;
                for (; at > 0 && _innovationsM[at - 1] > innovationM; at--)
                {
                    _innovationsM[at] = _innovationsM[at - 1];
                    _offered[at] = _offered[at - 1];
                }

                _innovationsM[at] = innovationM;
                _offered[at] = measurement;
            }
        }

        double clockM = Count == 0 ? 0 : _innovationsM[Count / 2];
        _estimate.Reset(OrbitState.Clock, clockM, ClockSigmaM);
        return clockM;
    }

    /// <param name="slackM">How much further than its covariance allows the position may be out.</param>
    /// <returns>How many of those gathered are rejected.</returns>
    public int Reject(double slackM)
    {
        for (int i = 0; i < Count; i++)
        {
            _offered[i].Rejected = false;
            _innovationsM[i] = _estimate.Innovation(_offered[i]);
            double[] projection = _estimate.Project(_offered[i]);
            for (int j = 0; j <= i; j++)
            {
                _matrix[i * Capacity + j] = _matrix[j * Capacity + i] = _offered[j].Of(projection)
                    + slackM * slackM * _offered[i].Line.Dot(_offered[j].Line) + (i == j ? _offered[i].VarianceM2 : 0);
            }
        }

        for (int i = 0; i < Count; i++)
        {
            Sweep(i);
        }

        for (int rejected = 0; rejected < Count; rejected++)
        {
            int worst = FindWorst();
            if (worst < 0)
            {
                return rejected;
            }

            _offered[worst].Rejected = true;
            Sweep(worst);
        }

        return Count;
    }

    /// <summary>Adds Hᵀ S⁻¹ ν for the position, over those not rejected: the way in which they would move it.</summary>
    /// <returns>The trace of that vector's covariance.</returns>
    public double AddPull(Vector sumPerM)
    {
        double variancePerM2 = 0;
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j < Count; j++)
            {
                double weightPerM2 = _offered[i].Rejected || _offered[j].Rejected ? 0 : -_matrix[i * Capacity + j];
                sumPerM.SetSum(sumPerM, weightPerM2 * _innovationsM[j], _offered[i].Line);
                variancePerM2 += weightPerM2 * _offered[i].Line.Dot(_offered[j].Line);
            }
        }

        return variancePerM2;
    }

    private int FindWorst()
    {
        int worst = -1;
        double worstSquare = LimitSigmas * LimitSigmas;
        for (int i = 0; i < Count; i++)
        {
            double sum = 0;
            for (int j = 0; j < Count; j++)
            {
                sum += _offered[j].Rejected ? 0 : _matrix[i * Capacity + j] * _innovationsM[j];
            }

            double square = Scalar.Abs(Scalar.Ratio(sum * sum, _matrix[i * Capacity + i]));
            if (!_offered[i].Rejected && square > worstSquare)
            {
                worst = i;
                worstSquare = square;
            }
        }

        return worst;
    }

    /// <summary>Brings a measurement into the inverse, or takes it out again (Goodnight 1979).</summary>
    private void Sweep(int pivot)
    {
        double[] matrix = _matrix;
        double inverse = Scalar.Ratio(1, matrix[pivot * Capacity + pivot]);
        for (int i = 0; i < Count; i++)
        {
            double factor = matrix[i * Capacity + pivot] * inverse;
            for (int j = 0; j < Count && i != pivot; j++)
            {
                matrix[i * Capacity + j] -= factor * matrix[pivot * Capacity + j];
            }
        }

        for (int i = 0; i < Count; i++)
        {
            matrix[i * Capacity + pivot] =
                matrix[pivot * Capacity + i] = i == pivot ? -inverse : matrix[pivot * Capacity + i] * inverse;
        }
    }
}
