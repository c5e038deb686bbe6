using System.Runtime.InteropServices;
using Edge.Formats;
using Edge.Hil.Emulation;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>
/// <c>edge-ro-payload</c> as on a board: a pseudo-terminal is its serial port, and its store is in a temporary folder.
/// </summary>
internal sealed class LinuxBoard : StreamBoard, ISpoilableBoard
{
    private const string StoreProfiles = "16";
    private const int StoreHeaderBytes = 4096;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(20);

    private readonly string[] _launcher;
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("edge-ro-rig-");

    /// <summary>Keeps the cable from being pulled under the thread that reads.</summary>
    private readonly Lock _cable = new();
    private volatile PseudoTerminal _port = null!;
    private volatile bool _isStalled;
    private Life _life;

    /// <param name="launcher">The words that run the program, from <see cref="Launcher"/>.</param>
    public LinuxBoard(string[] launcher)
    {
        _launcher = launcher;
        try
        {
            _life = Start();
        }
        catch
        {
            _folder.Delete(recursive: true);
            throw;
        }
    }

    private string StorePath => Path.Join(_folder.FullName, "store");

    /// <summary>A link to the pseudo-terminal, as udev makes one for a USB adapter.</summary>
    private string PortPath => Path.Join(_folder.FullName, "port");

    /// <summary>The program alone if it is for this machine, and otherwise under QEMU.</summary>
    /// <exception cref="TargetException">The emulator or the program's C library is missing.</exception>
    public static string[] Launcher(Architecture architecture, string program)
    {
        if (architecture == RuntimeInformation.OSArchitecture)
        {
            return [program];
        }

        (string machine, string debian) = architecture == Architecture.Arm64 ? ("aarch64", "arm64") : ("x86_64", "amd64");
        string emulator = ChildProcess.Find($"qemu-{machine}-static") ?? BoardProgram.Require($"qemu-{machine}", "qemu-user");
        string libraries = $"/usr/{machine}-linux-gnu";
        return Directory.Exists(libraries)
            ? [emulator, "-L", libraries, program]
            : throw new TargetException($"the C library in {libraries} is missing. On Debian: apt-get install libc6-{debian}-cross");
    }

    public override void Restart() => Restart(() => { });

    public byte[] ReadStore() => UnlockedFile.ReadAllBytes(StorePath)[StoreHeaderBytes..];

    public void RestartWithStore(byte[] bytes) =>
        Restart(() => File.WriteAllBytes(StorePath, [.. File.ReadAllBytes(StorePath).AsSpan(0, StoreHeaderBytes), .. bytes]));

    public void RestartWithBadStore() => Restart(() =>
    {
        byte[] file = File.ReadAllBytes(StorePath);
        file[0] ^= 1;
        File.WriteAllBytes(StorePath, file);
    });

    public void StallDownlink(bool stalled) => _isStalled = stalled;

    public void Replug()
    {
        PseudoTerminal old = _port;
        Plug();
        lock (_cable)
        {
            old.Dispose();
        }
    }

    public override void Dispose()
    {
        End();
        _folder.Delete(recursive: true);
    }

    protected override void WriteBlocking(byte[] bytes) => _port.Write(bytes);

    private void Restart(Action meanwhile)
    {
        End();
        meanwhile();
        _life = Start();
    }

    private void Plug()
    {
        _port = new PseudoTerminal();
        File.Delete(PortPath);
        File.CreateSymbolicLink(PortPath, _port.Path);
    }

    private Life Start()
    {
        Plug();
        try
        {
            ChildProcess child = BoardProgram.Start(
            [
                .. _launcher, "--receiver", PortPath, "--downlink", PortPath,
                "--store", StorePath, "--store-profiles", StoreProfiles,
            ]);
            return new Life(child, Listen(buffer => ReadWhileAlive(child, buffer), child.HowItEnded));
        }
        catch
        {
            _port.Dispose();
            throw;
        }
    }

    private int ReadWhileAlive(ChildProcess child, byte[] buffer)
    {
        while (true)
        {
            SpinWait.SpinUntil(() => !_isStalled || child.Ended.IsCompleted);
            bool ended = child.Ended.IsCompleted;
            lock (_cable)
            {
                int count = _port.Read(buffer, ended ? TimeSpan.Zero : Glance);
                if (count > 0 || ended)
                {
                    return count;
                }
            }
        }
    }

    private void End()
    {
        _life.Child.Dispose();
        _life.Listening.Wait();
        _port.Dispose();
    }

    /// <summary>From one start to the next.</summary>
    private sealed record Life(ChildProcess Child, Task Listening);
}
