namespace Edge.Firmware.Linux.Posix;

/// <summary>An open file, pipe, port or socket, with the name that errors call it by.</summary>
internal sealed class Descriptor : IDisposable
{
    /// <summary>No wait lasts longer, so a stop is noticed within this time.</summary>
    public const int WaitMs = 100;

    /// <summary>The cause when <see cref="Lock"/> finds another holder.</summary>
    public const string InUse = "in use by another process";

    private const int ReadWriteForAll = 0b110_110_110;
    private const int ExclusiveWithoutWaiting = 2 | 4;
    private const int GetFlags = 1;

    /// <summary>Takes over what a system call has just returned.</summary>
    /// <exception cref="ShellException">The call failed.</exception>
    public Descriptor(int number, string name)
    {
        Number = number >= 0 ? number : throw ShellException.FromErrno(name);
        Name = name;
    }

    public int Number { get; private set; }

    public string Name { get; }

    public FileStatus Status => FileStatus.Of(Number) ?? throw ShellException.FromErrno(Name);

    public static Descriptor Open(string path, int flags) => new(TryOpen(path, flags), path);

    /// <summary>If the parent closed this number, the runtime has since taken it and marked it close-on-exec.</summary>
    public static Descriptor Inherit(int number, string name) =>
        Libc.Control(number, GetFlags, 0) == 0 ? new(Libc.Duplicate(number), name) : throw new ShellException(name, "is closed");

    /// <summary>Never waits, be it for a pipe's other end or a modem's carrier.</summary>
    public static int TryOpen(string path, int flags) =>
        Libc.Open(path, flags | Libc.NonBlocking | Libc.NoControllingTerminal, ReadWriteForAll);

    /// <summary>The kernel frees the lock however the process ends.</summary>
    public void Lock()
    {
        if (Libc.Lock(Number, ExclusiveWithoutWaiting) != 0)
        {
            throw Libc.Errno == Libc.WouldBlock
                ? new ShellException(Name, InUse)
                : ShellException.FromErrno(Name);
        }
    }

    /// <summary>Waits a little for bytes.</summary>
    /// <param name="count">Zero if none came.</param>
    /// <returns>False at the end.</returns>
    public bool Read(Span<byte> bytes, out int count)
    {
        count = 0;
        if (!Wait(Libc.Readable))
        {
            return true;
        }

        nint result = Libc.Read(Number, bytes, bytes.Length);
        count = Count(result);
        return result != 0;
    }

    /// <summary>Waits a little for room. A pipe that has any takes 4,096 bytes, so that many never block.</summary>
    /// <returns>How many bytes were taken.</returns>
    public int Write(ReadOnlySpan<byte> bytes) => Wait(Libc.Writable) ? Count(Libc.Write(Number, bytes, bytes.Length)) : 0;

    public bool ReadAt(long position, Span<byte> bytes) => Libc.ReadAt(Number, bytes, bytes.Length, position) == bytes.Length;

    /// <summary>Returns when the medium has the bytes, or has failed.</summary>
    public bool WriteDurablyAt(long position, ReadOnlySpan<byte> bytes) =>
        Libc.WriteAt(Number, bytes, bytes.Length, position) == bytes.Length && Libc.SyncData(Number) == 0;

    public void Dispose()
    {
        _ = Libc.Close(Number);
        Number = -1;
    }

    // A hang-up or an error also ends the wait, and the call that follows tells which.
    private bool Wait(short wanted)
    {
        Libc.PollRequest request = new(Number, wanted, 0);
        return Count(Libc.Poll(ref request, 1, WaitMs)) > 0;
    }

    private int Count(nint result) =>
        result >= 0 ? (int)result : Libc.Errno is Libc.Interrupted or Libc.WouldBlock ? 0 : throw ShellException.FromErrno(Name);
}
