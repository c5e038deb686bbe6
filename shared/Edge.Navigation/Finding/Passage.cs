using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Navigation.Finding;

/// <summary>
/// One satellite on its way through the limb: its raw phase goes in, and an <see cref="Retrieval.Occultation"/> is filled.
/// </summary>
internal sealed class Passage(Sightline line, SampleBlock block)
{
    /// <summary>States reach this far beyond the samples, so that a signal that ends high still has its grazing point.</summary>
    private const int FurtherStatesS = 10;

    /// <summary>Longer than the trackers span, so that they take nothing from the phase across a break in the clock.</summary>
    private const double BlankAfterBreakS = 2.2;

    /// <summary>Above this the air delays the code by under a metre, so the code can check the ephemeris.</summary>
    private const double CodeCheckedAboveM = 40e3;

    public readonly Provenance Provenance = new();

    /// <summary>A copy: a new issue in mid-occultation would move the satellite by metres.</summary>
    private readonly Ephemeris _ephemeris = new();
    private readonly RangeModel _range = new();
    private readonly EvenSampler _sampler = new();
    private readonly Vector _pathM = new();
    private int _startS;
    private int _modelledS;
    private double _firstSampleS;
    private double _blankUntilS;
    private double _lowestSampleM;
    private double _highestSampleM;
    private bool _hasSecond;
    private int _codeVerdict;
    private double _clockShareSum;
    private int _clockShares;

    /// <summary>Null while this is free.</summary>
    public Occultation? Occultation { get; private set; }

    public int Slot => _ephemeris.Slot;

    /// <summary>Of the straight line, at the present second.</summary>
    public double HeightM { get; private set; }

    /// <summary>When a sample was last taken, in true time.</summary>
    public double SampledS { get; private set; }

    public int AgeS => _modelledS - _startS;

    /// <summary>Whether its samples reach over the heights that a profile needs.</summary>
    public bool CoversCore => _lowestSampleM < LimbWatch.LatestRisingM && _highestSampleM > LimbWatch.LatestSettingM;

    /// <summary>Most of its codes were far from the range that its ephemeris gives.</summary>
    public bool HasFalseEphemeris => _codeVerdict < 0;

    /// <summary>The mean over time of the variance of the references' mean clock, in units of one clock's.</summary>
    public double ReferenceClockShare => Scalar.Ratio(_clockShareSum, _clockShares);

    /// <param name="occultation">Started, with its sample zero at <paramref name="nowS"/>.</param>
    /// <param name="ephemeris">The satellite's.</param>
    /// <param name="week">From which all times count.</param>
    /// <param name="nowS">True time.</param>
    public void Open(Occultation occultation, Ephemeris ephemeris, int week, double nowS)
    {
        Occultation = occultation;
        _ephemeris.CopyFrom(ephemeris);
        _startS = Scalar.Floor(nowS);
        _modelledS = _startS - FurtherStatesS;
        _firstSampleS = SampledS = _blankUntilS = nowS;
        _lowestSampleM = Scalar.Missing;
        _highestSampleM = -Scalar.Missing;
        _hasSecond = false;
        _codeVerdict = _clockShares = 0;
        _clockShareSum = 0;
        _range.Clear();
        _sampler.Start(occultation.Header.SampleIntervalS);
        Provenance.Start(GpsWeek.SecondsFrom(0, week, _startS), ephemeris.Issue);
    }

    public void Close() => Occultation = null;

    /// <summary>Gives the occultation its states up to a second, and models the range through that second.</summary>
    public void Renew(Occultation occultation, ReferenceRoll references, int week, int secondS)
    {
        while (_modelledS < secondS)
        {
            AddState(occultation, week);
            HeightM = line.HeightM;
            if (_modelledS >= _startS)
            {
                FollowAntenna(week);
                _range.Renew(line, _ephemeris, week, _modelledS);
            }
        }

        NoteReferences(references, secondS);
    }

    /// <summary>For the end: gives the occultation the states of the seconds to come.</summary>
    public void LookAhead(Occultation occultation, int week)
    {
        for (int second = 0; second < FurtherStatesS; second++)
        {
            AddState(occultation, week);
        }
    }

    public void AddSample(Occultation occultation, TrackedSatellite satellite, ReceiverClock clock, double nowS)
    {
        _blankUntilS = clock.IsUnbroken || SampledS == _firstSampleS ? _blankUntilS : nowS + BlankAfterBreakS;
        if (!clock.IsUnbroken || nowS < _blankUntilS
            || !satellite.First.HasPhase || satellite.First.FrequencyHz != occultation.Header.FirstFrequencyHz)
        {
            return;
        }

        CheckCode(satellite, clock, nowS);
        if (!_hasSecond && satellite.Second.HasPhase)
        {
            occultation.SetSecondCarrier(satellite.Second.FrequencyHz);
            _hasSecond = true;
        }

        double knownM = _range.JoinedAt(nowS) + clock.PhaseM;
        Put(block.First, satellite.First, knownM, true);
        Put(block.Second, satellite.Second, knownM, satellite.Second.FrequencyHz == occultation.Header.SecondFrequencyHz);
        if (_sampler.Move(block, nowS - _firstSampleS))
        {
            SampledS = nowS;
            _lowestSampleM = Scalar.Min(_lowestSampleM, HeightM);
            _highestSampleM = Scalar.Max(_highestSampleM, HeightM);
            occultation.AddSamples(block);
        }
    }

    /// <summary>The amplitude ratio in 1 Hz is the root of twice the carrier-to-noise density.</summary>
    private static void Put(CarrierSamples samples, TrackedCarrier carrier, double knownM, bool isWanted)
    {
        const double RootOfTwo = 1.4142135623730951;
        const double StrongestDbHz = 70;
        samples.PhaseM[0] = isWanted && carrier.HasPhase ? carrier.PhaseM - knownM : Scalar.Missing;
        samples.SnrTenths[0] = carrier.Cn0DbHz == Scalar.Missing
            ? 0
            : Scalar.Round(
                10 * RootOfTwo * Scalar.Exp(0.5 * TrackedCarrier.LogPerDb * Scalar.Clamp(carrier.Cn0DbHz, 0, StrongestDbHz)));
    }

    private void AddState(Occultation occultation, int week)
    {
        _modelledS++;
        line.Trace(_ephemeris, week, _modelledS);
        occultation.AddState(_modelledS - _firstSampleS, line.ReceiverM, line.TransmitterM);
    }

    /// <summary>Adds this second's move to the path. The line is traced at the second's start.</summary>
    private void FollowAntenna(int week)
    {
        if (_modelledS == _startS)
        {
            _pathM.Set(line.ReceiverM);
        }

        Provenance.NotePosition(_modelledS - _startS, _pathM);
        _pathM.SetSum(_pathM, -1, line.ReceiverM);
        line.Trace(_ephemeris, week, _modelledS + 1);
        _pathM.SetSum(_pathM, 1, line.ReceiverM);
    }

    private void NoteReferences(ReferenceRoll references, int secondS)
    {
        double weights = 0, squares = 0;
        foreach (Reference reference in references.All)
        {
            if (reference.Satellite is { } satellite && secondS >= reference.ServesFromS)
            {
                Provenance.NoteReference(satellite.Slot, reference.Ephemeris.Issue, reference.Weight, secondS - _startS);
                weights += reference.Weight;
                squares += reference.Weight * reference.Weight;
            }
        }

        _clockShareSum += Scalar.Ratio(squares, weights * weights);
        _clockShares += weights > 0 ? 1 : 0;
    }

    private void CheckCode(TrackedSatellite satellite, ReceiverClock clock, double nowS)
    {
        // One code alone has tens of metres of ionosphere in it, at the limb.
        if (HeightM > CodeCheckedAboveM && satellite.First.PseudorangeM != Scalar.Missing
            && satellite.Second.PseudorangeM != Scalar.Missing)
        {
            double missM = _range.CodeLessRangeM(satellite, nowS) - clock.OffsetM;
            _codeVerdict += Scalar.Abs(missM) < ReceiverClock.LargestCodeMissM ? 1 : -1;
        }
    }
}
