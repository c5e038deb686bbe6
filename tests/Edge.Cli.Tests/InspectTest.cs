using System.Globalization;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Cli.Tests;

/// <summary>Logs for <c>inspect</c>, and ways to read what it wrote.</summary>
public abstract class InspectTest : CommandTest
{
    /// <summary>A receiver at a desk.</summary>
    private protected static readonly PassScenario Desk = new() { Seed = 1, Ground = new(50, 5), SettlingS = 40, ObservingS = 0 };

    private protected string Report => File.ReadAllText(Path.Join(Out, "report.html"));

    private protected static byte[] Log(PassScenario scenario, LogFormat? format = null)
    {
        format ??= LogFormat.NovAtel;
        using MemoryStream log = new();
        format.Write(log, new SimulatedPass(format.Fit(scenario)));
        return log.ToArray();
    }

    private protected static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private protected Outcome Inspect(params string[] arguments) => EdgeRo.Run(["inspect", .. arguments, "--out", Out]);

    private protected string[][] Rows(string name) =>
        [.. File.ReadLines(Path.Join(Out, name)).Skip(1).Select(line => line.Split(','))];
}
