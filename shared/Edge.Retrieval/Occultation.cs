using Edge.Numerics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;
using Edge.Retrieval.Wave;

namespace Edge.Retrieval;

/// <summary>All that is kept of an occultation while it is tracked, in memory that does not depend on its length.</summary>
internal sealed class Occultation
{
    /// <summary>Later samples and orbit states are passed over.</summary>
    public const double LongestS = 600;

    /// <summary>Orbit states may lie this far outside the samples, so that the fitted orbits cover them.</summary>
    private const double StateMarginS = 60;

    /// <summary>A block that is further than this from the latest orbit state cannot be placed.</summary>
    private const double FurthestFromStateS = 20;

    public readonly OccultationHeader Header = new();
    public readonly OrbitTrack Orbit = new();
    public readonly PhaseBins First;
    public readonly PhaseBins Second;
    public readonly IntensityScatter Intensity = new();

    /// <summary>Null unless there is memory for wave optics.</summary>
    public readonly FieldRecord? Field;

    private readonly RawCalibrator _calibrator = new();
    private readonly BitRemover _firstBits = new();
    private readonly BitRemover _secondBits = new();
    private readonly PhaseTracker _firstTracker;
    private readonly PhaseTracker _secondTracker;
    private int _originSample;
    private int _nextSample;
    private bool _reversed;

    public Occultation(RetrievalMode largestMode)
    {
        int bins = Resolution.Bins(largestMode);
        First = new PhaseBins(bins);
        Second = new PhaseBins(bins);
        Field = largestMode == RetrievalMode.Wave ? new FieldRecord() : null;
        _firstTracker = new PhaseTracker(First);
        _secondTracker = new PhaseTracker(Second);
    }

    public double BinS => First.SamplesPerBin * Header.SampleIntervalS;

    /// <summary>The second carrier's steps less the first's. <see cref="RetrievalWorkspace"/> says when this holds.</summary>
    public float[] DifferenceStepM => Second.StepM;

    /// <summary>Smoothed. <see cref="RetrievalWorkspace"/> says when this holds.</summary>
    public float[] SecondDopplerMPerS => Second.StepM;

    /// <summary>Whether samples would be used now. If not, they need not be unpacked.</summary>
    public bool WantsSamples => Orbit.InWindow;

    public void Start(OccultationHeader header)
    {
        Header.CopyFrom(header);
        Orbit.Clear(header.Mode == RetrievalMode.Wave ? FieldRecord.BottomM : -OrbitTrack.SampleWindowM);
        Field?.Clear();
        Intensity.Clear();
        _originSample = -1;
        _nextSample = 0;
        _reversed = false;
        if (header.IsSupported)
        {
            ClearBins(1);
            _calibrator.Start(header);
            _firstBits.Start(header.FirstWavelengthM, header.SampleIntervalS);
            _secondBits.Start(header.SecondWavelengthM, header.SampleIntervalS);
            _firstTracker.Start(header.FirstWavelengthM, header.SampleIntervalS);
            _secondTracker.Start(header.SecondWavelengthM, header.SampleIntervalS);
        }
    }

    /// <summary>For a second carrier that is first known after the start, as when rising. Call it before any of its samples.</summary>
    /// <returns>False, and nothing changes, unless the header is supported both before and after.</returns>
    public bool SetSecondCarrier(double frequencyHz)
    {
        if (!Header.IsSupported || !OccultationHeader.IsPair(Header.FirstFrequencyHz, frequencyHz))
        {
            return false;
        }

        Header.SecondFrequencyHz = frequencyHz;
        _secondBits.Start(Header.SecondWavelengthM, Header.SampleIntervalS);
        _secondTracker.Start(Header.SecondWavelengthM, Header.SampleIntervalS);
        return true;
    }

    /// <inheritdoc cref="OrbitTrack.Add"/>
    public bool AddState(double timeS, Vector receiverM, Vector transmitterM) =>
        Header.IsSupported && timeS is > -StateMarginS and < LongestS + StateMarginS
        && Orbit.Add(timeS, receiverM, transmitterM);

    /// <summary>Takes a state that goes with raw phase.</summary>
    /// <returns>False if it was passed over.</returns>
    public bool AddState(RawState state)
    {
        _calibrator.Trace(state);
        bool taken = AddState(state.StampS, state.ReceiverM, _calibrator.TransmitterAtEmissionM);
        if (taken)
        {
            _calibrator.Add(state);
        }

        return taken;
    }

    /// <summary>Calibrates and cleans a block, in place, and keeps what the retrieval needs of it.</summary>
    /// <returns>False if it repeats or precedes what has come, or has no orbit state near it.</returns>
    public bool AddSamples(SampleBlock block)
    {
        double timeS = block.FirstIndex * Header.SampleIntervalS;
        if (!WantsSamples || block.FirstIndex < _nextSample || timeS > LongestS
            || Scalar.Abs(timeS - Orbit.LatestS) > FurthestFromStateS)
        {
            return false;
        }

        if (Header.Phase != PhaseKind.Excess)
        {
            _calibrator.Calibrate(block);
        }

        if (Header.FirstHasBits)
        {
            CarrierSamples? model = block.FirstModel.Present ? block.FirstModel : null;
            _firstBits.Remove(block.First, model, block.FirstIndex, block.Count, Orbit.HeightM);
        }

        if (Header.SecondHasBits)
        {
            _secondBits.Remove(block.Second, null, block.FirstIndex, block.Count, Orbit.HeightM);
        }

        _nextSample = block.FirstIndex + block.Count;
        Intensity.Add(block.First, block.Count, Orbit.HeightM);
        if (Header.Mode == RetrievalMode.Wave && Orbit.HeightM < FieldRecord.TopM)
        {
            Field?.Add(block.First, block.FirstIndex, block.Count);
        }

        if (Orbit.HeightM > -OrbitTrack.SampleWindowM)
        {
            AddToBins(block);
        }

        return true;
    }

    /// <summary>Gives both carriers the same bins, ordered from the top of the atmosphere down.</summary>
    public void Close(bool rising)
    {
        _firstBits.Settle(First, Field);
        _secondBits.Settle(Second, null);
        while (First.SamplesPerBin != Second.SamplesPerBin)
        {
            (First.SamplesPerBin < Second.SamplesPerBin ? First : Second).DoubleWidth();
        }

        First.Extend(Second.Count);
        Second.Extend(First.Count);
        _reversed = rising;
        if (rising)
        {
            First.Reverse();
            Second.Reverse();
        }
    }

    /// <summary>The moment at which a bin's step of phase is the Doppler, from the start of the occultation.</summary>
    public double TimeS(double bin) =>
        (_originSample + (_reversed ? First.Count - 1 - bin : bin) * First.SamplesPerBin - 0.5) * Header.SampleIntervalS;

    /// <summary>
    /// The first bin in which the straight line is under a height, once the bins are ordered; their count if none.
    /// </summary>
    public int BinUnder(OccultationGeometry geometry, double lineHeightM)
    {
        int low = 0;
        for (int high = First.Count; low < high;)
        {
            int middle = (low + high) / 2;
            bool under = geometry.LineHeight.At(TimeS(middle)) < lineHeightM;
            high = under ? middle : high;
            low = under ? low : middle + 1;
        }

        return low;
    }

    private void AddToBins(SampleBlock block)
    {
        if (_originSample < 0)
        {
            _originSample = block.FirstIndex;
            ClearBins(ChooseSamplesPerBin());
        }

        _firstTracker.Add(block.First, block.FirstIndex - _originSample, block.Count);
        _secondTracker.Add(block.Second, block.FirstIndex - _originSample, block.Count);
    }

    /// <summary>As few as will let the bins last through the window at the present speed, with a tenth to spare.</summary>
    private int ChooseSamplesPerBin()
    {
        const double LongestCrossingS = 300;
        const double CrossingM = 2 * 1.1 * OrbitTrack.SampleWindowM;
        double crossingS = Scalar.Min(LongestCrossingS, Scalar.Ratio(CrossingM, Orbit.SpeedMPerS));
        return Scalar.Max(1, Scalar.Ceiling(crossingS / (Resolution.Bins(Header.Mode) * Header.SampleIntervalS)));
    }

    private void ClearBins(int samplesPerBin)
    {
        First.Clear(Resolution.Bins(Header.Mode), samplesPerBin);
        Second.Clear(Resolution.Bins(Header.Mode), samplesPerBin);
    }
}
