using Edge.Link.Control;
using Edge.Payload;
using Edge.Payload.Navigation;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Replay.Targets;

/// <summary>Whoever runs the payload. It is all that a replay on the desktop and one on a board differ in.</summary>
/// <param name="name">As on the command line.</param>
/// <param name="connect">Starts a board, or reaches the one that there is.</param>
/// <param name="settings">For its stations.</param>
internal sealed class Target(string name, Func<Board> connect, StationSettings settings)
{
    public const string HostName = "host";

    private readonly Lock _turn = new();
    private volatile TargetException? _unreachable;

    public string Name => name;

    /// <summary>There is one board, with a past. Any other target gives each station a fresh payload.</summary>
    public bool IsPhysical { get; init; }

    public bool KeepsTime { get; init; } = true;

    /// <summary>False for one whose firmware is known to take only the link's occultations.</summary>
    public bool TakesLogs { get; init; } = true;

    /// <summary>The rig can damage its boards' stores, stall their downlinks and unplug their ports.</summary>
    public bool IsSpoilable { get; init; }

    /// <summary>The same payload behind a quicker input, where the usual one is too slow for the megabytes of a log.</summary>
    public Target? ForLogs { get; init; }

    public bool CanRestart => KeepsTime && !IsPhysical;

    /// <summary>It failed to start or to answer at all. It is not tried again, as each try may take the whole time-out.</summary>
    public bool IsUnreachable => _unreachable is not null;

    /// <summary>The flight code in this process, with the least that a mode needs: one channel and no store.</summary>
    public static Target BareHost(RetrievalMode mode, Product? product = null) =>
        new(HostName, () => new HostBoard(mode), new StationSettings { Product = product });

    /// <summary>The same for a receiver's log, by default with as many channels as a payload can have.</summary>
    public static Target LogHost(
        RetrievalMode mode, int channels = FlightPayload.MostChannels, Product? product = null, NavigationMonitor? monitor = null) =>
        new(HostName, () => new HostBoard(mode, channels, findsOccultations: true, monitor: monitor), new() { Product = product });

    /// <exception cref="TargetException">The board cannot be started, or does not answer.</exception>
    public Station Open()
    {
        Station? station = null;
        try
        {
            station = new Station(_unreachable is { } earlier ? throw new TargetException(earlier.Message) : connect(), settings);
            station.Greet();
            return station;
        }
        catch (TargetException fault)
        {
            station?.Dispose();
            _unreachable ??= fault;
            throw;
        }
    }

    /// <summary>
    /// Works with a station of its own. Several threads may call this at once; on a physical board they take turns.
    /// </summary>
    public T Use<T>(Func<Station, T> work)
    {
        using Lock.Scope turn = (IsPhysical ? _turn : new Lock()).EnterScope();
        using Station station = Open();
        return work(station);
    }
}
