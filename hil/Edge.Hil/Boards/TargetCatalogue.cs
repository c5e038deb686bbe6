using System.Runtime.InteropServices;
using Edge.Hil.Emulation;
using Edge.Hil.Nano;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Boards;

/// <summary>Turns a target's name into a target.</summary>
/// <param name="settings">For its stations.</param>
/// <param name="firmware">An image, or a folder like <c>artifacts/firmware</c>; null to look in the usual places.</param>
/// <param name="baud">Of a serial port.</param>
internal sealed class TargetCatalogue(StationSettings settings, string? firmware = null, int baud = SerialBoard.UsualBaud)
{
    public const string Host = Target.HostName;
    public const string LinuxX64 = "linux-x64";
    public const string LinuxArm64 = "linux-arm64";
    public const string CortexM7 = "cortex-m7";
    public const string NanoClr = "nanoclr";
    public const string SerialPrefix = "serial:";

    private const int HostChannels = 4;
    private const int HostStoreProfiles = 16;

    public static string[] Names => [Host, LinuxX64, LinuxArm64, CortexM7, NanoClr, $"{SerialPrefix}PORT"];

    public static bool IsSerial(string name) =>
        name.Length > SerialPrefix.Length && name.StartsWith(SerialPrefix, StringComparison.OrdinalIgnoreCase);

    public static bool NeedsFirmware(string name) => name is LinuxX64 or LinuxArm64 or CortexM7;

    /// <exception cref="TargetException">Its image, emulator or settings are missing. The message says how to get them.</exception>
    public Target Find(string name) => name switch
    {
        Host => new(name, () => new CuttableHostBoard(HostChannels, HostStoreProfiles), settings) { IsSpoilable = true },
        LinuxX64 => Linux(name, Architecture.X64),
        LinuxArm64 => Linux(name, Architecture.Arm64),
        CortexM7 => Emulated(),
        NanoClr => Interpreted(),
        _ when IsSerial(name) => new(name, () => new SerialBoard(name[SerialPrefix.Length..], baud), settings) { IsPhysical = true },
        _ => throw new TargetException("there is no such target"),
    };

    private Target Linux(string name, Architecture architecture)
    {
        string[] launcher = OperatingSystem.IsLinux()
            ? LinuxBoard.Launcher(architecture, FirmwareFiles.Find($"{name}/edge-ro-payload", firmware))
            : throw new TargetException("it runs only on Linux; reach a board that runs it with serial:PORT");
        return new(name, () => new LinuxBoard(launcher), settings) { IsSpoilable = true };
    }

    private Target Emulated()
    {
        string image = FirmwareFiles.Find("mps2-an500/edge-ro.elf", firmware);
        BoardProgram.Require(QemuBoard.Program, "qemu-system-arm");
        return new(CortexM7, () => new QemuBoard(image), settings)
        {
            ForLogs = new(CortexM7, () => new QemuBoard(image, usesMailbox: true), settings),
        };
    }

    private Target Interpreted()
    {
        NanoClrSettings programs = NanoClrSettings.FromEnvironment()
            ?? throw new TargetNotConfiguredException($"{NanoClrSettings.WhyAbsent}; see docs/boards/esp32.md");
        return new(NanoClr, () => new NanoClrBoard(programs with { Timeout = settings.Timeout }), settings)
        {
            KeepsTime = false,
            TakesLogs = false,
        };
    }
}
