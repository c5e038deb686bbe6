using System;
using Edge.Payload;

namespace Edge.Firmware.Esp32;

/// <summary>
/// The store as a file of littlefs, which commits a file only when it is closed, so each access opens it anew.
/// No failure gets out of here. The interpreter throws a plain <see cref="Exception"/> for a flash error, and one that ended
/// the program would do so again at every start.
/// </summary>
public abstract class FlashFile : Storage
{
    /// <summary>Few, since a write copies the rest of the file.</summary>
    private const int Profiles = 16;

    private readonly byte[] _piece = new byte[128];
    private bool _hasBeenWhole;
    private bool _hasLostBytes;

    private enum Job
    {
        Grow,
        Read,
        Write,
        Compare,
        Delete,
    }

    public override int Size => BytesFor(Profiles);

    public override bool HasLostBytes => _hasLostBytes;

    public override bool Open()
    {
        // A read of the last byte shows that the growth was committed.
        bool isWhole = Try(Job.Grow, 0, _piece, 0, 0) && Read(Size - 1, _piece, 0, 1);
        _hasBeenWhole |= isWhole;
        return isWhole;
    }

    /// <summary>Keeps nothing. The file is deleted, in case it is the file itself that is damaged.</summary>
    public override bool SetAside()
    {
        _hasBeenWhole = false;
        Try(Job.Delete, 0, _piece, 0, 0);
        return true;
    }

    public override bool Read(int position, byte[] bytes, int offset, int count) => Try(Job.Read, position, bytes, offset, count);

    /// <summary>Reads the bytes back, since the interpreter's driver ignores a failure to flush them.</summary>
    public override bool Write(int position, byte[] bytes, int offset, int count) =>
        Try(Job.Write, position, bytes, offset, count) && Try(Job.Compare, position, bytes, offset, count);

    /// <summary>Opens the file, which is made empty if there is none. This and the other operations may throw anything.</summary>
    /// <returns>Its length.</returns>
    protected abstract int OpenFile();

    /// <returns>How many bytes were read.</returns>
    protected abstract int ReadFile(int position, byte[] bytes, int offset, int count);

    protected abstract void WriteFile(int position, byte[] bytes, int offset, int count);

    /// <summary>Commits what was written. It is also called when <see cref="OpenFile"/> has failed.</summary>
    protected abstract void CloseFile();

    protected abstract void DeleteFile();

    private bool Try(Job job, int position, byte[] bytes, int offset, int count)
    {
        bool done;
        try
        {
            done = Do(job, position, bytes, offset, count);
        }
        catch (Exception)
        {
            done = false;
        }

        try
        {
            CloseFile();
            return done;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private bool Do(Job job, int position, byte[] bytes, int offset, int count)
    {
        if (job == Job.Delete)
        {
            DeleteFile();
            return true;
        }

        int length = OpenFile();
        if (job == Job.Grow)
        {
            Grow(length);
            return true;
        }

        // Only Open may lengthen the file, so that a loss is told.
        if (length < Size)
        {
            return false;
        }

        if (job == Job.Write)
        {
            WriteFile(position, bytes, offset, count);
            return true;
        }

        return job == Job.Read ? ReadFile(position, bytes, offset, count) == count : Holds(position, bytes, offset, count);
    }

    /// <summary>All of this is one commit, so a power cut leaves the file empty or whole, and any other length is damage.</summary>
    private void Grow(int length)
    {
        _hasLostBytes = length < Size && (length > 0 || _hasBeenWhole);
        Array.Clear(_piece, 0, _piece.Length);
        for (; length < Size; length += _piece.Length)
        {
            WriteFile(length, _piece, 0, _piece.Length);
        }
    }

    private bool Holds(int position, byte[] bytes, int offset, int count)
    {
        for (int i = 0; i < count; i++)
        {
            int inPiece = i % _piece.Length;
            int wanted = count - i < _piece.Length ? count - i : _piece.Length;
            if ((inPiece == 0 && ReadFile(position + i, _piece, 0, wanted) != wanted) || _piece[inPiece] != bytes[offset + i])
            {
                return false;
            }
        }

        return true;
    }
}
