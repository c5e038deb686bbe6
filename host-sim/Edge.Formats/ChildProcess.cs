using System.ComponentModel;
using System.Diagnostics;
using Edge.Physics;

namespace Edge.Formats;

/// <summary>Another program, on pipes, that does not outlive this one.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int MostErrorCharacters = 1 << 16;

    /// <summary>
    /// On Linux, setpriv has the kernel kill the child even if we are killed, and setsid keeps it from the terminal's
    /// Ctrl-C, which is for us to handle. Each replaces itself with the next.
    /// </summary>
    private static readonly string[] Leash =
        OperatingSystem.IsLinux() && (Find("setsid"), Find("setpriv")) is (string setsid, string setpriv)
            ? [setsid, setpriv, "--pdeathsig", "KILL", "--"]
            : [];

    private readonly Process _process;
    private readonly Timer _deadline;
    private volatile bool _timedOut;
    private volatile bool _disposed;

    /// <param name="command">The program, by its path or its name, and then its arguments.</param>
    /// <param name="folder">Where it works; null for where we do.</param>
    /// <param name="environment">Changes to our own variables. Null removes one.</param>
    /// <exception cref="InputException">It cannot be started.</exception>
    public ChildProcess(string[] command, string? folder = null, params (string Name, string? Value)[] environment)
    {
        Name = Path.GetFileName(command[0]);
        string program = Find(command[0]) ?? throw new InputException($"{command[0]} cannot be started: there is no such file");
        string[] words = [.. Leash, program, .. command[1..]];
        ProcessStartInfo start = new(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // If we are a service, our manager is not the child's.
        start.Environment.Remove("NOTIFY_SOCKET");
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);

        // The kernel's "parent" is the thread that started the child, so that thread stays until the child ends.
        TaskCompletionSource<Process> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Ended = OwnThread.Run(() => Supervise(command[0], start, started));
        _process = started.Task.GetAwaiter().GetResult();
        (Id, Input, Output) = (_process.Id, _process.StandardInput.BaseStream, _process.StandardOutput.BaseStream);
        _deadline = new Timer(_ =>
        {
            _timedOut = true;
            _process.Kill(entireProcessTree: true);
        });
    }

    public string Name { get; }

    public int Id { get; }

    public Stream Input { get; }

    public Stream Output { get; }

    /// <summary>Its exit code, and the end of what it wrote to standard error.</summary>
    public Task<(int ExitCode, string Errors)> Ended { get; }

    public bool TimedOut => _timedOut;

    public bool IsDisposed => _disposed;

    /// <summary>The full path of a program. A bare name is looked for on the search path.</summary>
    public static string? Find(string program) => (program == Path.GetFileName(program)
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            : [""])
        .Select(folder => Path.GetFullPath(Path.Join(folder, program)))
        .SelectMany(path => OperatingSystem.IsWindows() ? [path + ".exe", path] : new[] { path })
        .FirstOrDefault(File.Exists);

    /// <summary>Sets the time left, in place of any earlier limit. The kill ends every wait on the pipes.</summary>
    public void KillAfter(TimeSpan limit) => _deadline.Change(limit, Timeout.InfiniteTimeSpan);

    /// <summary>Reads what is left of the output, and waits for the end.</summary>
    public (int ExitCode, byte[] Output, string Errors) ReadToEnd()
    {
        using MemoryStream output = new();
        Output.CopyTo(output);
        return (Ended.Result.ExitCode, output.ToArray(), Ended.Result.Errors);
    }

    public void Dispose()
    {
        if (_disposed)
        {
            return;
        }

        _disposed = true;
        _deadline.DisposeAsync().AsTask().Wait();
        _process.Kill(entireProcessTree: true);
        Ended.Wait();
        Input.Dispose();
        Output.Dispose();
        _process.Dispose();
    }

    private static (int, string) Supervise(string program, ProcessStartInfo start, TaskCompletionSource<Process> started)
    {
        Process process;
        try
        {
            started.SetResult(process = Process.Start(start)!);
        }
        catch (Win32Exception fault)
        {
            string cause = new Win32Exception(fault.NativeErrorCode).Message;
            started.SetException(new InputException($"{program} cannot be started: {cause}", fault));
            return default;
        }

        using StreamReader stream = process.StandardError;
        string errors = "";
        char[] buffer = new char[1 << 12];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            errors = string.Concat(errors.AsSpan(Math.Max(0, errors.Length - MostErrorCharacters)), buffer.AsSpan(0, count));
        }

        process.WaitForExit();
        return (process.ExitCode, errors);
    }
}

internal static class OwnThread
{
    /// <summary>Not on the pool, whose threads may all be waiting for other programs.</summary>
    public static Task<T> Run<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
