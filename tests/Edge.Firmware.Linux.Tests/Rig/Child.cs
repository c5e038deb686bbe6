using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Edge.Firmware.Linux.Tests.Rig;

internal sealed record ChildOutcome(int Status, byte[] Output, string Errors);

/// <summary>A process that a test has started, and that does not outlive it.</summary>
internal sealed class Child : IDisposable
{
    public const string X64 = "linux-x64";
    public const string Arm64 = "linux-arm64";
    public const int Interrupt = 2;
    public const int KillSignal = 9;
    public const int Terminate = 15;

    /// <summary>Only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Process _process;
    private readonly Task<string> _errors;
    private readonly Timer _deadline;

    public Child(string[] command, params (string Name, string Value)[] environment)
    {
        ProcessStartInfo start = new(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository.Root,
        };

        // Nothing is inherited: not a service manager's socket, nor make's HOST.
        start.Environment.Clear();
        start.Environment["PATH"] = "/usr/bin:/bin";
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        _errors = _process.StandardError.ReadToEndAsync();
        _deadline = new Timer(_ => _process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
    }

    public int Id => _process.Id;

    public Stream Input => _process.StandardInput.BaseStream;

    public Stream Output => _process.StandardOutput.BaseStream;

    public static string NativeBoard => RuntimeInformation.OSArchitecture == Architecture.Arm64 ? Arm64 : X64;

    /// <summary>The published program. The test is skipped if it is not built.</summary>
    public static string Firmware(string? board = null)
    {
        string relative = $"artifacts/firmware/{board ?? NativeBoard}/edge-ro-payload";
        string path = Path.Combine(Repository.Root, relative);
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists(path), $"{relative} is not built: make firmware-linux.");
        return path;
    }

    /// <summary>The test is skipped without it.</summary>
    public static string Tool(string name)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/" + name), $"{name} is not installed.");
        return "/usr/bin/" + name;
    }

    /// <summary>The words that run a board's program on this machine.</summary>
    public static string[] Launcher(string board, string? program = null)
    {
        program ??= Firmware(board);
        string machine = board == Arm64 ? "aarch64" : "x86_64";
        return board == NativeBoard ? [program] : [Tool("qemu-" + machine), "-L", $"/usr/{machine}-linux-gnu", program];
    }

    public static Child Payload(params string[] arguments) => new([Firmware(), .. arguments]);

    public static ChildOutcome Run(string[] command, params (string Name, string Value)[] environment)
    {
        using Child child = new(command, environment);
        child.Input.Close();
        return child.Finish();
    }

    public void Signal(int signal) => Assert.Equal(0, kill(Id, signal));

    /// <summary>SIGKILL, unless it has already ended.</summary>
    public void Kill() => _process.Kill();

    /// <summary>Reads what is left of the output, and waits for the end.</summary>
    public ChildOutcome Finish(bool readOutput = true)
    {
        using MemoryStream output = new();
        (readOutput ? Output : Stream.Null).CopyTo(output);
        _process.WaitForExit();
        return new ChildOutcome(_process.ExitCode, output.ToArray(), _errors.Result);
    }

    public void Dispose()
    {
        _deadline.Dispose();
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    [DllImport("libc")]
    private static extern int kill(int process, int signal);
}
