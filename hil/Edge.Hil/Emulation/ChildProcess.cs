using System.ComponentModel;
using System.Diagnostics;
using Edge.Formats.Text;
using Edge.Hil.Boards;
using Edge.Replay.Targets;

namespace Edge.Hil.Emulation;

/// <summary>A firmware or an emulator that does not outlive the rig.</summary>
internal sealed class ChildProcess : IDisposable
{
    /// <summary>
    /// On Linux, setpriv has the kernel kill the child even if the rig is killed, and setsid keeps it from the terminal's
    /// Ctrl-C, which is for the rig to handle. Each replaces itself with the next.
    /// </summary>
    private static readonly string[] Leash = OperatingSystem.IsLinux()
        && (Programs.Find("setsid"), Programs.Find("setpriv")) is (string setsid, string setpriv)
            ? [setsid, setpriv, "--pdeathsig", "KILL", "--"]
            : [];

    private readonly Process _process;
    private volatile bool _killed;

    /// <exception cref="TargetException">It cannot be started.</exception>
    public ChildProcess(string[] command)
    {
        // The kernel's "parent" is the thread that started the child, so that thread stays until the child ends.
        TaskCompletionSource<Process> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Ended = OwnThread.Run(() => Supervise(command, started));
        _process = started.Task.GetAwaiter().GetResult();
        (Input, Output) = (_process.StandardInput.BaseStream, _process.StandardOutput.BaseStream);
    }

    public Stream Input { get; }

    public Stream Output { get; }

    /// <summary>How it ended, with its last words; null if it was disposed of.</summary>
    public Task<string?> Ended { get; }

    public void Dispose()
    {
        if (_killed)
        {
            return;
        }

        _killed = true;
        _process.Kill();
        Ended.Wait();
        Input.Dispose();
        Output.Dispose();
        _process.Dispose();
    }

    private string? Supervise(string[] command, TaskCompletionSource<Process> started)
    {
        string[] words = [.. Leash, .. command];
        ProcessStartInfo start = new(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // If the rig is itself a service, its manager is not the payload's.
        start.Environment.Remove("NOTIFY_SOCKET");
        Process process;
        try
        {
            started.SetResult(process = Process.Start(start)!);
        }
        catch (Win32Exception fault)
        {
            string cause = new Win32Exception(fault.NativeErrorCode).Message;
            started.SetException(new TargetException($"{command[0]} cannot be started: {cause}", fault));
            return null;
        }

        using StreamReader errors = process.StandardError;
        string lastWords = "";
        while (errors.ReadLine() is string line)
        {
            // QEMU always warns that the board's network card has no peer.
            bool idle = line.Length == 0 || line.EndsWith("has no peer", StringComparison.Ordinal);
            lastWords = idle ? lastWords : $" ({OneLine.Of(line, 200)})";
        }

        process.WaitForExit();
        return _killed ? null : $"{Path.GetFileName(command[0])} ended with status {process.ExitCode}{lastWords}";
    }
}
