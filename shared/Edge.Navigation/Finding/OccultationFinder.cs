using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Navigation.Finding;

/// <summary>
/// Finds occultations among a receiver's epochs, and turns their raw phase into excess phase: the range and the transmitter's
/// clock come off by the ephemeris and the filter's orbit, and the receiver's clock by all the references in view.
/// </summary>
internal sealed class OccultationFinder
{
    /// <summary>The retrieval takes 10 to 200 samples a second.</summary>
    public const int LongestIntervalMs = 100;
    public const int ShortestIntervalMs = 5;

    /// <summary>A satellite may come back after a gap. One that has given enough for a profile frees its channel sooner.</summary>
    private const double LongestSilenceS = 10;
    private const double LongestLastSilenceS = 4;

    private readonly OrbitFilter _orbit;
    private readonly OccultationTaker _taker;
    private readonly LimbWatch _watch;
    private readonly ReferenceRoll _references;
    private readonly ReceiverClock _clock;
    private readonly ReferenceWatch _referenceWatch;
    private readonly Passage[] _passages;
    private readonly OccultationHeader _header = new();
    private int _open;
    private int _intervalMs;
    private int _lastIntervalMs;
    private int _week;
    private int _modelledS;
    private int _orbitRestarts;
    private int _orbitUpdates;

    public OccultationFinder(EphemerisTable ephemerides, OrbitFilter orbit, OccultationTaker taker, int mostAtOnce)
    {
        Sightline line = new(orbit);
        SampleBlock block = new();
        _orbit = orbit;
        _taker = taker;
        _watch = new LimbWatch(ephemerides, orbit, line, taker);
        _references = new ReferenceRoll(ephemerides, orbit, line);
        _clock = new ReceiverClock(_references);
        _referenceWatch = new ReferenceWatch(_references);

        // One more, so that it is the taker that refuses an occultation for want of room, and counts it.
        _passages = new Passage[mostAtOnce + 1];
        for (int i = 0; i < _passages.Length; i++)
        {
            _passages[i] = new Passage(line, block);
        }
    }

    public bool IsTracking => _open > 0;

    private bool IsRateHigh => _intervalMs is >= ShortestIntervalMs and <= LongestIntervalMs;

    /// <summary>Takes every epoch, after the orbit filter has had it.</summary>
    public void Add(Sky sky)
    {
        FollowRate(sky.IntervalS);
        if (_open > 0 && sky.IntervalS is < 0 or > LongestSilenceS)
        {
            FinishAll();
        }

        if (_open > 0 && (_orbit.Status != OrbitStatus.Settled || _orbit.Restarts != _orbitRestarts))
        {
            AbandonAll();
        }

        double nowS = _open > 0 ? ReadClock(sky) : Scalar.Missing;
        for (int i = 0; i < sky.Count; i++)
        {
            if (_watch.FindDue(sky, sky.InView[i]) is { } ephemeris)
            {
                nowS = Begin(sky, sky.InView[i], ephemeris, nowS);
            }
        }

        for (int i = 0; _open > 0 && i < _passages.Length; i++)
        {
            Follow(_passages[i], sky, nowS);
        }
    }

    /// <summary>Ends every open occultation with what it has.</summary>
    public void FinishAll()
    {
        foreach (Passage passage in _passages)
        {
            End(passage, passage.HasFalseEphemeris ? Obstacle.NoEphemeris : Obstacle.None);
        }
    }

    /// <summary>The rate is that of the last two intervals that were alike, so neither a gap nor a clock step changes it.</summary>
    private void FollowRate(double intervalS)
    {
        int intervalMs = Scalar.Round(1e3 * Scalar.Clamp(intervalS, 0, LongestSilenceS));
        bool bothSlow = intervalMs > LongestIntervalMs + 1 && _lastIntervalMs > LongestIntervalMs + 1;
        _intervalMs = intervalMs == _lastIntervalMs || bothSlow ? intervalMs : _intervalMs;
        _lastIntervalMs = intervalMs;
    }

    /// <returns>The epoch's true time.</returns>
    private double ReadClock(Sky sky)
    {
        double stampS = GpsWeek.SecondsFrom(_week, sky.Week, sky.SecondS);
        Renew(sky, _clock.TrueTimeS(stampS));
        _clock.ReadCodes(stampS);
        _clock.ReadPhases(_clock.TrueTimeS(stampS));
        double nowS = _clock.TrueTimeS(stampS);

        // The filter may find a step that fell in a gap, or just before the first occultation opened.
        bool missedAStep = _orbit.Updates != _orbitUpdates && _orbit.HiddenSteps != _clock.HiddenSteps;
        _orbitUpdates = _orbit.Updates;
        if (!_referenceWatch.Agrees(sky, nowS) || missedAStep)
        {
            AbandonAll();
        }

        return nowS;
    }

    private void Renew(Sky sky, double nowS)
    {
        int secondS = Scalar.Floor(nowS);
        if (secondS <= _modelledS)
        {
            return;
        }

        _modelledS = secondS;
        _references.Renew(sky, _week, secondS);
        foreach (Passage passage in _passages)
        {
            if (passage.Occultation is { } occultation)
            {
                passage.Renew(occultation, _references, _week, secondS);
            }
        }
    }

    /// <returns>The epoch's true time, if it is known by now.</returns>
    private double Begin(Sky sky, TrackedSatellite satellite, Ephemeris ephemeris, double nowS)
    {
        Obstacle obstacle = _orbit.Status != OrbitStatus.Settled ? Obstacle.OrbitNotSettled
            : !IsRateHigh ? Obstacle.RateTooLow
            : _orbit.Doubts(satellite.Slot) ? Obstacle.NoEphemeris
            : Obstacle.None;
        if (obstacle == Obstacle.None && _open == 0)
        {
            _week = sky.Week;
            _modelledS = int.MinValue;
            _orbitRestarts = _orbit.Restarts;
            _references.Clear();
            _referenceWatch.Restart(sky.SecondS);
            _clock.Restart(_orbit.HiddenSteps);
            nowS = ReadClock(sky);
        }

        obstacle = obstacle == Obstacle.None && _references.Count == 0 ? Obstacle.NoReference : obstacle;
        _watch.Defer(satellite.Slot, obstacle);
        if (obstacle == Obstacle.None && satellite.First.HasPhase)
        {
            _watch.Take(satellite.Slot);
            Open(satellite, ephemeris, nowS);
        }

        return nowS;
    }

    private void Open(TrackedSatellite satellite, Ephemeris ephemeris, double nowS)
    {
        _header.TransmitterSystem = Gnss.SystemOf(satellite.Slot);
        _header.TransmitterNumber = Gnss.NumberOf(satellite.Slot);
        _header.StartGpsS = GpsWeek.SecondsFrom(0, _week, nowS);
        _header.SampleIntervalS = 1e-3 * _intervalMs;
        _header.FirstFrequencyHz = satellite.First.FrequencyHz;

        // A rising satellite's second carrier comes later. Until then the lowest band stands in for it.
        _header.SecondFrequencyHz = satellite.Second.FrequencyHz > 0 ? satellite.Second.FrequencyHz : Carriers.L5Hz;
        _header.BroadcastOrbits = true;
        foreach (Passage passage in _passages)
        {
            if (passage.Occultation is null)
            {
                if (_taker.Open(_header) is { } occultation)
                {
                    _open++;
                    passage.Open(occultation, ephemeris, _week, nowS);
                    passage.Renew(occultation, _references, _week, Scalar.Max(_modelledS, Scalar.Floor(nowS)));
                }

                return;
            }
        }
    }

    private void Follow(Passage passage, Sky sky, double nowS)
    {
        if (passage.Occultation is not { } occultation)
        {
            return;
        }

        if (IsRateHigh)
        {
            passage.AddSample(occultation, sky.All[passage.Slot], _clock, nowS);
        }

        // A line that only dips into the watch's window and rises again ends just above it.
        const double MarginM = 4e3;
        double topM = passage.CoversCore ? OrbitTrack.SampleWindowM : LimbWatch.TopM + MarginM;
        bool silent = nowS - passage.SampledS > (passage.CoversCore ? LongestLastSilenceS : LongestSilenceS);
        if (silent || passage.HeightM > topM || passage.HeightM < LimbWatch.BottomM || passage.AgeS > Occultation.LongestS)
        {
            passage.LookAhead(occultation, _week);
            End(passage, passage.HasFalseEphemeris ? Obstacle.NoEphemeris : silent ? WhySilent(passage, sky) : Obstacle.None);
        }
    }

    /// <summary>An obstacle only if the satellite was still there, and too little has come for a profile.</summary>
    private Obstacle WhySilent(Passage passage, Sky sky) =>
        passage.CoversCore || sky.All[passage.Slot].First.SeenS < sky.ElapsedS - 0.5 * LongestSilenceS ? Obstacle.None
        : IsRateHigh ? Obstacle.NoReference
        : Obstacle.RateTooLow;

    private void AbandonAll()
    {
        foreach (Passage passage in _passages)
        {
            End(passage, Obstacle.OrbitNotSettled);
        }
    }

    private void End(Passage passage, Obstacle obstacle)
    {
        if (passage.Occultation is not { } occultation)
        {
            return;
        }

        passage.Close();
        _open--;
        if (obstacle != Obstacle.None)
        {
            _taker.Abandon(occultation);
            _taker.Miss(passage.Slot, obstacle);
            return;
        }

        occultation.Header.ReferenceClockShare = passage.ReferenceClockShare;
        occultation.Header.ReceiverVelocitySigmaMPerS = _orbit.VelocitySigmaMPerS;
        passage.Provenance.AntennaOffsetM.Set(_orbit.AntennaOffsetM);
        _taker.Finish(occultation, passage.Provenance);
    }
}
