using Edge.Numerics;
using Edge.Retrieval.Wave;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Takes the navigation message's half-cycle flips out of open-loop phase. It reads the phase only within a cycle,
/// so it does not matter how the receiver unwrapped it.
/// </summary>
/// <remarks>The memories and thresholds are empirical.</remarks>
internal sealed class BitRemover
{
    /// <summary>GPS sends 50 bits a second (IS-GPS-200), and the fastest supported receiver takes 200 samples.</summary>
    private const double BitS = 0.02;
    private const int MostSamplesPerBit = 4;

    /// <summary>The running means of the signal's power, and of how often each place flips.</summary>
    private const double PowerMemoryS = 0.25;
    private const double FlipMemoryBits = 20;

    /// <summary>No flip is ever thought rarer than this, nor surer.</summary>
    private const double RarestFlip = 0.002;

    /// <summary>
    /// Weaker than this many times the noise, the signal keeps its flips. Noise that was smoothed would pass for signal.
    /// </summary>
    private const double FaintestPower = 2.5;

    /// <summary>A step corrects the Doppler in proportion to its power over the mean, up to this.</summary>
    private const double LargestStepWeight = 2;

    /// <summary>An SNR is for a band of 1 Hz, in which each of the two quadratures has a noise of 1 V/V.</summary>
    private const double NoisePowerPerHz = 2 * CarrierSamples.TenthsPerVv * CarrierSamples.TenthsPerVv;

    /// <summary>Stands in for the amplitude of a receiver that gives none.</summary>
    private const double AssumedSnrTenths = 200 * CarrierSamples.TenthsPerVv;

    /// <summary>Above this straight line the excess Doppler is far below half an alias, which is 2.4 m/s at 50 Hz.</summary>
    private const double CalmHeightM = 35e3;

    private readonly FlipTrellis _trellis = new();
    private readonly DopplerFollower _doppler = new();
    private readonly Phasor _phasor = new();

    /// <summary>
    /// How often the sign flips at each place within a bit: never in a closed loop, and never between a bit's edges.
    /// </summary>
    private readonly double[] _flipShares = new double[MostSamplesPerBit];

    /// <summary>For each sample of a block, its step less the expected one, in cycles.</summary>
    private readonly double[] _missTurns = new double[SampleBlock.Capacity];

    private double _wavelengthM;
    private double _powerGain;
    private double _noisePower;
    private int _samplesPerBit;
    private int _lastSample;
    private double _lastPhaseM;
    private double _lastModelM;
    private double _lastAmplitude;
    private bool _heard;
    private double _turns;
    private double _power;
    private double _missPower;
    private double _removedTurns;
    private int _alias;
    private int _aliasVotes;

    private bool Audible => _power > FaintestPower * _noisePower;

    public void Start(double wavelengthM, double intervalS)
    {
        _wavelengthM = wavelengthM;
        _powerGain = intervalS / PowerMemoryS;
        _noisePower = NoisePowerPerHz / intervalS;
        _samplesPerBit = Scalar.Clamp(Scalar.Round(BitS / intervalS), 1, MostSamplesPerBit);
        _lastSample = -1;
        _lastAmplitude = AssumedSnrTenths;
        _heard = false;
        _turns = 0;
        _power = 0;
        _missPower = 0;
        _removedTurns = 0;
        _alias = 0;
        _aliasVotes = 0;
        _trellis.Start(intervalS);
        _doppler.Start(intervalS);
        for (int place = 0; place < MostSamplesPerBit; place++)
        {
            _flipShares[place] = 0.5;
        }
    }

    /// <param name="samples">Cleaned in place.</param>
    /// <param name="model">The receiver's, if it has one.</param>
    /// <param name="firstSample">The number of the first, which is later than any before.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="heightM">Of the straight line.</param>
    public void Remove(CarrierSamples samples, CarrierSamples? model, int firstSample, int count, double heightM)
    {
        double[] phasesM = samples.PhaseM;
        _trellis.Tune(Scalar.Ratio(_noisePower, _power));
        int undecided = 0;
        for (int i = 0; i < count; i++)
        {
            if (phasesM[i] != Scalar.Missing)
            {
                _missTurns[i] =
                    Follow(firstSample + i, phasesM[i], model is null ? Scalar.Missing : model.PhaseM[i], samples.SnrTenths[i]);
                undecided++;
            }
        }

        if (undecided > 0 && heightM > CalmHeightM && Audible)
        {
            Vote(Scalar.Round(2 * _doppler.StepM / _wavelengthM));
        }

        _trellis.Commit();
        for (int i = 0; i < count; i++)
        {
            if (phasesM[i] != Scalar.Missing)
            {
                double flipTurns = 0.5 * ((_trellis.Best >> --undecided) & 1);
                _removedTurns += flipTurns + Scalar.Round(_missTurns[i] - flipTurns);
                phasesM[i] -= _removedTurns * _wavelengthM;
            }
        }
    }

    /// <summary>
    /// With a flip possible at every sample, Doppler is known only to within half a cycle a sample. A rising signal is picked up
    /// on any such alias and followed to the top, where the right one is plain. This moves all that was kept back to it.
    /// </summary>
    public void Settle(PhaseBins bins, FieldRecord? field)
    {
        if (_alias == 0)
        {
            return;
        }

        double aliasM = 0.5 * _wavelengthM * _alias;
        _alias = 0;
        for (int bin = 0; bin < bins.Count; bin++)
        {
            bins.StepM[bin] =
                bins.StepM[bin] == Scalar.Missing ? Scalar.Missing : (float)(bins.StepM[bin] - aliasM * bins.SamplesPerBin);
        }

        for (int i = 1, last = 0; field is not null && i < field.Count; i++)
        {
            if (field.SnrTenths[i] != 0)
            {
                field.StepM[i] = (float)(field.StepM[i] - aliasM * field.Stride * (i - last));
                last = i;
            }
        }
    }

    /// <summary>Boyer and Moore's majority vote.</summary>
    private void Vote(int alias)
    {
        _alias = _aliasVotes == 0 ? alias : _alias;
        _aliasVotes += alias == _alias ? 1 : -1;
    }

    /// <returns>The step to this sample less the expected one, in cycles.</returns>
    private double Follow(int sample, double phaseM, double modelM, int snrTenths)
    {
        double amplitude = snrTenths > 0 ? snrTenths : _lastAmplitude;
        _power += _powerGain * (amplitude * amplitude - _power);
        int steps = sample - _lastSample;
        double missTurns = _lastSample < 0 ? 0 : MissM(steps, phaseM - _lastPhaseM, modelM) / _wavelengthM;
        _turns += missTurns - Scalar.Round(_turns + missTurns);
        _phasor.Set(_turns);
        if (_lastSample < 0 || !Audible)
        {
            _trellis.Skip(amplitude * _phasor.Cos, amplitude * _phasor.Sin);
            _doppler.Coast();
        }
        else if (steps > 1)
        {
            _trellis.Forget();
            _trellis.Add(amplitude * _phasor.Cos, amplitude * _phasor.Sin, 0);
            _trellis.Forget();
        }
        else
        {
            Decide(sample % _samplesPerBit, amplitude);

            // Within half a cycle, whatever was decided: a loop that trusted the flips could lock midway between two aliases.
            double restM = _wavelengthM * (missTurns - 0.5 * Scalar.Round(2 * missTurns));
            _doppler.Correct(restM * Scalar.Min(LargestStepWeight, amplitude * _lastAmplitude / _power));
        }

        _lastSample = sample;
        _lastPhaseM = phaseM;
        _lastModelM = modelM;
        _lastAmplitude = amplitude;
        return missTurns;
    }

    private double MissM(int steps, double changeM, double modelM)
    {
        bool modelled = modelM != Scalar.Missing && _lastModelM != Scalar.Missing;
        double modelStepM = modelled ? (modelM - _lastModelM) / steps : Scalar.Missing;
        if (!_heard)
        {
            _doppler.Seed(modelled ? modelStepM : changeM / steps);
            _heard = Audible;
        }

        double beforeM = _doppler.StepM;
        _doppler.Advance(steps, modelStepM);
        return changeM - 0.5 * (steps - 1) * beforeM - 0.5 * (steps + 1) * _doppler.StepM;
    }

    private void Decide(int place, double amplitude)
    {
        double share = _flipShares[place];
        double flipCost = (_missPower + _noisePower) * Scalar.Log((RarestFlip + 1 - share) / (RarestFlip + share));
        _trellis.Add(amplitude * _phasor.Cos, amplitude * _phasor.Sin, flipCost);
        _flipShares[place] += ((_trellis.Best & 1) - share) / FlipMemoryBits;
        _missPower += _powerGain * (_trellis.Miss - _missPower);
    }
}
