using System.Runtime.InteropServices;
using Edge.Firmware.Linux.Posix;
using Edge.Payload;

namespace Edge.Firmware.Linux.Store;

/// <summary>
/// The payload's storage as a file: a header of one block, with a signature, a version and a <see cref="RunNote"/>, and then the
/// payload's bytes. Its space is taken at the start, so a disk that fills later costs no profile. It grows, but never shrinks.
/// </summary>
internal sealed class FileStorage : Storage, IDisposable
{
    /// <summary>The payload uses no more slots than this.</summary>
    public const int MostProfiles = 8192;

    public const int HeaderBytes = 4096;

    private int _size;

    private FileStorage(Descriptor file) => File = file;

    public Descriptor File { get; }

    public RunNote? LastRun { get; private set; }

    public override int Size => _size;

    /// <summary>The last byte is the version.</summary>
    private static ReadOnlySpan<byte> Signature => "edge-ro store\n\0\u0001"u8;

    /// <summary>Makes the store if there is none, and keeps other processes out of it.</summary>
    /// <param name="input">The receiver's file, which must not be taken for a new store even if it is empty.</param>
    public static FileStorage Open(string path, int profiles, Descriptor? input = null)
    {
        if (FileStatus.Of(path) is { } status && (status.Kind != FileKind.Regular || input?.Status.IsSameFile(status) == true))
        {
            string cause = status.Kind == FileKind.Regular ? "the store is the input file" : "a store must be a regular file";
            throw new ShellException(path, cause);
        }

        FileStorage storage = new(Descriptor.Open(path, Libc.ReadWrite | Libc.Create));
        try
        {
            storage.File.Lock();
            storage.CheckOrSign();
            storage.Reserve(BytesFor(profiles));
            Span<byte> note = stackalloc byte[RunNote.Bytes];
            storage.LastRun = storage.File.ReadAt(Signature.Length, note) ? RunNote.Parse(note) : null;
            return storage;
        }
        catch (ShellException)
        {
            storage.Dispose();
            throw;
        }
    }

    public override bool Read(int position, byte[] bytes, int offset, int count) =>
        File.ReadAt(HeaderBytes + position, bytes.AsSpan(offset, count));

    public override bool Write(int position, byte[] bytes, int offset, int count) =>
        File.WriteDurablyAt(HeaderBytes + position, bytes.AsSpan(offset, count));

    public void Note(RunNote note)
    {
        if (!File.WriteDurablyAt(Signature.Length, note.ToBytes()))
        {
            Log.Warning(ShellException.FromErrno(File.Name).Message);
        }
    }

    public void Dispose() => File.Dispose();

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

    private void CheckOrSign()
    {
        long length = File.Status.Length;
        Span<byte> found = stackalloc byte[(int)Math.Min(length, Signature.Length)];
        Require(File.ReadAt(0, found));
        if (length <= Signature.Length && IsUnfinishedSignature(found))
        {
            Require(File.WriteDurablyAt(0, Signature));

            // A new file's name is safe only when its folder is.
            using Descriptor folder = Descriptor.Open(Path.GetDirectoryName(Path.GetFullPath(File.Name))!, Libc.ReadOnly);
            Require(Libc.Sync(folder.Number) == 0);
        }
        else if (!found.SequenceEqual(Signature))
        {
            throw new ShellException(File.Name, found.StartsWith(Signature[..^1])
                ? $"a store of version {found[^1]}, and this program reads version {Signature[^1]}"
                : "not an edge-ro store, so it is left as it is");
        }
    }

    private void Reserve(int wantedBytes)
    {
        _size = (int)Math.Clamp(File.Status.Length - HeaderBytes, wantedBytes, BytesFor(MostProfiles));
        int error = Libc.Allocate(File.Number, 0, HeaderBytes + _size);
        if (error != 0)
        {
            throw new ShellException(File.Name, Marshal.GetPInvokeErrorMessage(error));
        }

        Require(Libc.Sync(File.Number) == 0);
    }

    private void Require(bool succeeded)
    {
        if (!succeeded)
        {
            throw ShellException.FromErrno(File.Name);
        }
    }
}
