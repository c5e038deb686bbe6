using Edge.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Navigation.Finding;

/// <summary>
/// Moves excess phase onto the even clock that the retrieval needs. Epochs leave that clock when the receiver's drifts or
/// steps, or when its rate changes; a millisecond is 15 mm of excess phase at the tropopause.
/// </summary>
internal sealed class EvenSampler
{
    private double _intervalS;
    private int _nextIndex;
    private double _lastS;
    private double _lastPhaseM;

    /// <summary>The last three rates of the first carrier. Their median is not thrown by a slip.</summary>
    private double _newestMPerS;
    private double _middleMPerS;
    private double _oldestMPerS;
    private int _rates;

    public void Start(double intervalS)
    {
        _intervalS = intervalS;
        _nextIndex = 0;
        _lastS = -Scalar.Missing;
        _rates = 0;
    }

    /// <summary>Turns a block's one sample, taken at any time, into the sample of the nearest tick.</summary>
    /// <param name="block">Its first carrier has a phase.</param>
    /// <param name="timeS">From tick zero.</param>
    /// <returns>False if the sample is not needed, or cannot yet be moved.</returns>
    public bool Move(SampleBlock block, double timeS)
    {
        // Longer than the slowest rate's interval, and short enough for the Doppler to be nearly the same.
        const double LongestStepS = 0.25;

        // So near its tick that even the fastest phase has moved by only half a millimetre.
        const double OnTickS = 1e-5;

        double stepS = timeS - _lastS;
        Follow(stepS < LongestStepS ? Scalar.Ratio(block.First.PhaseM[0] - _lastPhaseM, stepS) : Scalar.Missing);
        _lastS = timeS;
        _lastPhaseM = block.First.PhaseM[0];

        int index = Scalar.Round(timeS / _intervalS);
        double earlyS = index * _intervalS - timeS;
        bool nearerIsComing = stepS < LongestStepS && earlyS > 0.5 * stepS + OnTickS;
        if (index < _nextIndex || nearerIsComing || (_rates == 0 && Scalar.Abs(earlyS) > OnTickS))
        {
            return false;
        }

        double rateMPerS = Scalar.Clamp(_newestMPerS, Scalar.Min(_middleMPerS, _oldestMPerS), Scalar.Max(_middleMPerS, _oldestMPerS));
        double shiftM = _rates == 0 ? 0 : rateMPerS * earlyS;
        block.First.PhaseM[0] += shiftM;
        block.Second.PhaseM[0] += block.Second.PhaseM[0] == Scalar.Missing ? 0 : shiftM;
        block.FirstIndex = index;
        block.Count = 1;
        _nextIndex = index + 1;
        return true;
    }

    private void Follow(double rateMPerS)
    {
        if (rateMPerS == Scalar.Missing)
        {
            _rates = 0;
            return;
        }

        _oldestMPerS = _rates > 1 ? _middleMPerS : rateMPerS;
        _middleMPerS = _rates > 0 ? _newestMPerS : rateMPerS;
        _newestMPerS = rateMPerS;
        _rates = Scalar.Min(_rates + 1, 2);
    }
}
