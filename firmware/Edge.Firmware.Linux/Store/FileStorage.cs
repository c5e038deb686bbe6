using System.Runtime.InteropServices;
using Edge.Firmware.Linux.Posix;
using Edge.Payload;

namespace Edge.Firmware.Linux.Store;

/// <summary>
/// The payload's storage as a file: a header of one block, with a signature, a version and a <see cref="RunNote"/>, and then the
/// payload's bytes. Its space is taken at the start, so a disk that fills later costs no profile. It grows, but never shrinks.
/// A file that cannot be used is left as it is, and the payload runs without it.
/// </summary>
internal sealed class FileStorage : Storage, IDisposable
{
    /// <summary>The payload uses no more slots than this.</summary>
    public const int MostProfiles = 8192;

    public const int HeaderBytes = 4096;

    /// <summary>The byte here is set once the payload has written, after which its first bytes are never all zeros.</summary>
    private const int WrittenOffset = 16 + RunNote.Bytes;

    private readonly string _path;
    private Descriptor? _file;
    private RunNote? _note;
    private int _size;
    private bool _payloadHasOpened;
    private bool _isWritten;
    private bool _hasLostBytes;

    /// <summary>Makes the store if there is none, and keeps other processes out of it.</summary>
    /// <param name="input">The receiver's file, which must not be taken for a new store even if it is empty.</param>
    /// <exception cref="ShellException">The path names something with another job, or another process has the store.</exception>
    public FileStorage(string path, int profiles, FileStatus? input = null)
    {
        FileStatus? existing = FileStatus.Of(path);
        if (existing is { } status && (status.Kind != FileKind.Regular || input?.IsSameFile(status) == true))
        {
            string cause = status.Kind == FileKind.Regular ? "the store is the input file" : "a store must be a regular file";
            throw new ShellException(path, cause);
        }

        _path = path;
        _size = BytesFor(Math.Max(profiles, ProfilesIn(existing?.Length ?? 0)));
        TryOpen();
    }

    public RunNote? LastRun { get; private set; }

    public override int Size => _size;

    public override bool HasLostBytes => _hasLostBytes;

    /// <summary>The last byte is the version.</summary>
    private static ReadOnlySpan<byte> Signature => "edge-ro store\n\0\u0001"u8;

    public override bool Open()
    {
        if (_payloadHasOpened)
        {
            TryOpen();
            if (_note is not null)
            {
                Note(_note);
            }
        }

        _payloadHasOpened = true;
        return _file is not null;
    }

    /// <summary>Gives the file the first free name of <c>NAME.old-1</c>, <c>NAME.old-2</c> and so on.</summary>
    public override bool SetAside()
    {
        try
        {
            if (File.Exists(_path))
            {
                string path = File.ResolveLinkTarget(_path, returnFinalTarget: true)?.FullName ?? _path;
                string aside = Enumerable.Range(1, int.MaxValue).Select(n => $"{path}.old-{n}").First(name => !Path.Exists(name));
                File.Move(path, aside);
                Log.Warning($"{_path}: set aside as {aside}, on command");
            }

            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Log.Warning($"{_path}: cannot be set aside: {e.Message}");
            return false;
        }
    }

    public override bool Read(int position, byte[] bytes, int offset, int count) =>
        _file?.ReadAt(HeaderBytes + position, bytes.AsSpan(offset, count)) == true;

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        bool written = _file?.WriteDurablyAt(HeaderBytes + position, bytes.AsSpan(offset, count)) == true;
        _isWritten = _isWritten || (written && position < BytesFor(0) && _file!.WriteDurablyAt(WrittenOffset, [1]));
        return written;
    }

    public void Note(RunNote note)
    {
        _note = note;
        if (_file?.WriteDurablyAt(Signature.Length, note.ToBytes()) == false)
        {
            Log.Warning(ShellException.FromErrno(_path).Message);
        }
    }

    public void Dispose()
    {
        _file?.Dispose();
        _file = null;
    }

    private static int ProfilesIn(long fileBytes) =>
        (int)Math.Clamp((fileBytes - HeaderBytes - BytesFor(0)) / (BytesFor(1) - BytesFor(0)), 0, MostProfiles);

    /// <summary>A power cut while the signature is written leaves some of its bytes, and zeros for the rest.</summary>
    private static bool IsUnfinishedSignature(ReadOnlySpan<byte> found)
    {
        for (int i = 0; i < found.Length; i++)
        {
            if (found[i] != 0 && found[i] != Signature[i])
            {
                return false;
            }
        }

        return true;
    }

    private void TryOpen()
    {
        Dispose();
        try
        {
            _file = Descriptor.Open(_path, Libc.ReadWrite | Libc.Create);
            _file.Lock();
            CheckOrSign(_file);
            ReadHeader(_file);
            Reserve(_file);
        }
        catch (ShellException e)
        {
            Dispose();
            if (e.Cause == Descriptor.InUse && !_payloadHasOpened)
            {
                throw;
            }

            Log.Warning($"{e.Message}; running without a store");
        }
    }

    private void CheckOrSign(Descriptor file)
    {
        long length = file.Status.Length;
        Span<byte> found = stackalloc byte[(int)Math.Min(length, Signature.Length)];
        Require(file.ReadAt(0, found));
        if (length <= Signature.Length && IsUnfinishedSignature(found))
        {
            Require(file.WriteDurablyAt(0, Signature));

            // A new file's name is safe only when its folder is.
            using Descriptor folder = Descriptor.Open(Path.GetDirectoryName(Path.GetFullPath(_path))!, Libc.ReadOnly);
            Require(Libc.Sync(folder.Number) == 0);
        }
        else if (!found.SequenceEqual(Signature))
        {
            throw new ShellException(_path, found.StartsWith(Signature[..^1])
                ? $"a store of version {found[^1]}, and this program reads version {Signature[^1]}"
                : "not an edge-ro store, or its header is damaged, so it is left as it is");
        }
    }

    /// <summary>The payload finds most damage itself, but cannot tell bytes that are all gone from a new store.</summary>
    private void ReadHeader(Descriptor file)
    {
        long length = file.Status.Length;
        Span<byte> header = stackalloc byte[WrittenOffset + 1];
        Span<byte> first = stackalloc byte[BytesFor(0)];
        file.ReadAt(0, header);
        file.ReadAt(HeaderBytes, first);
        LastRun = RunNote.Parse(header[Signature.Length..]);
        _isWritten = header[WrittenOffset] != 0;
        bool endsInASlot = length < HeaderBytes + BytesFor(MostProfiles) && length != HeaderBytes + BytesFor(ProfilesIn(length));
        _hasLostBytes = (LastRun is not null && endsInASlot) || (_isWritten && !first.ContainsAnyExcept((byte)0));
    }

    /// <summary>The length is set in one step, so that a file which ends inside a slot was cut short by something else.</summary>
    private void Reserve(Descriptor file)
    {
        long length = file.Status.Length;
        int error = length >= HeaderBytes + _size || Libc.SetLength(file.Number, HeaderBytes + _size) == 0
            ? Libc.Allocate(file.Number, 0, HeaderBytes + _size)
            : Libc.Errno;
        if (error != 0)
        {
            _ = Libc.SetLength(file.Number, length);
            string cause = Marshal.GetPInvokeErrorMessage(error);
            int had = ProfilesIn(length);
            _size = had > 0 && BytesFor(had) < _size && !_payloadHasOpened ? BytesFor(had) : throw new ShellException(_path, cause);
            Log.Warning($"{_path}: cannot grow ({cause}), so it keeps room for {had} profiles");
        }

        Require(Libc.Sync(file.Number) == 0);
    }

    private void Require(bool succeeded)
    {
        if (!succeeded)
        {
            throw ShellException.FromErrno(_path);
        }
    }
}
