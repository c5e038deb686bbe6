using System.Xml.Linq;
using Edge.Formats.Recordings;
using Edge.Hil.Boards;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Simulation;

namespace Edge.Cli.Tests.Boards;

/// <summary>What the rig's tests share.</summary>
internal static class Rig
{
    public static readonly Recording Setting = Simulator.Run(Scenarios.Named("setting")).Recording;
    public static readonly Recording Rising = Simulator.Run(Scenarios.Named("rising")).Recording;

    /// <summary>The test <see cref="Needs"/> the target's image, emulator and settings.</summary>
    public static Target Require(string name)
    {
        try
        {
            return new TargetCatalogue(new StationSettings()).Find(name);
        }
        catch (TargetException missing)
        {
            Needs.NanoClr(missing is not TargetNotConfiguredException, missing.Message);
            Needs.That(false, $"{name}: {missing.Message}.");
            throw;
        }
    }

    public static string Put(this ScratchFolder folder, string name, Recording recording)
    {
        using FileStream file = File.Create(folder[name]);
        RecordingNetCdf.WriteSimulated(file, recording, "Simulated");
        return folder[name];
    }

    public static List<LinkPacket> Packets(byte[] stream) => LinkPacket.Split(stream, out _);

    /// <summary>Runs <c>edge-ro hil</c>, and reads its JUnit file.</summary>
    public static (Outcome Outcome, XElement Report) Hil(params string[] arguments)
    {
        using ScratchFolder folder = new();
        Outcome outcome = EdgeRo.Run(["hil", .. arguments, "--junit", folder["junit.xml"]]);
        TestContext.Current.TestOutputHelper?.WriteLine(outcome.Output + outcome.Error);
        return (outcome, XElement.Load(folder["junit.xml"]));
    }

    public static (int Tests, int Failures, int Errors, int Skipped) Totals(this XElement report) =>
        ((int)report.Attribute("tests")!, (int)report.Attribute("failures")!, (int)report.Attribute("errors")!,
            (int)report.Attribute("skipped")!);

    public static double[] Figures(this XElement report, string name) =>
        [.. report.Descendants("property").Where(each => (string?)each.Attribute("name") == name)
            .Select(each => (double)each.Attribute("value")!)];
}
