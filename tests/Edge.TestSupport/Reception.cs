using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;
using Edge.Receivers;

namespace Edge.TestSupport;

/// <param name="Name">Such as "G07 2W".</param>
internal sealed record HeardSignal(
    string Name, double PseudorangeM, double PhaseCycles, double Cn0DbHz, double LockTimeS, bool LostLock, bool HalfCycleUnknown);

internal sealed record HeardEpoch(int Week, double SecondS, IReadOnlyList<HeardSignal> Signals)
{
    public long StampMs => (long)Math.Round(1e3 * GpsWeek.SecondsFrom(0, Week, SecondS));
}

/// <summary>
/// Keeps a copy of all that a listener is given, and follows it with a <see cref="Sky"/>. The fuzzer compiles it too.
/// </summary>
internal sealed class Reception : ReceiverListener
{
    private readonly Sky _sky = new();
    private int _firstArcs;

    public Reception(ReceiverMonitor? monitor = null) => Stream = new ReceiverStream(this, monitor);

    public ReceiverStream Stream { get; }

    public List<HeardEpoch> Epochs { get; } = [];

    public List<Ephemeris> Ephemerides { get; } = [];

    public List<(int Week, double SecondS, Vector3D PositionM)> Positions { get; } = [];

    /// <summary>How many new ambiguities <see cref="Sky"/> has seen since the first epoch.</summary>
    public int NewArcs => _sky.All.Sum(satellite => satellite.First.Arc + satellite.Second.Arc) - _firstArcs;

    /// <summary>Every number that was heard or counted, to tell whether two readings were the same.</summary>
    public IEnumerable<double> Numbers =>
    [
        Stream.SoundMessages, Stream.SoundBytes, Stream.DamagedMessages, Stream.UnusedMessages, Stream.UnusedObservations,
        .. Epochs.SelectMany(epoch => epoch.Signals
            .SelectMany(signal => new[] { signal.PseudorangeM, signal.PhaseCycles, signal.Cn0DbHz, signal.LockTimeS })
            .Append(epoch.SecondS)),
        .. Ephemerides.SelectMany(NumbersOf),
        .. Positions.SelectMany(fix => new[] { fix.SecondS, fix.PositionM.X, fix.PositionM.Y, fix.PositionM.Z }),
    ];

    /// <summary>Reads pieces of a log, and ends it.</summary>
    public static Reception Of(params IEnumerable<byte[]> pieces)
    {
        Reception heard = new();
        foreach (byte[] piece in pieces)
        {
            heard.Stream.Receive(piece, 0, piece.Length);
        }

        heard.Stream.Flush();
        return heard;
    }

    public static string NameOf(int slot) => $"{(char)Gnss.SystemOf(slot)}{Gnss.NumberOf(slot):D2}";

    public static double[] NumbersOf(Ephemeris set) =>
    [
        set.Slot, set.Issue, set.Healthy ? 0 : 1, set.Week, set.OrbitTimeS, set.ClockTimeS,
        .. Enum.GetValues<Element>().Select(element => set[element]),
    ];

    public override void OnEpoch(Epoch epoch)
    {
        _sky.Update(epoch);
        _firstArcs = Epochs.Count == 0 ? NewArcs : _firstArcs;
        Epochs.Add(new(epoch.Week, epoch.SecondS, [.. epoch.Observations.Take(epoch.Count).Select(signal => new HeardSignal(
            $"{NameOf(signal.Slot)} {signal.Band}{(char)signal.Attribute}", signal.PseudorangeM, signal.PhaseCycles, signal.Cn0DbHz,
            signal.LockTimeS, signal.LostLock, signal.HalfCycleUnknown))]));
    }

    public override void OnEphemeris(Ephemeris ephemeris)
    {
        Ephemerides.Add(new Ephemeris());
        Ephemerides[^1].CopyFrom(ephemeris);
    }

    public override void OnPosition(int week, double secondS, Vector positionM) =>
        Positions.Add((week, secondS, new Vector3D(positionM.X, positionM.Y, positionM.Z)));
}
