using System.IO.Ports;
using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// Opens one end of the link: a serial port, a file, a pipe, or standard input or output. <see cref="SerialPort"/> sets a port up
/// and holds it, but the bytes go through <see cref="File"/>, because its own reads allocate and wake every millisecond.
/// </summary>
internal sealed class Endpoint : IDisposable
{
    private SerialPort? _port;

    private Endpoint(Descriptor file) => File = file;

    public Descriptor File { get; }

    /// <summary>False for a downlink that only shares the receiver's port.</summary>
    public bool IsSerial => _port is not null;

    public static Endpoint OpenReceiver(string path, int baud)
    {
        if (path == Options.Standard)
        {
            return new Endpoint(Descriptor.Inherit(0, "standard input"));
        }

        return FileStatus.Of(path)?.Kind == FileKind.Folder
            ? throw new ShellException(path, "is a folder")
            : new Endpoint(Descriptor.Open(path, Libc.ReadOnly)).SetUpIfSerial(baud);
    }

    /// <returns>Null if a stop came while a named pipe waited for its reader.</returns>
    public static Endpoint? OpenDownlink(string path, int baud, Endpoint receiver, Descriptor? store, StopSignal stop)
    {
        if (path == Options.Standard)
        {
            Descriptor standard = Descriptor.Inherit(1, "standard output");
            RefuseOwnFiles(standard.Name, standard.Status, receiver.File, store);
            return new Endpoint(standard);
        }

        FileStatus? existing = FileStatus.Of(path);
        if (existing is { } status)
        {
            RefuseOwnFiles(path, status, receiver.File, store);
            if (receiver.IsSerial && status.IsSameFile(receiver.File.Status))
            {
                return new Endpoint(new Descriptor(Libc.Duplicate(receiver.File.Number), path));
            }
        }

        int number;
        while ((number = Descriptor.TryOpen(path, Libc.WriteOnly | Libc.Create | Libc.Truncate)) < 0
            && Libc.Errno == Libc.NoReader && existing?.Kind == FileKind.Pipe)
        {
            if (stop.IsRequested)
            {
                return null;
            }

            Thread.Sleep(Descriptor.WaitMs);
        }

        return new Endpoint(new Descriptor(number, path)).SetUpIfSerial(baud);
    }

    public void Dispose()
    {
        // This waits for the last bytes to leave.
        _port?.Dispose();
        File.Dispose();
    }

    private static void RefuseOwnFiles(string name, FileStatus downlink, Descriptor receiver, Descriptor? store)
    {
        if (downlink.Kind is not (FileKind.Character or FileKind.Socket) && downlink.IsSameFile(receiver.Status))
        {
            throw new ShellException(name, "the downlink is the input file");
        }

        if (store is not null && downlink.IsSameFile(store.Status))
        {
            throw new ShellException(name, "the downlink is the store");
        }
    }

    private Endpoint SetUpIfSerial(int baud)
    {
        if (Libc.IsTerminal(File.Number) == 0)
        {
            return this;
        }

        // Only now is it known to be a port, which may have to be written too.
        using (this)
        {
            Endpoint serial = new(Descriptor.Open(File.Name, Libc.ReadWrite));
            try
            {
                serial.File.Lock();
                SerialShim.Install();
                serial._port = new SerialPort(File.Name, baud, Parity.None, 8, StopBits.One);
                serial._port.Open();
                return serial;
            }
            catch (Exception e) when (e is IOException or ArgumentException or UnauthorizedAccessException or DllNotFoundException)
            {
                serial.Dispose();
                throw new ShellException(File.Name, $"cannot be set up at {baud} baud: {e.Message}");
            }
        }
    }
}
