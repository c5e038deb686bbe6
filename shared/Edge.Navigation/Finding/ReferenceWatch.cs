using Edge.Navigation.Observations;
using Edge.Numerics;

namespace Edge.Navigation.Finding;

/// <summary>
/// Holds the references against each other, every few seconds. One that strays has a false ephemeris. If they all drift apart,
/// the receiver's own velocity is wrong, as under a thrust that the orbit filter has not noticed yet.
/// </summary>
internal sealed class ReferenceWatch(ReferenceRoll references)
{
    private const double PeriodS = 4;

    /// <summary>Within a period, the worst clocks and the noise move a sound reference by about 3 mm/s.</summary>
    private const double LargestDriftMPerS = 0.008;

    /// <summary>Over about four periods, sound references drift apart by a median of 0.5 mm/s.</summary>
    private const double LargestSpreadMPerS = 0.002;
    private const double SteadyGain = 0.4;

    private readonly SortedValues _values = new(ReferenceRoll.Capacity);
    private double _sinceS;

    public void Restart(double nowS) => _sinceS = nowS;

    /// <returns>False if the references are in dispute.</returns>
    public bool Agrees(Sky sky, double nowS)
    {
        double spanS = nowS - _sinceS;
        if (spanS < PeriodS)
        {
            return true;
        }

        _sinceS = nowS;
        _values.Clear();
        foreach (Reference reference in references.All)
        {
            _values.Add(reference.Satellite is null ? Scalar.Missing : reference.DriftM / spanS);
        }

        double commonMPerS = _values.Count > 0 ? _values.Median : 0;
        int count = _values.Count, strays = 0;
        _values.Clear();
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is not null)
            {
                double driftMPerS = reference.DriftM / spanS - commonMPerS;
                bool astray = Scalar.Abs(driftMPerS) > LargestDriftMPerS;
                strays += astray ? 1 : 0;
                reference.SteadyDriftMPerS += SteadyGain * (driftMPerS - reference.SteadyDriftMPerS);
                reference.DriftM = 0;
                _values.Add(Scalar.Abs(reference.SteadyDriftMPerS));
                if (astray || reference.CodeVerdict < 0)
                {
                    references.Banish(reference, sky);
                }

                reference.CodeVerdict = 0;
            }
        }

        return count == 0 || (3 * strays < count && _values.Median < LargestSpreadMPerS);
    }
}
