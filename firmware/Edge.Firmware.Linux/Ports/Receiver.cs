using System.IO.Compression;
using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;
using Microsoft.Win32.SafeHandles;

namespace Edge.Firmware.Linux.Ports;

/// <summary>The receiver's bytes, up to their end or a stop. A gzipped file is unpacked as it is read.</summary>
internal sealed class Receiver(Endpoint input, StopSignal stop, WaitHandle wake) : IDisposable
{
    /// <summary><c>FIONREAD</c>.</summary>
    private const int CountWaiting = 0x541B;

    private readonly GZipStream? _unpacked = Unpack(input);
    private int? _bytesBeforeStop;

    /// <summary>Why the input ended, if it was not meant to.</summary>
    public ShellException? Failure { get; private set; }

    public SerialPump? Port => input.Port;

    public bool IsFile => input.Status.Kind == FileKind.Regular;

    /// <summary>Waits a little for bytes. After a stop it still gives those that had already arrived.</summary>
    /// <param name="count">Zero if none came.</param>
    /// <returns>False at the end.</returns>
    public bool Read(Span<byte> bytes, out int count)
    {
        count = 0;
        if (stop.IsRequested)
        {
            _bytesBeforeStop ??= IsFile ? 0 : Waiting();
            bytes = bytes[..Math.Min(bytes.Length, _bytesBeforeStop.Value)];
        }

        try
        {
            bool more = !bytes.IsEmpty && ReadSource(bytes, out count);
            _bytesBeforeStop = count == 0 && _bytesBeforeStop is not null ? 0 : _bytesBeforeStop - count;
            return more;
        }
        catch (Exception e) when (e is ShellException or InvalidDataException or IOException)
        {
            Failure = e as ShellException
                ?? new ShellException(input.Name, e is IOException ? e.Message : "the gzipped data is damaged or cut short");
            return false;
        }
    }

    public void Dispose() => _unpacked?.Dispose();

    private static GZipStream? Unpack(Endpoint input)
    {
        Span<byte> start = stackalloc byte[3];
        return input is { File: { } file, Status.Kind: FileKind.Regular } && file.ReadAt(0, start) && start is [0x1F, 0x8B, 8]
            ? new(new FileStream(new SafeFileHandle(file.Number, ownsHandle: false), FileAccess.Read, 1 << 16),
                CompressionMode.Decompress)
            : null;
    }

    private bool ReadSource(Span<byte> bytes, out int count)
    {
        if (_unpacked is not null)
        {
            count = _unpacked.Read(bytes);
            return count > 0;
        }

        if (Port is not { } port)
        {
            return input.File!.Read(bytes, out count);
        }

        bool ended = port.HasEnded;
        if (port.Backlog.Count == 0 && !ended)
        {
            wake.WaitOne(Descriptor.WaitMs);
        }

        count = port.Backlog.Take(bytes);
        return count > 0 || !ended;
    }

    private int Waiting()
    {
        Span<int> count = [0];
        return Port?.Backlog.Count ?? (Libc.Query(input.File!.Number, CountWaiting, count) == 0 ? count[0] : 0);
    }
}
