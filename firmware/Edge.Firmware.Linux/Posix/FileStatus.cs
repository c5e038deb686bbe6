using System.Runtime.InteropServices;

namespace Edge.Firmware.Linux.Posix;

/// <summary>The file types of <c>st_mode</c>.</summary>
internal enum FileKind
{
    Pipe = 0x1000,
    Character = 0x2000,
    Folder = 0x4000,
    Regular = 0x8000,
    Socket = 0xC000,
}

/// <summary>The parts of <c>struct statx</c> that say what a file is, by whatever name or link it was reached.</summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly struct FileStatus
{
    private const int WorkingFolder = -100;
    private const int EmptyPath = 0x1000;
    private const int BasicFields = 0x7FF;

    [FieldOffset(28)] private readonly ushort _mode;
    [FieldOffset(32)] private readonly ulong _inode;
    [FieldOffset(40)] private readonly long _length;
    [FieldOffset(136)] private readonly ulong _device;

    public FileKind Kind => (FileKind)(_mode & 0xF000);

    public long Length => _length;

    /// <returns>Null if there is no such file.</returns>
    public static FileStatus? Of(string path) =>
        Libc.Status(WorkingFolder, path, 0, BasicFields, out FileStatus status) == 0 ? status : null;

    public static FileStatus? Of(int file) =>
        Libc.Status(file, "", EmptyPath, BasicFields, out FileStatus status) == 0 ? status : null;

    public bool IsSameFile(FileStatus other) => _inode == other._inode && _device == other._device;
}
