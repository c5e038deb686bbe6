using System.Collections.Concurrent;
using Edge.Simulation;

namespace Edge.Calibration.Tests;

/// <summary>Each preset is simulated once for all tests.</summary>
internal static class Presets
{
    private static readonly ConcurrentDictionary<string, SimulatedOccultation> Runs = new();

    public static SimulatedOccultation Run(string name) => Runs.GetOrAdd(name, _ => Simulator.Run(Scenarios.Named(name)));
}
