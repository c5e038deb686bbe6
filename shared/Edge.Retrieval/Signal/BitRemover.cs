using Edge.Retrieval.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Takes the navigation message's half-cycle flips out of open-loop phase: each step is moved by whole half cycles
/// to lie nearest a slowly updated expectation. A receiver's model, if there is one, carries most of that.
/// </summary>
internal sealed class BitRemover
{
    /// <summary>How quickly the expected step follows the signal: slowly, as interfering rays throw single steps about.</summary>
    private const double MemoryS = 0.25;

    private const double LargestAccelerationMPerS2 = 4;

    /// <summary>
    /// Flips go both ways, so over a second they cancel. If most steps lose a half cycle the same way,
    /// the expectation is a half cycle a sample out.
    /// </summary>
    private const double AliasMemoryS = 0.4;
    private const double AliasShare = 0.7;

    private const int LongestBridge = 3;

    private double _halfCycleM;
    private double _gain;
    private double _aliasGain;
    private double _largestChangeM;
    private int _lastSample;
    private double _lastPhaseM;
    private double _lastModelM;
    private bool _locked;
    private double _stepM;
    private double _stepChangeM;
    private double _alias;
    private double _removedM;

    public void Start(double wavelengthM, double intervalS)
    {
        _halfCycleM = 0.5 * wavelengthM;
        _gain = intervalS / MemoryS;
        _aliasGain = intervalS / AliasMemoryS;
        _largestChangeM = LargestAccelerationMPerS2 * intervalS * intervalS;
        _lastSample = -2 * LongestBridge;
        _lastModelM = Scalar.Missing;
        _removedM = 0;
        _locked = false;
    }

    public void Remove(CarrierSamples samples, CarrierSamples? model, int firstSample, int count)
    {
        for (int i = 0; i < count; i++)
        {
            double phaseM = samples.PhaseM[i];
            if (phaseM == Scalar.Missing)
            {
                continue;
            }

            int steps = firstSample + i - _lastSample;
            double modelM = model is null ? Scalar.Missing : model.PhaseM[i];
            bool modelled = modelM != Scalar.Missing;
            if (steps > LongestBridge || modelled != (_lastModelM != Scalar.Missing))
            {
                _locked = false;
            }
            else
            {
                Follow(phaseM - _lastPhaseM - (modelled ? modelM - _lastModelM : 0), steps, modelled);
            }

            _lastSample += steps;
            _lastPhaseM = phaseM;
            _lastModelM = modelM;
            samples.PhaseM[i] = phaseM - _removedM;
        }
    }

    private void Follow(double changeM, int steps, bool modelled)
    {
        if (!_locked)
        {
            _locked = true;
            _stepM = modelled ? 0 : changeM / steps;
            _stepChangeM = 0;
            _alias = 0;
        }

        _stepM += steps * _stepChangeM;
        double missM = changeM - steps * _stepM;
        int flips = Scalar.Round(missM / _halfCycleM);
        _removedM += flips * _halfCycleM;
        missM = (missM - flips * _halfCycleM) / steps;
        _stepM += _gain * missM;
        _stepChangeM = Scalar.Clamp(_stepChangeM + 0.25 * _gain * _gain * missM, -_largestChangeM, _largestChangeM);

        _alias += _aliasGain * (Scalar.Clamp(flips, -2, 2) - _alias);
        if (Scalar.Abs(_alias) > AliasShare)
        {
            _stepM += flips * _halfCycleM / steps;
            _alias = 0;
        }
    }
}
