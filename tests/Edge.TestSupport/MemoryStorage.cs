using Edge.Payload;
using Edge.Payload.Store;

namespace Edge.TestSupport;

/// <summary>Storage that starts as noise, and can fail or lose its power.</summary>
internal sealed class MemoryStorage : Storage
{
    private readonly Random _random;

    public MemoryStorage(int profiles, int seed = 1)
    {
        _random = new Random(seed);
        Bytes = new byte[BytesFor(profiles)];
        _random.NextBytes(Bytes);
    }

    /// <summary>Storage that holds a copy of some bytes.</summary>
    public MemoryStorage(byte[] bytes, int seed = 1) => (_random, Bytes) = (new Random(seed), [.. bytes]);

    public byte[] Bytes { get; }

    public override int Size => Bytes.Length;

    public bool FailsToRead { get; set; }

    public bool FailsToWrite { get; set; }

    /// <summary>The power goes at some byte of the write after this many. Negative for never.</summary>
    public int WritesUntilCut { get; set; } = -1;

    public bool FailsToOpen { get; set; }

    public override bool Open() => !FailsToOpen;

    public override bool Read(int position, byte[] bytes, int offset, int count)
    {
        Array.Copy(Bytes, position, bytes, offset, FailsToRead ? 0 : count);
        return !FailsToRead;
    }

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        Array.Copy(bytes, offset, Bytes, position, FailsToWrite ? 0 : count);
        if (WritesUntilCut < 0 || WritesUntilCut-- > 0)
        {
            return !FailsToWrite;
        }

        // Noise, erased flash, or the one value that marks a slot as waiting.
        int filler = _random.GetItems([-1, -1, 0, 0xFF, StoreLayout.Waiting], 1)[0];
        for (int at = _random.Next(count + 1); at < count; at++)
        {
            Bytes[position + at] = (byte)(filler < 0 ? _random.Next() : filler);
        }

        throw new OperationCanceledException("The power is cut.");
    }
}
