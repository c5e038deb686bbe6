using Edge.Navigation.Orbits;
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

    /// <summary>With room for a tie-breaker.</summary>
    private readonly SortedValues _values = new(ReferenceRoll.Capacity + 1);
    private double _stepM;
    private bool _hasStepped;

    /// <summary>How far the clock is ahead, times the speed of light, by the codes.</summary>
    public double OffsetM { get; private set; }

    /// <summary>The same by the phases, with an arbitrary constant that changes whenever <see cref="IsUnbroken"/> is false.</summary>
    public double PhaseM { get; private set; }

    public bool IsUnbroken { get; private set; }

    /// <summary>As <see cref="OrbitFilter.HiddenSteps"/>, but known at the very epoch of a step.</summary>
    public int HiddenSteps { get; private set; }

    public double TrueTimeS(double stampS) => stampS - OffsetM / Wgs84.LightSpeedMPerS - HiddenSteps * OrbitFilter.ClockStepS;

    public void Restart(int hiddenSteps)
    {
        PhaseM = _stepM = 0;
        HiddenSteps = hiddenSteps;
    }

    /// <summary>Needs the references' ranges for about this second.</summary>
    public void ReadCodes(double stampS)
    {
        double nowS = TrueTimeS(stampS);
        double sumM = 0;
        int present = 0, near = 0;
        foreach (Reference reference in references.All)
        {
            reference.CodeM = reference.Satellite is { } satellite ? reference.Range.CodeLessRangeM(satellite, nowS) : Scalar.Missing;
            if (reference.CodeM != Scalar.Missing)
            {
                sumM += reference.CodeM;
                present++;
                near += Scalar.Abs(reference.CodeM - OffsetM - _stepM) < LargestCodeMissM ? 1 : 0;
            }
        }

        // While all are where the clock was heading, their mean will do, and costs less than a median.
        _hasStepped = near < present;
        _values.Clear();
        for (int i = 0; _hasStepped && i < references.All.Length; i++)
        {
            _values.Add(references.All[i].CodeM);
        }

        // No receiver lets its clock run further off than this; a larger figure would only take the models out of their reach.
        const double LargestOffsetM = 0.5 * Wgs84.LightSpeedMPerS;
        OffsetM = Scalar.Clamp(_hasStepped ? _values.Median : present > 0 ? sumM / present : OffsetM, -LargestOffsetM, LargestOffsetM);
    }

    /// <summary>May find a hidden step, and so change the true time.</summary>
    public void ReadPhases(double nowS)
    {
        int present = 0, agreeing = 0;
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is { } satellite)
            {
                reference.Measure(satellite, nowS, LongestGapS);
                reference.CodeM = _hasStepped ? reference.Range.CodeLessRangeM(satellite, nowS) : reference.CodeM;
                bool agrees = Scalar.Abs(reference.CodeM - OffsetM) < LargestCodeMissM;
                present += reference.CodeM == Scalar.Missing ? 0 : 1;
                agreeing += agrees ? 1 : 0;
                reference.CodeVerdict += agrees ? 1 : -1;
                reference.VoteM = agrees && nowS >= reference.ServesFromS ? reference.VoteM : Scalar.Missing;
            }
        }

        IsUnbroken = 2 * agreeing > present && (Agree(nowS) || (FindHiddenStep(nowS) && Agree(nowS)));
        if (!IsUnbroken)
        {
            SettleAll(PhaseM, nowS, Scalar.Missing);
        }
    }

    /// <summary>A step in the stamps alone, or in the codes alone, leaves each vote out by a millisecond of its range rate.</summary>
    private bool FindHiddenStep(double nowS)
    {
        // Fewer could agree by chance.
        const int LeastVotes = 3;
        for (int sign = -1; sign <= 1; sign += 2)
        {
            double otherS = nowS - sign * OrbitFilter.ClockStepS;
            if (Majority(nowS, otherS) != Scalar.Missing && _values.Count > LeastVotes)
            {
                HiddenSteps += sign;
                foreach (Reference reference in references.All)
                {
                    if (reference.Satellite is not null)
                    {
                        reference.Retime(nowS, otherS);
                    }
                }

                return true;
            }
        }

        return false;
    }

    /// <returns>The median of the votes as they would be at another time; missing unless half of them are near it.</returns>
    private double Majority(double nowS, double otherS)
    {
        _values.Clear();
        foreach (Reference reference in references.All)
        {
            _values.Add(reference.Satellite is null ? Scalar.Missing : reference.VoteAt(nowS, otherS));
        }

        int votes = _values.Count;
        if (votes == 0)
        {
            return Scalar.Missing;
        }

        if (votes % 2 == 0)
        {
            _values.Add(Scalar.Clamp(PhaseM + _stepM, _values.Least, _values.Most));
        }

        double medianM = _values.Median;
        int near = 0;
        foreach (Reference reference in references.All)
        {
            near += reference.Satellite is not null && Scalar.Abs(reference.VoteAt(nowS, otherS) - medianM) < LargestVoteMissM ? 1 : 0;
        }

        return 2 * near >= votes ? medianM : Scalar.Missing;
    }

    /// <summary>The weighted mean of the votes that are near the median.</summary>
    private bool Agree(double nowS)
    {
        double medianM = Majority(nowS, nowS);
        if (medianM == Scalar.Missing)
        {
            return false;
        }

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

        _stepM = medianM + Scalar.Ratio(sumM, weights) - PhaseM;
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
}
