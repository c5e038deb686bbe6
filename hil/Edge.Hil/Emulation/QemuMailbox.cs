using System.IO.MemoryMappedFiles;

namespace Edge.Hil.Emulation;

/// <summary>
/// A ring in the emulated board's PSRAM, which QEMU maps from a file. The firmware's <c>MailboxUart</c> takes these bytes as if
/// they had come on its link, and the host is spared the system calls that QEMU's UART makes for each.
/// </summary>
internal sealed class QemuMailbox : IDisposable
{
    private const int PsramBytes = 16 << 20;

    /// <summary>These two count bytes, and wrap.</summary>
    private const int Posted = 1 << 20;
    private const int Taken = Posted + 4;
    private const int Bytes = Posted + 0x1000;
    private const int Capacity = 1 << 18;
    private const int GlanceMs = 5;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("edge-ro-rig-");
    private readonly MemoryMappedViewAccessor _memory;
    private uint _posted;

    public QemuMailbox()
    {
        string path = Path.Join(_folder.FullName, "psram");
        using var file = MemoryMappedFile.CreateFromFile(path, FileMode.CreateNew, null, PsramBytes);
        _memory = file.CreateViewAccessor();
        Arguments = KeepPsramIn(path);
    }

    /// <summary>For QEMU.</summary>
    public string[] Arguments { get; }

    /// <summary>QEMU's arguments that keep the PSRAM, and so the stand-in flash, in a file.</summary>
    public static string[] KeepPsramIn(string path) =>
    [
        "-object",
        $"memory-backend-file,id=psram,size={PsramBytes},share=on,mem-path={path.Replace(",", ",,", StringComparison.Ordinal)}",
        "-machine", "memory-backend=psram",
    ];

    /// <summary>Waits for room. Disposing ends the wait with an exception.</summary>
    public void Write(byte[] bytes)
    {
        for (int at = 0; at < bytes.Length;)
        {
            int place = (int)(_posted % Capacity);
            int room = Capacity - (int)(_posted - _memory.ReadUInt32(Taken));
            int count = Math.Min(bytes.Length - at, Math.Min(room, Capacity - place));
            if (count == 0)
            {
                Thread.Sleep(GlanceMs);
                continue;
            }

            _memory.WriteArray(Bytes + place, bytes, at, count);
            Interlocked.MemoryBarrier();
            _memory.Write(Posted, _posted += (uint)count);
            at += count;
        }
    }

    public void Dispose()
    {
        _memory.Dispose();
        _folder.Delete(recursive: true);
    }
}
