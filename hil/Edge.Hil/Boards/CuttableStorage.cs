using Edge.Payload;

namespace Edge.Hil.Boards;

/// <summary>
/// Storage in memory whose power can fail at a chosen byte. The rest of that write is spoiled, and no later one is made.
/// </summary>
internal sealed class CuttableStorage(int size) : Storage
{
    private int? _bytesToCut;

    public byte[] Bytes { get; set; } = new byte[size];

    public override int Size => Bytes.Length;

    /// <summary>It cannot be opened until it has been set aside.</summary>
    public bool IsBad { get; set; }

    public bool IsCut { get; private set; }

    public void CutAfter(int bytes) => _bytesToCut = bytes;

    public void RestorePower() => (IsCut, _bytesToCut) = (false, null);

    public override bool Open() => !IsBad;

    public override bool SetAside()
    {
        IsBad = false;
        return true;
    }

    public override bool Read(int position, byte[] bytes, int offset, int count)
    {
        Array.Copy(Bytes, position, bytes, offset, count);
        return true;
    }

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        if (IsCut)
        {
            return false;
        }

        int whole = Math.Min(count, _bytesToCut ?? count);
        Array.Copy(bytes, offset, Bytes, position, whole);
        _bytesToCut -= whole;
        IsCut = whole < count;
        if (IsCut)
        {
            new Random(position + whole).NextBytes(Bytes.AsSpan(position + whole, count - whole));
        }

        return !IsCut;
    }
}
