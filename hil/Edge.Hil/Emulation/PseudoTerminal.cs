using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Edge.Replay.Targets;
using Microsoft.Win32.SafeHandles;

namespace Edge.Hil.Emulation;

/// <summary>
/// A serial cable in software, on Linux: a program opens <see cref="Path"/> as its port. Disposing pulls the cable.
/// </summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const int ReadWriteNoTerminalCloseOnExec = 0x2 | 0x100 | 0x80000;
    private const int NonBlocking = 0x800;
    private const short Readable = 1;
    private const short Writable = 4;
    private const int Interrupted = 4;
    private const int WouldBlock = 11;
    private const int GlanceMs = 20;

    /// <summary>It never blocks, since pulling the cable would not end a write that did.</summary>
    private readonly SafeFileHandle _near;

    /// <summary>Held so that the near end does not read as hung up before the program opens the port, or after it ends.</summary>
    private readonly SafeFileHandle _far;

    public PseudoTerminal()
    {
        int near = posix_openpt(ReadWriteNoTerminalCloseOnExec | NonBlocking);
        byte[] name = new byte[64];
        if (near < 0 || unlockpt(near) != 0 || ptsname_r(near, name, name.Length) != 0)
        {
            throw new TargetException("no pseudo-terminal can be had");
        }

        Path = Encoding.ASCII.GetString(name).TrimEnd('\0');
        _near = new SafeFileHandle(near, ownsHandle: true);
        _far = new SafeFileHandle(open(name, ReadWriteNoTerminalCloseOnExec), ownsHandle: true);
    }

    public string Path { get; }

    /// <summary>Waits for room. Until the program has set the port up, it echoes and edits what it is sent.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            Poll(Writable, GlanceMs);
            bytes = bytes[Moved(write(_near, in bytes[0], bytes.Length))..];
        }
    }

    /// <returns>Zero if nothing came in time.</returns>
    public int Read(Span<byte> bytes, TimeSpan wait)
    {
        long began = Stopwatch.GetTimestamp();
        int count;
        while ((count = Moved(read(_near, ref bytes[0], bytes.Length))) == 0 && Stopwatch.GetElapsedTime(began) < wait)
        {
            Poll(Readable, GlanceMs);
        }

        return count;
    }

    public void Dispose()
    {
        _near.Dispose();
        _far.Dispose();
    }

    private static int Moved(nint result) => result >= 0 ? (int)result
        : Marshal.GetLastPInvokeError() is Interrupted or WouldBlock ? 0
        : throw new IOException(Marshal.GetLastPInvokeErrorMessage());

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern int ptsname_r(int file, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(SafeFileHandle file, ref byte bytes, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(SafeFileHandle file, in byte bytes, nint count);

    [DllImport("libc")]
    private static extern int poll(ref PolledFile request, nint count, int timeoutMs);

    private void Poll(short wanted, int timeoutMs)
    {
        PolledFile request = new((int)_near.DangerousGetHandle(), wanted, 0);
        _ = poll(ref request, 1, timeoutMs);
    }

    private record struct PolledFile(int File, short Wanted, short Happened);
}
