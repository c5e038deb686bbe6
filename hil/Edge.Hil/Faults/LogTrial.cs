using System.Collections.Concurrent;
using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Hil.Faults;

/// <summary>A short simulated pass as a maker's log, with its truth. It is simulated once, and is for any thread.</summary>
internal sealed class LogTrial
{
    /// <summary>A survey receiver loses the signal at about 8 km.</summary>
    public static readonly HeightBand UsableBand = HeightBand.Core with { BottomM = 10e3 };

    private static readonly PassScenario Short =
        new() { SettlingS = 1200, ObservingS = 300, MostOccultations = 2, QuietIntervalS = 10 };

    private readonly Dictionary<SatelliteId, ObservedProfile> _truths;
    private readonly TimedFrame[][] _messages;
    private readonly ConcurrentDictionary<RetrievalMode, Sounding[]> _undamaged = [];

    private LogTrial(LogFormat format, BinaryLog writer, PassScenario scenario)
    {
        (Format, Writer) = (format, writer);
        Pass = new SimulatedPass(format.Fit(scenario));
        Epochs = [.. Pass.Epochs()];
        _messages = [.. Epochs.Select(Encode)];
        _truths = Pass.Occultations.ToDictionary(each => each.Transmitter, each => each.Truth());
    }

    public string Name => $"simulated {Format.Name} log {Pass.Scenario.Seed}";

    public LogFormat Format { get; }

    public BinaryLog Writer { get; }

    public SimulatedPass Pass { get; }

    public IReadOnlyList<PassEpoch> Epochs { get; }

    /// <summary>Two of each maker, the same whatever the seeds of the runs. Each is simulated when it is first wanted.</summary>
    public static Lazy<LogTrial>[] Pool() =>
    [
        new(() => new(LogFormat.NovAtel, new NovAtelLog(), Short with { Seed = 1, RateHz = 50 })),
        new(() => new(LogFormat.Septentrio, new SbfLog(), Short with { Seed = 2, RateHz = 20 })),
        new(() => new(LogFormat.Ublox, new UbxLog(), Short with { Seed = 3, RateHz = 20 })),
        new(() => new(LogFormat.NovAtel, new NovAtelLog(RangeLogs.RangeCmp2, false), Short with { Seed = 4, RateHz = 10 })),
        new(() => new(LogFormat.Septentrio, new SbfLog(), Short with { Seed = 5, RateHz = 10 })),
        new(() => new(LogFormat.Ublox, new UbxLog(), Short with { Seed = 6, RateHz = 10 })),
    ];

    /// <summary>The log, one message at a time.</summary>
    /// <param name="change">Gives each epoch as it is to be logged, or null to leave it out. Only new ones are written again.</param>
    public List<TimedFrame> Messages(Func<PassEpoch, PassEpoch?>? change = null) =>
    [
        .. Epochs.SelectMany((epoch, index) => (change is null ? epoch : change(epoch)) is not { } logged ? []
            : ReferenceEquals(logged, epoch) ? _messages[index]
            : Encode(logged)),
    ];

    /// <summary>What a fresh payload on the host makes of the log.</summary>
    public IReadOnlyList<Sounding> Undamaged(RetrievalMode mode) => _undamaged.GetOrAdd(mode, _ => Target.LogHost(mode).Use(station =>
    {
        station.Send(Messages());
        station.Command(Opcode.Finish);
        return station.TakeHeard().Where(packet => packet.Apid == Apid.Profile).Select(Trial.Decode).OfType<Sounding>().ToArray();
    }));

    /// <returns>Null if the pass has no occultation of that satellite at that time.</returns>
    public Yardstick? YardstickFor(Sounding sounding)
    {
        const double LargestTimeErrorS = 1;
        return _truths.GetValueOrDefault(sounding.Transmitter) is { TimeUtc: { } trueUtc } truth
            && Math.Abs((sounding.TimeUtc - trueUtc).TotalSeconds) < LargestTimeErrorS
            && Undamaged(Trial.ModeOf(sounding)).FirstOrDefault(each => each.Transmitter == sounding.Transmitter) is { } undamaged
                ? new Yardstick(truth, undamaged, referenceIsTruth: true, UsableBand)
                : null;
    }

    private TimedFrame[] Encode(PassEpoch epoch) => [.. Writer.Messages(epoch).Select(bytes => new TimedFrame(epoch.TimeS, bytes))];
}
