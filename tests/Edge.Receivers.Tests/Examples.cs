using Edge.Simulation.Passes;

namespace Edge.Receivers.Tests;

/// <summary>A small simulated epoch, for tests that change one thing in it.</summary>
internal static class Examples
{
    public const int Carriers = 4;

    /// <summary>
    /// Two carriers of a GPS satellite and then of a Galileo one, an ephemeris of each system in that order, and a position.
    /// </summary>
    public static PassEpoch Epoch { get; } = Make();

    /// <summary>The observations alone, a little later.</summary>
    public static PassEpoch EpochAt(int laterMs, Func<PassSignal, PassSignal>? change = null) => Epoch with
    {
        StampMs = Epoch.StampMs + laterMs,
        Signals = [.. Epoch.Signals.Select(change ?? (signal => signal))],
        Ephemerides = [],
        Fix = null,
    };

    public static byte[][] Messages(string writer, PassEpoch? epoch = null) =>
        [.. MakerLogs.Writers[writer].Messages(epoch ?? Epoch)];

    private static PassEpoch Make()
    {
        PassEpoch[] epochs = MakerLogs.MinutesEpochs;
        PassEpoch last = epochs[^1];
        return last with
        {
            Signals =
            [
                .. "GE".SelectMany(system =>
                        last.BySatellite().First(signals => signals.Length == 2 && signals[0].Satellite.System == system))
                    .Select(signal => signal with { LockTimeS = 1000, HalfCycleUnknown = false }),
            ],
            Ephemerides = [.. "GE".Select(system =>
                epochs.SelectMany(epoch => epoch.Ephemerides).First(set => set.Satellite.System == system))],
        };
    }
}
