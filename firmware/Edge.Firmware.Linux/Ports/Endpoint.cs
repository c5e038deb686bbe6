using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;

namespace Edge.Firmware.Linux.Ports;

/// <summary>Opens one end of the link: a serial port, or else a file, a pipe, or standard input or output.</summary>
internal sealed class Endpoint : IDisposable
{
    private Endpoint(Descriptor file) => (File, Name, Status) = (file, file.Name, file.Status);

    private Endpoint(SerialPump port, string name, FileStatus status) => (Port, Name, Status) = (port, name, status);

    public string Name { get; }

    /// <summary>As it was when it was opened.</summary>
    public FileStatus Status { get; }

    /// <summary>Exactly one of this and <see cref="Port"/> is there.</summary>
    public Descriptor? File { get; }

    public SerialPump? Port { get; }

    public static Endpoint OpenReceiver(Options options, EventWaitHandle wake)
    {
        string path = options.Receiver;
        if (path == Options.Standard)
        {
            return new Endpoint(Descriptor.Inherit(0, "standard input"));
        }

        return FileStatus.Of(path)?.Kind == FileKind.Folder
            ? throw new ShellException(path, "is a folder")
            : FileOrPort(Descriptor.Open(path, Libc.ReadOnly), options.ReceiverBaud ?? options.Baud, wake);
    }

    /// <returns>The receiver's own if they share a port. Null if a stop came while a named pipe waited for its reader.</returns>
    public static Endpoint? OpenDownlink(Options options, Endpoint receiver, StopSignal stop, EventWaitHandle wake)
    {
        string path = options.Downlink;
        if (path == Options.Standard)
        {
            Endpoint standard = new(Descriptor.Inherit(1, "standard output"));
            RefuseOwnFiles(standard.Name, standard.Status, receiver, options.Store);
            return standard;
        }

        FileStatus? existing = FileStatus.Of(path);
        if (existing is { } status)
        {
            RefuseOwnFiles(path, status, receiver, options.Store);
            if (receiver.Port is not null && status.IsSameFile(receiver.Status))
            {
                return (options.ReceiverBaud ?? options.Baud) == options.Baud
                    ? receiver
                    : throw new ShellException(path, "is the receiver's port too, and cannot have two speeds");
            }
        }
        else if (options.Store is not null && NamesAPort(path))
        {
            Log.Warning($"{path}: there is no such port, so profiles are stored until it appears");
            return new Endpoint(new SerialPump(path, options.Baud, wake, isPluggedIn: false), path, default);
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

        return FileOrPort(new Descriptor(number, path), options.Baud, wake);
    }

    /// <summary>Waits a little for room.</summary>
    /// <returns>How many bytes were taken.</returns>
    public int Write(ReadOnlySpan<byte> bytes) => Port?.Write(bytes) ?? File!.Write(bytes);

    public void Dispose()
    {
        Port?.Dispose();
        File?.Dispose();
    }

    private static bool NamesAPort(string path) =>
        path.StartsWith("/dev/tty", StringComparison.Ordinal) || path.StartsWith("/dev/serial", StringComparison.Ordinal);

    private static void RefuseOwnFiles(string name, FileStatus downlink, Endpoint receiver, string? store)
    {
        if (downlink.Kind is not (FileKind.Character or FileKind.Socket) && downlink.IsSameFile(receiver.Status))
        {
            throw new ShellException(name, "the downlink is the input file");
        }

        if (store is not null && FileStatus.Of(store)?.IsSameFile(downlink) == true)
        {
            throw new ShellException(name, "the downlink is the store");
        }
    }

    private static Endpoint FileOrPort(Descriptor file, int baud, EventWaitHandle wake)
    {
        if (Libc.IsTerminal(file.Number) == 0)
        {
            return new Endpoint(file);
        }

        // Only now is it known to be a port, which is opened both ways.
        using (file)
        {
            return new Endpoint(new SerialPump(file.Name, baud, wake), file.Name, file.Status);
        }
    }
}
