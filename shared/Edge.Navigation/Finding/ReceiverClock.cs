using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Finding;

/// <summary>
/// The receiver's clock at every epoch, twice over. The codes tell when the epoch really was, to some nanoseconds, whatever
/// steps the clock takes. The weighted phases of all references tell how it has changed, to a fraction of a millimetre.
/// </summary>
internal sealed class ReceiverClock(ReferenceRoll references)
{
    /// <summary>Broadcast errors, code biases and the offset between systems stay under this; a false ephemeris does not.</summary>
    public const double LargestCodeMissM = 40;

    /// <summary>As long as the trackers of phase will span.</summary>
    private const double LongestGapS = 2;

    /// <summary>Well over the noise of any reference, and well under half a cycle.</summary>
    private const double LargestVoteMissM = 0.035;

    /// <summary>Clocks and orbits drift apart by a millimetre or two in a second. At this rate something is false.</summary>
    private const double LargestDriftMPerS = 0.008;
    private const double WatchS = 4;

    /// <summary>With room for a tie-breaker.</summary>
    private readonly double[] _sorted = new double[ReferenceRoll.Capacity + 1];
    private readonly double[] _driftsM = new double[ReferenceRoll.Capacity];
    private int _count;
    private double _stepM;
    private double _watchedSinceS;

    /// <summary>How far the clock is ahead, times the speed of light, by the codes.</summary>
    public double OffsetM { get; private set; }

    /// <summary>The same by the phases, with an arbitrary constant that changes whenever <see cref="IsUnbroken"/> is false.</summary>
    public double PhaseM { get; private set; }

    public bool IsUnbroken { get; private set; }

    /// <summary>Most references disagree, so the fault is the receiver's orbit or time. It holds for one epoch.</summary>
    public bool IsInDispute { get; private set; }

    public double TrueTimeS(double stampS) => stampS - OffsetM / Wgs84.LightSpeedMPerS;

    public void Restart(double stampS)
    {
        references.Clear();
        _watchedSinceS = stampS;
        PhaseM = _stepM = 0;
    }

    /// <summary>Needs the references' ranges for about this second.</summary>
    public void ReadCodes(double stampS)
    {
        double nowS = TrueTimeS(stampS);
        _count = 0;
        foreach (Reference reference in references.All)
        {
            Insert(reference.Satellite is { } satellite ? reference.Range.CodeLessRangeM(satellite, nowS) : Scalar.Missing);
        }

        // No receiver lets its clock run further off than this; a larger figure would only take the models out of their reach.
        const double LargestOffsetM = 0.5 * Wgs84.LightSpeedMPerS;
        OffsetM = _count > 0 ? Scalar.Clamp(_sorted[_count / 2], -LargestOffsetM, LargestOffsetM) : OffsetM;
    }

    public void ReadPhases(Sky sky, double nowS)
    {
        int present = 0, agreeing = 0;
        _count = 0;
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is { } satellite)
            {
                reference.Measure(satellite, nowS, LongestGapS);
                double codeM = reference.Range.CodeLessRangeM(satellite, nowS);
                bool agrees = Scalar.Abs(codeM - OffsetM) < LargestCodeMissM;
                present += codeM == Scalar.Missing ? 0 : 1;
                agreeing += agrees ? 1 : 0;
                reference.VoteM = agrees && nowS >= reference.ServesFromS ? reference.VoteM : Scalar.Missing;
                Insert(reference.VoteM);
            }
        }

        IsUnbroken = _count > 0 && 2 * agreeing > present && Agree(nowS);
        if (!IsUnbroken)
        {
            SettleAll(PhaseM, nowS, Scalar.Missing);
        }

        IsInDispute = nowS - _watchedSinceS >= WatchS && !Watch(sky, nowS);
    }

    /// <summary>The weighted mean of the votes that are near the median.</summary>
    private bool Agree(double nowS)
    {
        if (_count % 2 == 0)
        {
            Insert(Scalar.Clamp(PhaseM + _stepM, _sorted[0], _sorted[_count - 1]));
        }

        double medianM = _sorted[_count / 2];
        double sumM = 0;
        int weights = 0;
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is not null && Scalar.Abs(reference.VoteM - medianM) < LargestVoteMissM)
            {
                sumM += reference.Weight * (reference.VoteM - medianM);
                weights += reference.Weight;
            }
        }

        if (weights == 0)
        {
            return false;
        }

        _stepM = medianM + sumM / weights - PhaseM;
        PhaseM += _stepM;
        SettleAll(PhaseM, nowS, medianM);
        return true;
    }

    private void SettleAll(double clockM, double nowS, double medianM)
    {
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is not null)
            {
                reference.Settle(clockM, nowS, medianM != Scalar.Missing && Scalar.Abs(reference.VoteM - medianM) < LargestVoteMissM);
            }
        }
    }

    /// <summary>Banishes those that drift from the rest.</summary>
    /// <returns>False if there is no majority to hold them against.</returns>
    private bool Watch(Sky sky, double nowS)
    {
        double limitM = LargestDriftMPerS * (nowS - _watchedSinceS);
        _watchedSinceS = nowS;
        _count = 0;
        for (int i = 0; i < _driftsM.Length; i++)
        {
            _driftsM[i] = references.All[i].Satellite is null ? Scalar.Missing : references.All[i].TakeDriftM();
            Insert(_driftsM[i]);
        }

        int strays = 0;
        foreach (double driftM in _driftsM)
        {
            strays += IsStray(driftM, limitM) ? 1 : 0;
        }

        bool majority = strays == 0 || 3 * strays < _count;
        for (int i = 0; majority && i < _driftsM.Length; i++)
        {
            if (IsStray(_driftsM[i], limitM))
            {
                references.Banish(references.All[i], sky);
            }
        }

        return majority;
    }

    private bool IsStray(double driftM, double limitM) => driftM != Scalar.Missing && Scalar.Abs(driftM - _sorted[_count / 2]) > limitM;

    private void Insert(double value)
    {
        if (value == Scalar.Missing)
        {
            return;
        }

        int at = _count++;
        for (; at > 0 && _sorted[at - 1] > value; at--)
        {
            _sorted[at] = _sorted[at - 1];
        }

        _sorted[at] = value;
    }
}
