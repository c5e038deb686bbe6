using Edge.Payload;

namespace Edge.Hil.Boards;

/// <summary>
/// Storage in memory whose power can fail at a chosen byte. The rest of that write is spoiled, and no later one is made.
/// </summary>
internal sealed class CuttableStorage(int size) : Storage
{
    private readonly byte[] _memory = new byte[size];
    private int? _bytesToCut;

    public override int Size => size;

    public bool IsCut { get; private set; }

    public void CutAfter(int bytes) => _bytesToCut = bytes;

    public void RestorePower() => (IsCut, _bytesToCut) = (false, null);

    public override bool Read(int position, byte[] bytes, int offset, int count)
    {
        Array.Copy(_memory, position, bytes, offset, count);
        return true;
    }

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        if (IsCut)
        {
            return false;
        }

        int whole = Math.Min(count, _bytesToCut ?? count);
        Array.Copy(bytes, offset, _memory, position, whole);
        _bytesToCut -= whole;
        IsCut = whole < count;
        if (IsCut)
        {
            new Random(position + whole).NextBytes(_memory.AsSpan(position + whole, count - whole));
        }

        return !IsCut;
    }
}
