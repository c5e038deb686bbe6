using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Figures;

/// <summary>How many occultations of each set are simulated, with seeds from 1.</summary>
/// <param name="Hard">Of each of <paramref name="HardKinds"/>.</param>
internal sealed record FigureSize(int Mixed, int Moist, int Hard, IReadOnlyList<string> HardKinds)
{
    public static FigureSize Full { get; } = new(60, 60, 8, HardScenarios.Names);

    public static FigureSize Quick { get; } = new(3, 1, 1, ["interference", "duct"]);
}

/// <summary>Simulates each set, and retrieves it with the flight code from the receiver's bytes to the decoded downlink.</summary>
internal static class FigureRows
{
    private static readonly RetrievalMode[] Modes = [RetrievalMode.Wave, RetrievalMode.Geometric, RetrievalMode.Economy];

    /// <summary>The rows of every table, in order. Any source of profiles with their truth can add its own here.</summary>
    public static IReadOnlyList<FigureRow> Measure(FigureSize size) =>
    [
        .. Recorded("mixed", Scenarios.Mixed, size.Mixed, Modes),
        .. Recorded("mixed-moist", Scenarios.Moist, size.Moist, Modes),
        .. size.HardKinds.SelectMany(kind =>
            Recorded(kind, seed => HardScenarios.Named(kind, seed), size.Hard, [RetrievalMode.Wave])),
    ];

    private static IEnumerable<FigureRow> Recorded(string name, Func<int, Scenario> draw, int count, RetrievalMode[] modes)
    {
        (Sounding, ObservedProfile)[][] bySeed =
        [
            .. Enumerable.Range(1, count).AsParallel().AsOrdered().Select(seed => Simulator.Run(draw(seed)))
                .Select(run => Array.ConvertAll(modes, mode => (Retrieve(run, mode), run.Truth))),
        ];
        return modes.Select((mode, m) => new FigureRow(name, [.. bySeed.Select(profiles => profiles[m])]));
    }

    private static Sounding Retrieve(SimulatedOccultation run, RetrievalMode mode) =>
        Target.BareHost(mode).Use(station => station.Track(ReceiverFeed.Frames(run.Recording, new FeedOptions(mode)))).Decode();
}
