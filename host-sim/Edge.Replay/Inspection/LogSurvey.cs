using Edge.Formats.Inspection;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Payload.Navigation;
using Edge.Physics;
using Edge.Receivers;
using Edge.Replay.Logs;

namespace Edge.Replay.Inspection;

/// <summary>Watches a payload read a log: writes the tables as it goes, and keeps only counts and thinned series.</summary>
internal sealed class LogSurvey : NavigationMonitor
{
    /// <summary>Just under a second, for stamps that drift.</summary>
    private const double SurveyIntervalS = 0.995;

    private readonly InspectionTables _tables;
    private readonly Recent<(int Week, double SecondS, double FirstCodeM)> _recentEpochs = new();
    private readonly Recent<(int Slot, int Issue, bool Healthy, int Week, double TimeS, float AnomalyRad)> _recentSets = new();
    private readonly Dictionary<(ReceiverProtocol Protocol, int System, int Signal), long> _unused = [];
    private (Sky Sky, EphemerisTable Ephemerides, OrbitFilter Filter)? _payload;
    private ReceiverProtocol _protocol;
    private double _surveyDueS;

    public LogSurvey(InspectionTables tables)
    {
        _tables = tables;
        Orbit = new OrbitWatch(tables);
        View = new FieldOfView(Sky);
    }

    public EpochTally Epochs { get; } = new();

    public MessageTally Messages { get; } = new();

    public SkyTally Sky { get; } = new();

    public OrbitWatch Orbit { get; }

    public FieldOfView View { get; }

    /// <summary>Those that differ, and can be true.</summary>
    public long Ephemerides { get; private set; }

    public IEnumerable<(string System, string Signal, long Count)> UnusedSignals => _unused.Select(each => (
        ReceiverNames.OfSystem(each.Key.System), ReceiverNames.OfSignal(each.Key.Protocol, each.Key.System, each.Key.Signal),
            each.Value));

    public override void OnEpoch(Epoch epoch, Sky sky, EphemerisTable ephemerides, OrbitFilter orbit)
    {
        _payload = (sky, ephemerides, orbit);
        Orbit.Add(sky, orbit);

        // A receiver whose time has jumped back repeats its stamps, but not its measurements.
        if (!_recentEpochs.Add((epoch.Week, epoch.SecondS, epoch.Count == 0 ? 0 : epoch.Observations[0].PseudorangeM)))
        {
            return;
        }

        _tables.Write(epoch);
        Epochs.Add(sky);
        Sky.Add(epoch, sky);
        if (sky.ElapsedS >= _surveyDueS)
        {
            _surveyDueS = sky.ElapsedS + SurveyIntervalS;
            Survey();
        }
    }

    public override void OnEphemeris(Ephemeris ephemeris)
    {
        // In single precision, since two messages may round one set differently.
        float anomalyRad = (float)ephemeris[Element.MeanAnomalyRad];
        if (ephemeris.IsPossible
            && _recentSets.Add(
                (ephemeris.Slot, ephemeris.Issue, ephemeris.Healthy, ephemeris.Week, ephemeris.OrbitTimeS, anomalyRad)))
        {
            _tables.Write(ephemeris);
            Ephemerides++;
        }
    }

    /// <summary>Only u-blox states the solution's time apart from the epoch's stamp.</summary>
    public override void OnPosition(int week, double secondS, Vector positionM)
    {
        View.OwnFixM = Vector3D.Of(positionM);
        Orbit.Compare(week, secondS, isStamp: _protocol != ReceiverProtocol.Ublox, positionM);
    }

    public override void OnMessage(ReceiverProtocol protocol, int id, int lengthBytes, bool used)
    {
        _protocol = protocol;
        Messages.Add(protocol, id, lengthBytes, used, Epochs.Count == 0 ? null : (long)Epochs.LastGpsS);
    }

    public override void OnUnusedObservation(ReceiverProtocol protocol, int system, int signal) =>
        _unused[(protocol, system, signal)] = _unused.GetValueOrDefault((protocol, system, signal)) + 1;

    /// <summary>Call it once more at the end, for the ephemerides that came after the last epoch.</summary>
    public void Survey()
    {
        if (_payload is var (sky, ephemerides, filter))
        {
            Sky.Survey(sky, ephemerides, Epochs.LoggedS);
            View.Survey(sky, ephemerides, Orbit.HasOrbit ? filter : null);
        }
    }
}
