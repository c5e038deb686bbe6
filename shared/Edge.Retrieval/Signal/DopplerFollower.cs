using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>The step of phase to expect of a sample: a slow loop that follows the centre of the signal's spectrum.</summary>
internal sealed class DopplerFollower
{
    /// <summary>Slow, as interfering rays throw single steps about.</summary>
    private const double MemoryS = 0.2;

    /// <summary>A little under the quarter that would damp the loop critically.</summary>
    private const double AccelerationShare = 0.2;

    private const double LargestAccelerationMPerS2 = 2;

    /// <summary>A model whose Doppler changes by more in one sample has jumped.</summary>
    private const double LargestModelChangeMPerS = 1;

    private double _gain;
    private double _largestChangeM;
    private double _largestModelChangeM;
    private double _changeM;
    private double _modelStepM;

    public double StepM { get; private set; }

    public void Start(double intervalS)
    {
        _gain = intervalS / MemoryS;
        _largestChangeM = LargestAccelerationMPerS2 * intervalS * intervalS;
        _largestModelChangeM = LargestModelChangeMPerS * intervalS;
        Seed(0);
    }

    public void Seed(double stepM)
    {
        StepM = stepM;
        _changeM = 0;
        _modelStepM = Scalar.Missing;
    }

    /// <summary>Moves on. Only the changes in a model's Doppler are used, so it may be off by any amount.</summary>
    /// <param name="steps">How many samples.</param>
    /// <param name="modelStepM">The model's mean step over them, or <see cref="Scalar.Missing"/>.</param>
    public void Advance(int steps, double modelStepM)
    {
        bool modelled = modelStepM != Scalar.Missing;
        double modelChangeM = modelStepM - _modelStepM;
        _changeM = modelled == (_modelStepM != Scalar.Missing) ? _changeM : 0;
        StepM += steps * _changeM + (modelled && Scalar.Abs(modelChangeM) < steps * _largestModelChangeM ? modelChangeM : 0);
        _modelStepM = modelStepM;
    }

    /// <param name="missM">How much longer the step was than expected.</param>
    public void Correct(double missM)
    {
        StepM += _gain * missM;
        _changeM = Scalar.Clamp(_changeM + AccelerationShare * _gain * _gain * missM, -_largestChangeM, _largestChangeM);
    }

    /// <summary>With no signal to follow, the acceleration is forgotten.</summary>
    public void Coast() => _changeM -= AccelerationShare * _gain * _changeM;
}
