using System.Runtime.InteropServices;
using Edge.Formats;
using Edge.Hil.Emulation;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>
/// <c>edge-ro-payload</c> as on a board: a pseudo-terminal is its serial port, and its store is in a temporary folder.
/// </summary>
internal sealed class LinuxBoard : StreamBoard
{
    private const string StoreProfiles = "16";

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(20);

    private readonly string[] _launcher;
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("edge-ro-rig-");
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

    public override void Restart()
    {
        End();
        _life = Start();
    }

    public override void Dispose()
    {
        End();
        _folder.Delete(recursive: true);
    }

    protected override void WriteBlocking(byte[] bytes) => _life.Port.Write(bytes);

    private Life Start()
    {
        PseudoTerminal port = new();
        try
        {
            ChildProcess child = BoardProgram.Start(
            [
                .. _launcher, "--receiver", port.Path, "--downlink", port.Path,
                "--store", Path.Join(_folder.FullName, "store"), "--store-profiles", StoreProfiles,
            ]);
            return new Life(port, child, Listen(buffer => ReadWhileAlive(port, child, buffer), child.HowItEnded));
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    private static int ReadWhileAlive(PseudoTerminal port, ChildProcess child, byte[] buffer)
    {
        while (true)
        {
            bool ended = child.Ended.IsCompleted;
            int count = port.Read(buffer, ended ? TimeSpan.Zero : Glance);
            if (count > 0 || ended)
            {
                return count;
            }
        }
    }

    private void End()
    {
        _life.Child.Dispose();
        _life.Listening.Wait();
        _life.Port.Dispose();
    }

    /// <summary>From one start to the next.</summary>
    private sealed record Life(PseudoTerminal Port, ChildProcess Child, Task Listening);
}
