using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Edge.Firmware.Linux.Tests.Rig;

/// <summary>A serial cable in software: a program opens <see cref="Path"/> as its port. Disposing pulls the cable.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const int ReadWriteNoTerminalCloseOnExec = 0x2 | 0x100 | 0x80000;
    private const short Readable = 1;

    private readonly FileStream _near;

    /// <summary>Held so that the near end does not read as hung up before the program opens the port, or after it ends.</summary>
    private readonly SafeFileHandle _far;

    public PseudoTerminal()
    {
        int near = posix_openpt(ReadWriteNoTerminalCloseOnExec);
        byte[] name = new byte[64];
        if (near < 0 || unlockpt(near) != 0 || ptsname_r(near, name, name.Length) != 0)
        {
            throw new IOException("No pseudo-terminal can be had.");
        }

        Path = Encoding.ASCII.GetString(name).TrimEnd('\0');
        _near = new FileStream(new SafeFileHandle(near, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
        _far = new SafeFileHandle(open(name, ReadWriteNoTerminalCloseOnExec), ownsHandle: true);
    }

    public string Path { get; }

    /// <summary>Until the program has set the port up, it echoes and edits what it is sent.</summary>
    public void Write(ReadOnlySpan<byte> bytes) => _near.Write(bytes);

    /// <returns>Zero if nothing came in time.</returns>
    public int Read(Span<byte> bytes, TimeSpan wait)
    {
        PollRequest request = new((int)_near.SafeFileHandle.DangerousGetHandle(), Readable, 0);
        return poll(ref request, 1, (int)wait.TotalMilliseconds) > 0 ? _near.Read(bytes) : 0;
    }

    public void Dispose()
    {
        _near.Dispose();
        _far.Dispose();
    }

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern int ptsname_r(int file, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int poll(ref PollRequest request, nint count, int timeoutMs);

    private record struct PollRequest(int File, short Wanted, short Happened);
}
