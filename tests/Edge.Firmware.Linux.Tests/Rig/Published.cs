using System.Runtime.InteropServices;
using Edge.Formats;

namespace Edge.Firmware.Linux.Tests.Rig;

/// <summary>The published firmware, and how it and its scripts are run.</summary>
internal static class Published
{
    public const string X64 = "linux-x64";
    public const string Arm64 = "linux-arm64";

    /// <summary>Only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static string NativeBoard => RuntimeInformation.OSArchitecture == Architecture.Arm64 ? Arm64 : X64;

    public static string Firmware(string? board = null)
    {
        string relative = $"artifacts/firmware/{board ?? NativeBoard}/edge-ro-payload";
        string path = Path.Combine(Repository.Root, relative);
        Needs.That(OperatingSystem.IsLinux() && File.Exists(path), $"{relative} is not built: make firmware-linux.");
        return path;
    }

    /// <summary>The words that run a board's program on this machine.</summary>
    public static string[] Launcher(string board, string? program = null)
    {
        program ??= Firmware(board);
        string machine = board == Arm64 ? "aarch64" : "x86_64";
        return board == NativeBoard ? [program] : [Needs.Program("qemu-" + machine), "-L", $"/usr/{machine}-linux-gnu", program];
    }

    public static ChildProcess Payload(params string[] arguments) => Start([Firmware(), .. arguments]);

    public static ChildProcess Start(string[] command, params (string Name, string Value)[] environment) =>
        Tool.Start(Isolated(command, environment));

    public static Outcome Run(string[] command, params (string Name, string Value)[] environment) =>
        Tool.Run(Isolated(command, environment));

    // Nothing is inherited: not a service manager's socket, nor make's HOST.
    private static string[] Isolated(string[] command, (string Name, string Value)[] environment) =>
        ["env", "-i", "PATH=/usr/bin:/bin", .. environment.Select(each => $"{each.Name}={each.Value}"), .. command];
}
