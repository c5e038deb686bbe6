using Edge.Retrieval.Geometry;
using Edge.Retrieval.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval;

/// <summary>All that is kept of an occultation while it is tracked, in memory that does not depend on its length.</summary>
internal sealed class Occultation
{
    /// <summary>Later samples and orbit states are passed over.</summary>
    public const double LongestS = 600;

    public readonly OccultationHeader Header = new();
    public readonly OrbitTrack Orbit = new();
    public readonly PhaseBins First;
    public readonly PhaseBins Second;

    private readonly PhaseTracker _firstTracker;
    private readonly PhaseTracker _secondTracker;
    private int _originSample;
    private int _nextSample;
    private bool _reversed;

    /// <param name="points">Enough for every mode that will be asked for.</param>
    public Occultation(int points)
    {
        First = new PhaseBins(points);
        Second = new PhaseBins(points);
        _firstTracker = new PhaseTracker(First);
        _secondTracker = new PhaseTracker(Second);
    }

    public double BinS => First.SamplesPerBin * Header.SampleIntervalS;

    /// <summary>Whether samples would be used now. If not, they need not be unpacked.</summary>
    public bool WantsSamples => Orbit.InWindow;

    public void Start(OccultationHeader header)
    {
        Header.CopyFrom(header);
        Orbit.Clear();
        _originSample = -1;
        _nextSample = 0;
        _reversed = false;
        if (header.IsSupported)
        {
            int samplesPerBin = Scalar.Max(1, Scalar.Round(Resolution.BinS(header.Mode) / header.SampleIntervalS));
            First.Clear(Resolution.Points(header.Mode), samplesPerBin);
            Second.Clear(Resolution.Points(header.Mode), samplesPerBin);
            _firstTracker.Start(Earth.LightSpeedMPerS / header.FirstFrequencyHz, header.SampleIntervalS);
            _secondTracker.Start(Earth.LightSpeedMPerS / header.SecondFrequencyHz, header.SampleIntervalS);
        }
    }

    /// <inheritdoc cref="OrbitTrack.Add"/>
    public void AddState(double timeS, Vector receiverM, Vector transmitterM)
    {
        if (Header.IsSupported && timeS is > -60 and < LongestS + 60)
        {
            Orbit.Add(timeS, receiverM, transmitterM);
        }
    }

    /// <summary>A block that repeats or precedes what has come is passed over.</summary>
    public void AddSamples(SampleBlock block)
    {
        if (!WantsSamples || block.FirstIndex < _nextSample || block.FirstIndex * Header.SampleIntervalS > LongestS)
        {
            return;
        }

        _originSample = _originSample < 0 ? block.FirstIndex : _originSample;
        _nextSample = block.FirstIndex + block.Count;
        _firstTracker.Add(block.First, block.FirstIndex - _originSample, block.Count);
        _secondTracker.Add(block.Second, block.FirstIndex - _originSample, block.Count);
    }

    /// <summary>Gives both carriers the same bins, ordered from the top of the atmosphere down.</summary>
    public void Close(bool rising)
    {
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
}
