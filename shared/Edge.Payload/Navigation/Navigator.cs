using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Finding;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Payload.Control;
using Edge.Payload.Tracking;
using Edge.Receivers;

namespace Edge.Payload.Navigation;

/// <summary>
/// Takes a receiver's own messages, or the link's epochs and ephemerides, to the orbit filter and the finder.
/// The payload reaches those only through this class, so that the ESP32's build can leave them out.
/// </summary>
internal sealed class Navigator : ReceiverListener
{
    /// <summary>No receiver logs more slowly, so a longer step forward is told of as a jump.</summary>
    private const double LongestIntervalS = 120;

    public readonly ReceiverStream Stream;

    private readonly Telemetry _telemetry;
    private readonly Parameters _parameters;
    private readonly Sky _sky = new();
    private readonly EphemerisTable _ephemerides = new();
    private readonly EpochPacket _epochs = new();
    private readonly Ephemeris _ephemeris = new();
    private readonly WeekKeeper _weeks;
    private readonly OrbitFilter _orbit;
    private readonly OccultationFinder _finder;
    private readonly NavigationMonitor? _monitor;
    private OrbitStatus _toldStatus;
    private bool _hasTime;
    private int _epochsPassedOver;
    private double _silenceS;

    public Navigator(Channels channels, ProfileMaker maker, Parameters parameters, Telemetry telemetry, NavigationMonitor? monitor)
    {
        _telemetry = telemetry;
        _parameters = parameters;
        _monitor = monitor;
        Stream = new ReceiverStream(this, monitor);
        _weeks = new WeekKeeper(_sky);
        _orbit = new OrbitFilter(_ephemerides);
        FoundOccultations taker = new(channels, maker, parameters, telemetry);
        _finder = new OccultationFinder(_ephemerides, _orbit, taker, channels.All.Length);
    }

    public static bool IsGravityIntact => OrbitFilter.IsIntact;

    public bool HasHeardReceiver => Stream.SoundMessages != 0;

    /// <inheritdoc cref="ReceiverStream.Receive"/>
    public int Receive(byte[] bytes, int offset, int count) => Stream.Receive(bytes, offset, count);

    /// <returns>Whether the table had been upset.</returns>
    public bool MendReceiverTable()
    {
        if (Stream.IsIntact())
        {
            return false;
        }

        Stream.Rebuild();
        return true;
    }

    public override void OnEpoch(Epoch epoch)
    {
        MendWeek(epoch);
        if (!_sky.Update(epoch))
        {
            _epochsPassedOver++;
            return;
        }

        _silenceS = 0;
        _telemetry.KnowTime(GpsWeek.SecondsFrom(0, epoch.Week, epoch.SecondS));
        _telemetry.Status.Count(Housekeeping.Epochs);
        if (_hasTime && _sky.IntervalS is < 0 or > LongestIntervalS)
        {
            _telemetry.Report(Housekeeping.TimeJumps, EventCode.TimeJumped, Scalar.Round(_sky.IntervalS));
        }

        _hasTime = true;
        _orbit.AntennaOffsetM.Set(
            1e-3 * _parameters[Parameter.AntennaUpMm],
            1e-3 * _parameters[Parameter.AntennaAlongMm],
            1e-3 * _parameters[Parameter.AntennaAcrossMm]);
        _orbit.Add(_sky);
        if (_orbit.Status != _toldStatus)
        {
            _toldStatus = _orbit.Status;
            _telemetry.SendEvent(EventCode.OrbitChanged, (int)_toldStatus, 0);
        }

        _finder.Add(_sky);
        _monitor?.OnEpoch(epoch, _sky, _ephemerides, _orbit);
    }

    public override void OnEphemeris(Ephemeris ephemeris)
    {
        if (ephemeris.IsPossible)
        {
            _weeks.Mend(ephemeris);
        }

        _telemetry.Status.Count(_ephemerides.Add(ephemeris) ? Housekeeping.Ephemerides : Housekeeping.EphemeridesRefused);
        _monitor?.OnEphemeris(ephemeris);
    }

    public override void OnPosition(int week, double secondS, Vector positionM) => _monitor?.OnPosition(week, secondS, positionM);

    /// <returns>False if the packet is of another kind.</returns>
    public bool Handle(Apid apid, BitReader body)
    {
        if (apid is not (Apid.Epoch or Apid.Ephemeris))
        {
            return false;
        }

        bool sound = apid == Apid.Epoch ? _epochs.Read(body, this) : EphemerisPacket.Read(body, _ephemeris);
        if (!sound)
        {
            _telemetry.Status.Count(Housekeeping.FramesMalformed);
        }
        else if (apid == Apid.Ephemeris)
        {
            OnEphemeris(_ephemeris);
        }

        return true;
    }

    /// <summary>A receiver that falls silent leaves no occultation open.</summary>
    public void Advance(double elapsedS)
    {
        // Time in which the payload was too busy to listen is not silence.
        const double LongestStepS = 2;
        _silenceS += Scalar.Min(elapsedS, LongestStepS);
        if (_silenceS > _parameters[Parameter.TimeoutS])
        {
            FinishAll();
        }
    }

    public void FinishAll()
    {
        Stream.Flush();
        _epochs.Flush(this);
        _finder.FinishAll();
        _silenceS = 0;
    }

    public void Describe(HousekeepingPacket status)
    {
        bool hasOrbit = _orbit.Status is OrbitStatus.Settling or OrbitStatus.Settled;
        status[Housekeeping.ReceiverProtocol] = (int)Stream.Protocol;
        status[Housekeeping.MessagesSound] = Stream.SoundMessages;
        status[Housekeeping.MessagesDamaged] = Stream.DamagedMessages;
        status[Housekeeping.MessagesUnused] = Stream.UnusedMessages + _epochsPassedOver;
        status[Housekeeping.ObservationsUnused] = Stream.UnusedObservations + _epochs.UnusedObservations;
        status[Housekeeping.SatellitesInView] = _sky.Count;
        status[Housekeeping.OrbitStatus] = (int)_orbit.Status;
        status[Housekeeping.OrbitVelocitySigmaMicroMPerS] = hasOrbit ? Scalar.Round(1e6 * _orbit.VelocitySigmaMPerS) : 0;
        status[Housekeeping.OrbitRestarts] = _orbit.Restarts;

        // The link's reader has passed over the maker's messages too.
        status[Housekeeping.BytesSkipped] = Scalar.Max(0, status[Housekeeping.BytesSkipped] - Stream.SoundBytes);
    }

    private void MendWeek(Epoch epoch)
    {
        int errorWeeks = _weeks.ErrorWeeks;
        _weeks.Mend(epoch, _orbit.Status == OrbitStatus.Settled);
        if (_weeks.ErrorWeeks != errorWeeks)
        {
            double jumpS = (_weeks.ErrorWeeks - errorWeeks) * GpsWeek.LengthS;
            _telemetry.Report(Housekeeping.TimeJumps, EventCode.TimeJumped, Scalar.Round(jumpS));
        }
    }
}
