using Edge.Physics;
using Microsoft.Win32.SafeHandles;

namespace Edge.Formats.NetCdf;

/// <summary>A file's bytes by their offset: in memory, or left on disk when only parts of a large file are needed.</summary>
internal sealed class FileBytes : IDisposable
{
    private readonly ReadOnlyMemory<byte> _content;
    private readonly SafeFileHandle? _file;

    public FileBytes(ReadOnlyMemory<byte> content) => (_content, Length) = (content, content.Length);

    public FileBytes(string path)
    {
        _file = File.OpenHandle(path, share: FileShare.ReadWrite);
        Length = RandomAccess.GetLength(_file);
    }

    public long Length { get; }

    /// <summary>Fewer bytes than were asked for at the end of the file.</summary>
    public ReadOnlyMemory<byte> At(long offset, int mostBytes)
    {
        int count = (int)Math.Min(mostBytes, Length - offset);
        if (_file is null)
        {
            return _content.Slice(checked((int)offset), count);
        }

        byte[] bytes = count <= 4 * InputLimits.MaxFileBytes ? new byte[count] : throw InputLimits.TooLarge("a part of the file");
        CopyTo(offset, bytes);
        return bytes;
    }

    public void CopyTo(long offset, Span<byte> bytes)
    {
        if (_file is null)
        {
            _content.Span.Slice((int)offset, bytes.Length).CopyTo(bytes);
            return;
        }

        for (int done = 0; done < bytes.Length;)
        {
            done += RandomAccess.Read(_file, bytes[done..], offset + done) is var count and > 0
                ? count
                : throw new InputException("the file has changed since it was opened");
        }
    }

    public void Dispose() => _file?.Dispose();
}
