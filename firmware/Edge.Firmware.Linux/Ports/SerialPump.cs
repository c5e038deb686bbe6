using Edge.Firmware.Linux.Posix;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// A UART cannot be told to wait. This thread empties it into a backlog while the main loop is busy with a retrieval or a slow
/// write to the store, and opens it again if it is unplugged.
/// </summary>
internal sealed class SerialPump : IDisposable
{
    /// <summary>45 s at 921,600 baud, which is longer than the service's watchdog lets the main loop stand still.</summary>
    private const int BacklogBytes = 4 * 1024 * 1024;
    private const int RetryMs = 200;
    private const int NotReopened = -1;

    private readonly string _path;
    private readonly int _baud;
    private readonly EventWaitHandle _wake;
    private readonly Thread _thread;

    /// <summary>Keeps the port from being closed under the thread that writes.</summary>
    private readonly Lock _gate = new();
    private volatile OpenPort? _port;
    private volatile bool _closing;
    private volatile bool _hasEnded;
    private volatile int _overruns;
    private int _goneS = NotReopened;

    /// <param name="path">Of the port.</param>
    /// <param name="baud">Its speed.</param>
    /// <param name="wake">Is set when bytes have come.</param>
    /// <param name="isPluggedIn">If not, it is opened when it appears.</param>
    public SerialPump(string path, int baud, EventWaitHandle wake, bool isPluggedIn = true)
    {
        (_path, _baud, _wake) = (path, baud, wake);
        _port = isPluggedIn ? new OpenPort(path, baud) : null;
        _thread = new Thread(Run) { IsBackground = true, Name = "serial pump" };
        _thread.Start();
    }

    public ByteQueue Backlog { get; } = new(BacklogBytes);

    /// <summary>It has gone for good.</summary>
    public bool HasEnded => _hasEnded;

    public int Overruns => _overruns;

    /// <returns>For how many seconds the port was gone, if it has been opened again since the last call.</returns>
    public int? TakeReopening() => Interlocked.Exchange(ref _goneS, NotReopened) is >= 0 and int goneS ? goneS : null;

    /// <summary>Waits a little for room. A port that has gone takes nothing.</summary>
    /// <returns>How many bytes were taken.</returns>
    public int Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            lock (_gate)
            {
                if (_port is { } port)
                {
                    return port.File.Write(bytes);
                }
            }
        }
        catch (ShellException)
        {
            // The thread that reads finds the same, and deals with it.
        }

        Thread.Sleep(Descriptor.WaitMs);
        return 0;
    }

    public void Dispose()
    {
        _closing = true;
        _thread.Join();
        Close();
    }

    private void Run()
    {
        while (!_closing && (_port ?? Reopen()) is { } port)
        {
            string cause = Empty(port);
            if (_closing)
            {
                return;
            }

            Close();

            // The next program to ask for a pseudo-terminal gets this one's name.
            _hasEnded = Path.GetFullPath(_path).StartsWith("/dev/pts/", StringComparison.Ordinal);
            Log.Warning($"{_path}: the port has gone ({cause}){(_hasEnded ? "" : ", and is opened again when it comes back")}");
            if (_hasEnded)
            {
                _wake.Set();
                return;
            }
        }
    }

    /// <returns>Why the port has gone.</returns>
    private string Empty(OpenPort port)
    {
        Span<byte> bytes = stackalloc byte[4096];
        try
        {
            while (!_closing && port.File.Read(bytes, out int count))
            {
                while (Backlog.Room < count && !_closing)
                {
                    Thread.Sleep(1);
                }

                if (count > 0 && !_closing)
                {
                    Backlog.Put(bytes[..count]);
                    _overruns += port.TakeOverruns();
                    _wake.Set();
                }
            }

            return "hung up";
        }
        catch (ShellException e)
        {
            return e.Cause;
        }
    }

    private OpenPort? Reopen()
    {
        for (long goneMs = Environment.TickCount64; !_closing;)
        {
            Thread.Sleep(RetryMs);
            try
            {
                if (FileStatus.Of(_path)?.Kind == FileKind.Character)
                {
                    _port = new OpenPort(_path, _baud);
                    Volatile.Write(ref _goneS, (int)((Environment.TickCount64 - goneMs) / 1000));
                    Log.Warning($"{_path}: the port is open again");
                    return _port;
                }
            }
            catch (ShellException)
            {
                // A new device is not ours to open until udev has given it its group.
            }
        }

        return null;
    }

    private void Close()
    {
        OpenPort? port = _port;
        _port = null;
        lock (_gate)
        {
            port?.Dispose();
        }
    }
}
