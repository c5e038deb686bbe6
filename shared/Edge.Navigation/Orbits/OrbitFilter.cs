using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>
/// The satellite's own orbit, by a reduced-dynamic Kalman filter on ionosphere-free code and carrier phase with broadcast
/// ephemerides (Montenbruck and Ramos-Bosch 2008). docs/orbit.md has the method.
/// </summary>
internal sealed class OrbitFilter
{
    /// <summary>The step by which receivers keep their clocks near GPS time.</summary>
    public const double ClockStepS = 1e-3;

    /// <summary>Just under ten seconds, for stamps that drift.</summary>
    private const double UpdateIntervalS = 9.995;

    /// <summary>A log may have only its occulting satellites at the high rate. This long is spent waiting for a full epoch.</summary>
    private const double PatienceS = 2;
    private const int FullEpoch = 5;

    /// <summary>A longer gap is crossed over several epochs, which bounds the time of one call.</summary>
    private const int MostArcsInACall = 3;
    private const double LongestGapS = 3600;

    private const double StartSigmaM = 300;
    private const double StartSigmaMPerS = 30;
    private const double ReceiverBiasSigmaM = 30;
    private const double ReceiverBiasWalkM2PerS = 1e-5;

    /// <summary>Gravity fixes the height of the centre of mass, so an error in the antenna's shows within an orbit.</summary>
    private const double AntennaSigmaM = 0.4;

    /// <summary>How far a manoeuvre is taken to have moved the orbit since the last update.</summary>
    private const double ManoeuvreSigmaM = 30;
    private const double ManoeuvreSigmaMPerS = 3;

    /// <summary>Epochs in a row at which most satellites disagree, before the filter takes the fault for its own.</summary>
    private const int MostDisputes = 2;

    private const double LargestClockS = 400;

    private const double SettledMPerS = 1.6e-3;
    private const double UnsettledMPerS = 2e-3;

    /// <summary>Until then the sigma rests on one set of satellites, and one with a poor clock can make it wrong threefold.</summary>
    private const double SettlingS = 300;

    /// <summary>For what the filter does not model: the antenna's swing, and the frame of the broadcast orbits.</summary>
    private const double VelocityFloorMPerS = 3e-4;

    /// <summary>From the centre of mass to the antenna: X up, Y along the track, Z along the orbit's normal.</summary>
    public readonly Vector AntennaOffsetM = new();

    private readonly OrbitEstimate _estimate = new();
    private readonly OrbitAxes _axes = new();
    private readonly Vector _positionM = new();
    private readonly Vector _velocityMPerS = new();
    private readonly ColdStart _start;
    private readonly OrbitDynamics _dynamics;
    private readonly RangeChannels _channels;
    private readonly OutlierScreen _screen;
    private readonly ThrustWatch _thrust = new();
    private bool _running;
    private int _disputes;
    private double _dueS;
    private double _unsettledForS;

    /// <summary>The true GPS time of the state, and of the arc.</summary>
    private int _week;
    private double _secondS;

    /// <summary>How far the stamps are ahead of GPS time.</summary>
    private double _clockS;

    public OrbitFilter(EphemerisTable ephemerides)
    {
        _start = new ColdStart(ephemerides);
        _dynamics = new OrbitDynamics(_estimate);
        _channels = new RangeChannels(_estimate, ephemerides);
        _screen = new OutlierScreen(_estimate);
    }

    /// <summary>Whether the table of gravity still has its checksum.</summary>
    public static bool IsIntact => GravityField.IsIntact();

    public OrbitStatus Status { get; private set; }

    /// <summary>In three dimensions. It has a meaning only while the orbit is settling or settled.</summary>
    public double VelocitySigmaMPerS { get; private set; } = StartSigmaMPerS;

    /// <summary>How far the stamps were ahead of true GPS time at the last update.</summary>
    public double ClockAheadS => _clockS;

    /// <summary>The predicted curve changes when this does, and only then.</summary>
    public int Updates { get; private set; }

    /// <summary>How often the orbit was given up: for a manoeuvre, a jump in time, a long gap, or measurements that deny it.</summary>
    public int Restarts { get; private set; }

    /// <summary>The sum of the clock's steps that the codes do not show.</summary>
    public int HiddenSteps { get; private set; }

    /// <summary>Whether the satellite's code or phase has lately disagreed with its ephemeris, and not just once.</summary>
    public bool Doubts(int slot) => _channels.Doubts(slot);

    /// <summary>For every epoch. It returns at once unless an update is due.</summary>
    public void Add(Sky sky)
    {
        if (sky.ElapsedS < _dueS + (sky.Count < FullEpoch ? PatienceS : 0))
        {
            return;
        }

        double aheadS = GpsWeek.SecondsFrom(_week, sky.Week, sky.SecondS - _clockS) - _secondS;
        if (_running && aheadS is not (> 0 and < LongestGapS))
        {
            GiveUp();
        }

        if (_running && !Advance(sky.Week, sky.SecondS - _clockS))
        {
            return;
        }

        _dueS = sky.ElapsedS + UpdateIntervalS;
        if (_running || Start(sky))
        {
            Update(sky);
        }
    }

    /// <summary>The Earth-fixed antenna at a moment of true GPS time, from 15 s before the last update to 45 s after it.</summary>
    public void Predict(int week, double secondS, Vector antennaM)
    {
        PredictCentre(week, secondS, antennaM, _velocityMPerS);
        AddOffset(antennaM);
    }

    /// <summary>The same for the centre of mass, with its velocity against the turning Earth.</summary>
    public void PredictCentre(int week, double secondS, Vector positionM, Vector velocityMPerS) =>
        _dynamics.Arc.At(GpsWeek.SecondsFrom(_week, week, secondS - _secondS), positionM, velocityMPerS);

    private void AddOffset(Vector positionM)
    {
        _axes.Set(positionM, _velocityMPerS);
        _axes.Add(AntennaOffsetM.X + _estimate.State[OrbitState.AntennaHeight], AntennaOffsetM.Y, AntennaOffsetM.Z, positionM);
    }

    private bool Start(Sky sky)
    {
        _running = _start.Add(sky);
        Status = _start.IsNotInOrbit ? OrbitStatus.NotInOrbit : OrbitStatus.Unknown;
        if (!_running)
        {
            return false;
        }

        _clockS = _start.ClockM / Wgs84.LightSpeedMPerS;
        HiddenSteps = 0;
        _disputes = 0;
        _week = sky.Week;
        _secondS = sky.SecondS - _clockS;
        for (int unknown = 0; unknown < OrbitState.ChannelBias; unknown++)
        {
            _estimate.Reset(unknown, 0, unknown < OrbitState.ReceiverBias ? 0 : ReceiverBiasSigmaM);
        }

        OrbitDynamics.Store(_start.PositionM, _estimate.State, OrbitState.Position);
        OrbitDynamics.Store(_start.VelocityMPerS, _estimate.State, OrbitState.Velocity);
        Loosen(StartSigmaM, StartSigmaMPerS);
        _estimate.Reset(OrbitState.AntennaHeight, 0, AntennaSigmaM);
        _dynamics.Reset();
        _channels.Reset();
        return true;
    }

    private void GiveUp()
    {
        _running = false;
        Status = OrbitStatus.Unknown;
        Restarts++;
    }

    private void Loosen(double sigmaM, double sigmaMPerS)
    {
        _estimate.Loosen(OrbitState.Position, sigmaM);
        _estimate.Loosen(OrbitState.Velocity, sigmaMPerS);
        _thrust.Reset();
        _unsettledForS = SettlingS;
    }

    /// <returns>False if the state has not reached the moment yet.</returns>
    private bool Advance(int week, double secondS)
    {
        _secondS = GpsWeek.SecondsFrom(week, _week, _secondS);
        _week = week;
        for (int arc = 0; arc < MostArcsInACall; arc++)
        {
            bool arrives = secondS - _secondS <= OrbitArc.LastS;
            double stepS = arrives ? secondS - _secondS : OrbitArc.LastS;
            _dynamics.Advance(stepS);
            _channels.Advance(stepS);
            _secondS += stepS;
            _unsettledForS -= stepS;
            for (int bias = OrbitState.ReceiverBias; bias < OrbitState.ChannelBias; bias++)
            {
                _estimate[bias, bias] += ReceiverBiasWalkM2PerS * stepS;
            }

            if (arrives)
            {
                return true;
            }

            _dynamics.DrawArc(_week, _secondS);
        }

        Status = OrbitStatus.Unknown;
        return false;
    }

    private void Update(Sky sky)
    {
        _dynamics.Arc.Begin(_estimate.State);
        bool agreed = Correct(sky);
        _disputes = agreed ? 0 : _disputes + 1;
        if (_thrust.SeesThrust)
        {
            Loosen(ManoeuvreSigmaM, ManoeuvreSigmaMPerS);
            Restarts++;
        }

        _dynamics.Arc.Begin(_estimate.State);
        _dynamics.Arc.At(0, _positionM, _velocityMPerS);
        if (_disputes > MostDisputes || !ColdStart.IsOrbit(_positionM, _velocityMPerS))
        {
            GiveUp();
            return;
        }

        _dynamics.DrawArc(_week, _secondS);
        Updates++;
        VelocitySigmaMPerS = Scalar.Sqrt(_estimate.VelocityVariance + VelocityFloorMPerS * VelocityFloorMPerS);
        Status = agreed && _unsettledForS <= 0 && VelocitySigmaMPerS < (Status == OrbitStatus.Settled ? UnsettledMPerS : SettledMPerS)
            ? OrbitStatus.Settled
            : OrbitStatus.Settling;
    }

    /// <returns>False if most codes, or most phases, disagree with the orbit.</returns>
    private bool Correct(Sky sky)
    {
        // The clock says when the epoch truly was, and so the ranges must be found again if it has moved by over 30 ns.
        for (int round = 0; round < 3; round++)
        {
            double usedS = _clockS;
            Offer(sky, 0);
            double clockS = _screen.Gather(_channels.Codes) / Wgs84.LightSpeedMPerS + HiddenSteps * ClockStepS;
            _clockS = _screen.Count > 0 && Scalar.Abs(clockS) < LargestClockS ? clockS : _clockS;
            if (Scalar.Abs(_clockS - usedS) < 3e-8)
            {
                break;
            }
        }

        _screen.Gather(_channels.Phases);
        int rejected = _screen.Reject(0);
        if (rejected > 1 && !FindHiddenStep(sky, rejected))
        {
            AllowForManoeuvre(rejected);
        }

        _screen.Gather(_channels.Codes);
        if (MostDisagree())
        {
            return false;
        }

        _channels.UpdateByCode();
        _screen.Gather(_channels.Phases);
        bool agreed = !MostDisagree();
        for (int i = 0; i < OrbitState.Channels && !agreed; i++)
        {
            _channels.Phases[i].Rejected = _channels.Phases[i].Offered;
        }

        _thrust.Add(_screen);
        _channels.UpdateByPhase();
        return agreed;
    }

    private bool MostDisagree() => 2 * _screen.Reject(0) > Scalar.Max(_screen.Count - 1, 2);

    private void Offer(Sky sky, double clockStepS)
    {
        double secondS = sky.SecondS - _clockS - clockStepS;
        _dynamics.Arc.At(secondS - _secondS, _positionM, _velocityMPerS);
        AddOffset(_positionM);
        _channels.Offer(sky, _week, secondS, _positionM);
    }

    /// <summary>A step in the stamps alone, or in the codes alone, leaves each phase out by a millisecond of its rate.</summary>
    private bool FindHiddenStep(Sky sky, int rejected)
    {
        for (int sign = -1; sign <= 1; sign += 2)
        {
            Offer(sky, sign * ClockStepS);
            _screen.Gather(_channels.Phases);
            if (_screen.Reject(0) <= rejected / 4)
            {
                _clockS += sign * ClockStepS;
                HiddenSteps += sign;
                return true;
            }
        }

        Offer(sky, 0);
        _screen.Gather(_channels.Phases);
        return false;
    }

    /// <summary>Phases that disagree with the orbit but agree on another position have not slipped.</summary>
    private void AllowForManoeuvre(int rejected)
    {
        int stillRejected = _screen.Reject(ManoeuvreSigmaM);
        if (stillRejected <= rejected / 4 && _screen.Count - stillRejected >= FullEpoch && 3 * rejected > _screen.Count)
        {
            Loosen(ManoeuvreSigmaM, ManoeuvreSigmaMPerS);
            Restarts++;
        }
    }
}
