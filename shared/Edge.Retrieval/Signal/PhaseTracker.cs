using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Follows one carrier from sample to sample, takes out slips and jumps, and bridges short gaps (de Groot 2008, 4.3).
/// An alpha-beta filter predicts each step of phase; by how much it misses is the measure of the noise.
/// </summary>
internal sealed class PhaseTracker(PhaseBins bins)
{
    /// <summary>The mean miss for white phase noise of unit standard deviation. It follows from the two gains.</summary>
    public const double MissPerSigma = 1.4154;

    private const double RateGain = 0.4;
    private const double AccelerationGain = 0.05;
    private const double ScatterGain = 1 / 16.0;

    /// <summary>A second, quick mean follows a burst of noise from its start, so that the noise is not taken for jumps.</summary>
    private const double RecentGain = 0.4;

    /// <summary>A miss is a jump when it is over both of these: the first in metres, the second in mean misses.</summary>
    private const double SmallestJumpM = 0.03;
    private const double JumpInScatters = 6;

    /// <summary>A jump is a whole number of half cycles when it is within either of these of one, for each step.</summary>
    private const double WholeWithinM = 0.005;
    private const double WholeInScatters = 4;

    /// <summary>The most that a jump adds to the scatter, so that one wild sample does not hide the next slip.</summary>
    private const double LargestMissM = 0.05;

    /// <summary>So many jumps the same way mean that the prediction is wrong, not the signal.</summary>
    private const int JumpsToLoseLock = 4;

    /// <summary>The prediction alone bridges the first. Up to the second, the smoother is asked whether a gap hides a slip.</summary>
    private const double LongestBridgeS = 0.11;
    private const double LongestSpanS = 2;

    private double _halfCycleM;
    private int _longestBridge;
    private int _longestSpan;
    private int _lastSample;
    private double _lastPhaseM;
    private bool _locked;
    private double _stepM;
    private double _stepChangeM;
    private double _scatterM;
    private int _jumpRun;
    private double _recentScatterM;
    private double _heldMissM;

    public void Start(double wavelengthM, double intervalS)
    {
        _halfCycleM = 0.5 * wavelengthM;
        _longestBridge = Scalar.Floor(LongestBridgeS / intervalS);
        _longestSpan = Scalar.Floor(LongestSpanS / intervalS);
        _lastSample = -2 * _longestSpan;
        _locked = false;
        _heldMissM = 0;
    }

    /// <param name="samples">The block.</param>
    /// <param name="firstSample">The number of its first sample, which is later than any before.</param>
    /// <param name="count">How many it holds.</param>
    public void Add(CarrierSamples samples, int firstSample, int count)
    {
        double[] phasesM = samples.PhaseM;
        int[] snr = samples.SnrTenths;
        for (int i = 0; i < count; i++)
        {
            double phaseM = phasesM[i];
            if (phaseM == Scalar.Missing)
            {
                continue;
            }

            int sample = firstSample + i;
            double predictedM = _stepM + _stepChangeM;
            double missM = phaseM - _lastPhaseM - predictedM;

            // The sign is noise, so a branch on it would be mispredicted at every other sample.
            double sizeM = missM * (1 - 2 * (missM < 0 ? 1 : 0));
            if (_locked && sample == _lastSample + 1
                && (sizeM < SmallestJumpM || sizeM < JumpInScatters * _scatterM || IsNoise(sizeM)))
            {
                _jumpRun = 0;
                _stepM = predictedM + RateGain * missM;
                _stepChangeM += AccelerationGain * missM;
                _scatterM += ScatterGain * (sizeM - _scatterM);
                _recentScatterM += RecentGain * (sizeM - _recentScatterM);
                bins.Add(predictedM + missM, sizeM, snr[i]);
            }
            else if (!AddIrregular(sample, phaseM - _lastPhaseM, snr[i]))
            {
                continue;
            }

            _lastSample = sample;
            _lastPhaseM = phaseM;
        }
    }

    /// <returns>False if the sample is best taken as missing.</returns>
    private bool AddIrregular(int sample, double changeM, int snrTenths)
    {
        int steps = sample - _lastSample;
        if (steps > _longestSpan)
        {
            _locked = false;
            Restart(sample, snrTenths);
            return true;
        }

        if (steps > _longestBridge)
        {
            _locked &= 2 * steps <= _longestSpan;
            _stepM += steps * _stepChangeM;
            bins.Span(changeM, steps);
            return true;
        }

        if (!_locked)
        {
            Lock(changeM / steps);
        }

        double missM = changeM - steps * (_stepM + 0.5 * (steps + 1) * _stepChangeM);
        double sizeM = Scalar.Abs(missM);

        // A jump moves two samples alike. Two that miss by unlike amounts are the start of a burst of noise.
        bool burst = steps == 2 && _heldMissM != 0 && sizeM < _halfCycleM
            && (IsNoise(sizeM) || Scalar.Abs(missM - _heldMissM) > Scalar.Max(WholeWithinM, WholeInScatters * _scatterM));
        _heldMissM = 0;
        if (!burst && sizeM >= Scalar.Max(steps <= 2 ? SmallestJumpM : 0.5 * _halfCycleM, JumpInScatters * _scatterM))
        {
            // The next sample will tell a lone spike from a lasting jump.
            if (steps == 1 && _longestBridge > 1 && !IsWhole(missM, steps))
            {
                _heldMissM = missM;
                return false;
            }

            int direction = missM < 0 ? -1 : 1;
            _jumpRun = _jumpRun * direction > 0 ? _jumpRun + direction : direction;
            if (_jumpRun * direction == JumpsToLoseLock)
            {
                Lock(changeM / steps);
                bins.Withdraw(JumpsToLoseLock * steps);
                Restart(sample, snrTenths);
                return true;
            }

            missM = RemoveJump(missM, steps, out sizeM);
        }

        double missPerStepM = missM / steps;
        for (int step = 0; step < steps; step++)
        {
            _stepM += _stepChangeM;
            bins.Add(_stepM + missPerStepM, step == 0 ? sizeM : _scatterM, snrTenths);
        }

        _stepM += RateGain * missPerStepM;
        _stepChangeM += AccelerationGain * missPerStepM / steps;
        _scatterM += ScatterGain * (sizeM - _scatterM);
        _recentScatterM += RecentGain * (sizeM - _recentScatterM);
        return true;
    }

    private bool IsNoise(double sizeM) => sizeM < JumpInScatters * _recentScatterM && sizeM < _halfCycleM;

    private double RestM(double missM) => missM - Scalar.Round(missM / _halfCycleM) * _halfCycleM;

    private bool IsWhole(double missM, int steps) =>
        Scalar.Abs(missM) > 0.5 * _halfCycleM
        && Scalar.Abs(RestM(missM)) < Scalar.Max(WholeWithinM, WholeInScatters * _scatterM) * steps;

    /// <summary>What is left of a miss without its half cycles; nothing, if it is no whole number of them.</summary>
    private double RemoveJump(double missM, int steps, out double sizeM)
    {
        if (Scalar.Abs(missM) > 0.5 * _halfCycleM)
        {
            bins.CountSlip();
        }

        bool whole = IsWhole(missM, steps);
        sizeM = whole ? Scalar.Abs(RestM(missM)) : Scalar.Min(Scalar.Abs(missM), LargestMissM);
        return whole ? RestM(missM) : 0;
    }

    private void Lock(double stepM)
    {
        _locked = true;
        _stepM = stepM;
        _stepChangeM = 0;
        _scatterM = SmallestJumpM / JumpInScatters;
        _recentScatterM = 0;
        _jumpRun = 0;
    }

    private void Restart(int sample, int snrTenths)
    {
        bins.Restart(sample);
        bins.Add(0, 0, snrTenths);
    }
}
