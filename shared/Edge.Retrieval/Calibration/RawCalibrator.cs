using Edge.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Calibration;

/// <summary>
/// Turns raw carrier phase into excess phase: range and transmitter clock come off by the states, and the receiver's
/// clock by its solution or by single differencing (de Groot 2008, 2.3.4; Rocken et al. 1997, 2.2).
/// </summary>
internal sealed class RawCalibrator
{
    /// <summary>Half a minute of light time: more than any range and clock error.</summary>
    private const double LargestKnownM = 1e10;

    private readonly VacuumPath _path = new();
    private readonly ReferenceIonosphere _ionosphere = new();

    /// <summary>All that is known to be in the phase, against the receiver's own time, which stamps the samples.</summary>
    private readonly RunningCubic _knownM = new();

    private bool _differenced;
    private double _intervalS;

    /// <summary>Of the state that was last traced.</summary>
    public Vector TransmitterAtEmissionM => _path.EmissionM;

    public void Start(OccultationHeader header)
    {
        _differenced = header.Phase == PhaseKind.RawWithReference;
        _intervalS = header.SampleIntervalS;
        _knownM.Clear();
        _ionosphere.Start(header.ReferenceFirstFrequencyHz, header.ReferenceSecondFrequencyHz, _intervalS);
    }

    public void Trace(RawState state) => _path.Trace(state.ReceiverM, state.Occulted);

    /// <summary>Takes the state that was last traced.</summary>
    public void Add(RawState state)
    {
        double knownM = _path.PhaseM;
        if (_differenced)
        {
            _path.Trace(state.ReceiverM, state.Reference);
        }

        _knownM.Add(state.StampS, _differenced ? knownM - _path.PhaseM : knownM + state.ReceiverClockM);
    }

    /// <summary>A sample that the states or the reference do not cover becomes a missing one.</summary>
    public void Calibrate(SampleBlock block)
    {
        for (int i = 0; i < block.Count; i++)
        {
            double knownM = KnownM(block, i);
            Subtract(block.First, i, knownM);
            Subtract(block.Second, i, knownM);
            if (block.FirstModel.Present)
            {
                Subtract(block.FirstModel, i, knownM);
            }
        }
    }

    private static void Subtract(CarrierSamples samples, int i, double knownM) =>
        samples.PhaseM[i] =
            samples.PhaseM[i] == Scalar.Missing || Scalar.Abs(knownM) > LargestKnownM ? Scalar.Missing : samples.PhaseM[i] - knownM;

    private double KnownM(SampleBlock block, int i)
    {
        int sample = block.FirstIndex + i;
        double timeS = sample * _intervalS;
        if (!_knownM.Covers(timeS))
        {
            return Scalar.Missing;
        }

        if (!_differenced)
        {
            return _knownM.At(timeS);
        }

        double firstM = block.ReferenceFirst.Present ? block.ReferenceFirst.PhaseM[i] : Scalar.Missing;
        double secondM = block.ReferenceSecond.Present ? block.ReferenceSecond.PhaseM[i] : Scalar.Missing;
        return firstM == Scalar.Missing ? firstM : _knownM.At(timeS) + firstM + _ionosphere.CorrectionM(sample, firstM, secondM);
    }
}
