using System;
using Edge.Firmware.Esp32;

// The exception is the one that nanoCLR throws, and its core library has no Array.Empty.
#pragma warning disable CA2201, CA1825

namespace Edge.Hil.NanoHarness;

/// <summary>
/// A file in memory that, like one of littlefs, changes only when it is closed, and fails as the interpreter's does.
/// </summary>
internal sealed class FlashModel : FlashFile
{
    private byte[]? _uncommitted;

    public byte[] Committed { get; set; } = new byte[0];

    /// <summary>So many more operations succeed, and all later ones throw.</summary>
    public int SoundOperations { get; set; } = int.MaxValue;

    /// <summary>Writes then seem to succeed, but nothing is committed.</summary>
    public bool LosesWrites { get; set; }

    /// <summary>The file then cannot be opened until it has been deleted.</summary>
    public bool IsCorrupt { get; set; }

    protected override int OpenFile()
    {
        Operate(IsCorrupt);
        return Committed.Length;
    }

    protected override int ReadFile(int position, byte[] bytes, int offset, int count)
    {
        Operate(false);
        Array.Copy(Committed, position, bytes, offset, count);
        return count;
    }

    protected override void WriteFile(int position, byte[] bytes, int offset, int count)
    {
        byte[] before = _uncommitted ?? Committed;
        _uncommitted = null;
        Operate(false);
        _uncommitted = new byte[position + count > before.Length ? position + count : before.Length];
        Array.Copy(before, _uncommitted, before.Length);
        Array.Copy(bytes, offset, _uncommitted, position, count);
    }

    protected override void CloseFile()
    {
        byte[] after = LosesWrites ? Committed : _uncommitted ?? Committed;
        _uncommitted = null;
        Operate(false);
        Committed = after;
    }

    protected override void DeleteFile()
    {
        Operate(false);
        Committed = new byte[0];
        IsCorrupt = false;
    }

    private void Operate(bool fails)
    {
        if (fails || SoundOperations <= 0)
        {
            throw new Exception("CLR_E_FILE_IO");
        }

        SoundOperations--;
    }
}
