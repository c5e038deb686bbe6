using System.Runtime.InteropServices;

namespace Edge.Firmware.Linux.Posix;

/// <summary>
/// The system calls that .NET does not offer, or not without allocating. Every number and layout here is the same on x64 and arm64.
/// </summary>
internal static partial class Libc
{
    public const int ReadOnly = 0;
    public const int WriteOnly = 1;
    public const int ReadWrite = 2;
    public const int Create = 0x40;
    public const int NoControllingTerminal = 0x100;
    public const int Truncate = 0x200;
    public const int NonBlocking = 0x800;

    public const int Interrupted = 4;
    public const int NoReader = 6;
    public const int WouldBlock = 11;

    public const short Readable = 1;
    public const short Writable = 4;

    private const string Library = "libc";

    public static int Errno => Marshal.GetLastPInvokeError();

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags, int mode);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial int Close(int file);

    [LibraryImport(Library, EntryPoint = "dup", SetLastError = true)]
    public static partial int Duplicate(int file);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int file, Span<byte> bytes, nint count);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int file, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Library, EntryPoint = "pread", SetLastError = true)]
    public static partial nint ReadAt(int file, Span<byte> bytes, nint count, long position);

    [LibraryImport(Library, EntryPoint = "pwrite", SetLastError = true)]
    public static partial nint WriteAt(int file, ReadOnlySpan<byte> bytes, nint count, long position);

    [LibraryImport(Library, EntryPoint = "fsync", SetLastError = true)]
    public static partial int Sync(int file);

    [LibraryImport(Library, EntryPoint = "fdatasync", SetLastError = true)]
    public static partial int SyncData(int file);

    /// <returns>The error number itself, or zero.</returns>
    [LibraryImport(Library, EntryPoint = "posix_fallocate")]
    public static partial int Allocate(int file, long position, long length);

    [LibraryImport(Library, EntryPoint = "flock", SetLastError = true)]
    public static partial int Lock(int file, int operation);

    [LibraryImport(Library, EntryPoint = "statx", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Status(int folder, string path, int flags, int mask, out FileStatus status);

    [LibraryImport(Library, EntryPoint = "isatty")]
    public static partial int IsTerminal(int file);

    [LibraryImport(Library, EntryPoint = "poll", SetLastError = true)]
    public static partial int Poll(ref PollRequest request, nint count, int timeoutMs);

    [LibraryImport(Library, EntryPoint = "ioctl")]
    public static partial int Query(int file, nint request, Span<int> answer);

    [LibraryImport(Library, EntryPoint = "fcntl")]
    public static partial int Control(int file, int command, int value);

    [LibraryImport(Library, EntryPoint = "ftruncate", SetLastError = true)]
    public static partial int SetLength(int file, long length);

    [LibraryImport(Library, EntryPoint = "memfd_create", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int CreateInMemory(string name, int flags);

    [LibraryImport(Library, EntryPoint = "socket", SetLastError = true)]
    public static partial int Socket(int family, int type, int protocol);

    [LibraryImport(Library, EntryPoint = "sendto", SetLastError = true)]
    public static partial nint SendTo(
        int socket, ReadOnlySpan<byte> bytes, nint count, int flags, ReadOnlySpan<byte> address, int length);

    /// <summary><c>struct pollfd</c>.</summary>
    public record struct PollRequest(int File, short Wanted, short Happened);
}
