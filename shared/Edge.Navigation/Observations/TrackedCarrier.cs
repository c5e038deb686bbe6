using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Observations;

/// <summary>
/// One of the two signals that are used of a satellite, at the latest epoch. What it lacks is <c>Scalar.Missing</c>.
/// </summary>
internal sealed class TrackedCarrier
{
    /// <summary>The natural logarithm of a ratio of powers of one decibel.</summary>
    public const double LogPerDb = 0.23025850929940458;

    /// <summary>Lock times come in steps, so one may seem a little short of the time since the last epoch.</summary>
    private const double LockToleranceS = 1;

    /// <summary>The least at which any maker's lock time saturates.</summary>
    private const double LongestLockS = 60;

    /// <summary>Zero while no signal is chosen.</summary>
    public double FrequencyHz;
    public double PseudorangeM = Scalar.Missing;
    public double PhaseM = Scalar.Missing;
    public double Cn0DbHz = Scalar.Missing;

    /// <summary>Changes whenever the phase is known to have a new ambiguity. Unreported slips leave it as it is.</summary>
    public int Arc;

    /// <summary>By <see cref="Sky.ElapsedS"/>.</summary>
    public double SeenS;
    public double PhaseSeenS;
    public double ChosenS;

    private int _band;
    private int _attribute;
    private double _wavelengthM;
    private double _lockTimeS;
    private bool _halfCycleUnknown;

    public bool HasPhase => PhaseM != Scalar.Missing;

    public bool Is(Observation signal) => signal.Band == _band && signal.Attribute == _attribute;

    public void Blank() => PseudorangeM = PhaseM = Cn0DbHz = Scalar.Missing;

    public void Drop()
    {
        Blank();
        FrequencyHz = 0;
        _band = 0;
    }

    public void Choose(Observation signal, double nowS)
    {
        _band = signal.Band;
        _attribute = signal.Attribute;
        FrequencyHz = Gnss.FrequencyHz(signal.Band);
        _wavelengthM = Scalar.Ratio(Wgs84.LightSpeedMPerS, FrequencyHz);
        ChosenS = PhaseSeenS = nowS;
        Arc++;
        Take(signal, nowS);
    }

    public void Take(Observation signal, double nowS)
    {
        bool relocked = signal.LockTimeS != Scalar.Missing
            && ((signal.LockTimeS < _lockTimeS && _lockTimeS != Scalar.Missing)
                || signal.LockTimeS < Scalar.Min(nowS - SeenS - LockToleranceS, LongestLockS));
        Arc += relocked || signal.LostLock || signal.HalfCycleUnknown != _halfCycleUnknown ? 1 : 0;
        _lockTimeS = signal.LockTimeS;
        _halfCycleUnknown = signal.HalfCycleUnknown;
        SeenS = nowS;
        PseudorangeM = signal.PseudorangeM;
        PhaseM = signal.PhaseCycles == Scalar.Missing ? Scalar.Missing : signal.PhaseCycles * _wavelengthM;
        PhaseSeenS = HasPhase ? nowS : PhaseSeenS;
        Cn0DbHz = signal.Cn0DbHz;
    }
}
