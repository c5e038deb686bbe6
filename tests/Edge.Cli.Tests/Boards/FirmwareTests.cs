using System.Runtime.InteropServices;
using System.Xml.Linq;

namespace Edge.Cli.Tests.Boards;

/// <summary>The real images, booted. Each test is skipped if its image, emulator or interpreter is missing.</summary>
public sealed class FirmwareTests
{
    private const int Housekeeping = 1;

    /// <summary>Under qemu-user the resident size includes the emulator's own, which is about 30 MB.</summary>
    private const int EmulatorBytes = 32 << 20;

    public static TheoryData<string, string> Builds => new()
    {
        { "linux-x64", "wave" }, { "linux-x64", "geometric" }, { "linux-x64", "economy" },
        { "linux-arm64", "wave" }, { "linux-arm64", "geometric" }, { "linux-arm64", "economy" },
        { "cortex-m7", "wave" },
        { "nanoclr", "economy" },
    };

    [Theory]
    [MemberData(nameof(Builds))]
    public void TheRealRecordingAndTheSimulatedSetGiveTheHostsBytes(string target, string mode)
    {
        Rig.Require(target);
        (Outcome outcome, XElement report) = Rig.Hil(
            Repository.Reference("data/recorded"), Repository.Reference("data/simulated"), "--target", target, "--mode", mode);

        outcome.Quietly();
        Assert.Equal((11 + Housekeeping, 0, 0, 0), report.Totals());
        Assert.Equal(11, report.Descendants("system-out").Count(seen => seen.Value.EndsWith(mode, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("linux-x64", 16 << 20)]
    [InlineData("cortex-m7", 928 << 10)]
    [InlineData("linux-arm64", 16 << 20)]
    public void SimulatedOccultationsGiveTheHostsBytesWithLatencyAndMemory(string target, int mostBytes)
    {
        Rig.Require(target);
        (Outcome outcome, XElement report) = Rig.Hil("--target", target, "--seed", "5", "--runs", "3");

        outcome.Quietly();
        Assert.Equal((3 + Housekeeping, 0, 0, 0), report.Totals());
        Assert.Equal(3, report.Figures("latency_ms").Count(milliseconds => milliseconds > 0));
        string emulated = RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "linux-x64" : "linux-arm64";
        Assert.InRange(Assert.Single(report.Figures("memory_bytes")), 100e3, mostBytes + (target == emulated ? EmulatorBytes : 0));
    }

    [Theory]
    [InlineData("linux-x64", "wave")]
    [InlineData("linux-arm64", "wave")]
    [InlineData("cortex-m7", "wave")]
    [InlineData("nanoclr", "economy")]
    public void ReplayWritesTheVeryPacketsOfTheHost(string target, string mode)
    {
        Rig.Require(target);
        using ScratchFolder folder = new();
        string[] replay =
            ["replay", folder.Put("a.nc", Rig.Setting), folder.Put("b.nc", Rig.Rising), "--mode", mode, "--format", "csv"];

        EdgeRo.Run([.. replay, "--out", folder["host"]]).Quietly();
        EdgeRo.Run([.. replay, "--out", folder["board"], "--target", target]).Quietly();

        Assert.All(["a.pkt", "b.pkt"],
            name => Assert.Equal(File.ReadAllBytes(folder[$"host/{name}"]), File.ReadAllBytes(folder[$"board/{name}"])));
    }

    [Theory]
    [InlineData("linux-x64", "flip,lose,repeat,reorder,noise,reset,power-cut", 7)]
    [InlineData("linux-x64", "stall", 1)]
    [InlineData("linux-arm64", "noise,reset,power-cut", 3)]
    [InlineData("cortex-m7", "noise,reset,power-cut", 3)]
    [InlineData("nanoclr", "flip,lose,noise", 3)]
    public void FaultsLeaveNoMark(string target, string faults, int runs)
    {
        Rig.Require(target);
        (Outcome outcome, XElement report) = Rig.Hil("--target", target, "--faults", faults, "--runs", $"{runs}");

        outcome.Quietly();
        Assert.Equal((runs, 0, 0, 0), report.Totals());
    }
}
