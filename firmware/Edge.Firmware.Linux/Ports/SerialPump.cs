using Edge.Firmware.Linux.Posix;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// A UART cannot be told to wait. This thread empties it into a large pipe while the main loop is busy with a retrieval,
/// a slow write to the store or a long resend.
/// </summary>
internal sealed class SerialPump : IDisposable
{
    private const int SetPipeSize = 1031;

    /// <summary>The most that Linux gives without privilege: 90 s at 115200 baud.</summary>
    private const int BacklogBytes = 1024 * 1024;

    private readonly Descriptor _port;
    private readonly Descriptor _intake;
    private readonly Thread _thread;
    private volatile bool _closing;

    public SerialPump(Descriptor port)
    {
        Span<int> ends = stackalloc int[2];
        Backlog = new Descriptor(Libc.Pipe(ends) == 0 ? ends[0] : -1, port.Name);
        _intake = new Descriptor(ends[1], port.Name);
        if (Libc.Control(_intake.Number, SetPipeSize, BacklogBytes) < 0)
        {
            Log.Warning($"{port.Name}: the system allows less than 1 MiB of backlog");
        }

        _port = port;
        _thread = new Thread(Run) { IsBackground = true, Name = "serial pump" };
        _thread.Start();
    }

    /// <summary>Gives what the port has received, and ends when the port hangs up.</summary>
    public Descriptor Backlog { get; }

    public void Dispose()
    {
        _closing = true;
        _thread.Join();
        Backlog.Dispose();
    }

    private void Run()
    {
        Span<byte> bytes = stackalloc byte[4096];
        string cause = "hung up";
        try
        {
            while (!_closing && _port.Read(bytes, out int count))
            {
                for (int sent = 0; sent < count && !_closing;)
                {
                    sent += _intake.Write(bytes[sent..count]);
                }
            }
        }
        catch (ShellException e)
        {
            cause = e.Cause;
        }

        if (!_closing)
        {
            Log.Warning($"{_port.Name}: the port has gone ({cause}), so the input ends");
        }

        _intake.Dispose();
    }
}
