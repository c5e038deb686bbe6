using Edge.Firmware.CortexM7.Store;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>What a power cut leaves of the bytes that an operation had not reached.</summary>
public enum Tear
{
    Untouched,
    Noise,
    Unreadable,

    /// <summary>The whole word or sector reads as erased, but must not be programmed.</summary>
    LooksErased,
}

/// <summary>
/// The STM32H743's flash. It fails the test that breaks one of its rules, counts wear, and can be copied in mid-write.
/// </summary>
internal sealed class FlashModel : FlashDevice
{
    public const int RealSectorWords = 4096;

    private const int LooksAnErase = 3;

    private readonly bool[] _isErased;
    private int _looksLeft;
    private int _erasing;

    /// <summary>It starts as noise.</summary>
    public FlashModel(int sectorWords = RealSectorWords)
        : this(sectorWords, new byte[8 * sectorWords * WordBytes], new bool[8 * sectorWords], new bool[8 * sectorWords]) =>
        new Random(1).NextBytes(Bytes);

    private FlashModel(int sectorWords, byte[] bytes, bool[] isErased, bool[] isUnreadable)
        : base(8, sectorWords) => (Bytes, _isErased, IsUnreadable) = (bytes, isErased, isUnreadable);

    public byte[] Bytes { get; }

    public bool[] IsUnreadable { get; }

    public int[] Erases { get; } = new int[8];

    public List<int> Programmed { get; } = [];

    public HashSet<int> FailsToErase { get; } = [];

    /// <summary>Sectors that take no charge, though they report no failure.</summary>
    public HashSet<int> FailsToProgram { get; } = [];

    public bool StaysBusy { get; set; }

    /// <summary>Called before each operation, with its first word and the bytes that it will leave.</summary>
    public Action<int, byte[]>? Before { get; set; }

    public override bool Read(int word, byte[] bytes)
    {
        Assert.True(_looksLeft == 0);
        Array.Copy(Bytes, word * WordBytes, bytes, 0, WordBytes);
        return !IsUnreadable[word];
    }

    public override bool Program(int word, byte[] bytes)
    {
        Assert.True(_looksLeft == 0 && _isErased[word]);
        Before?.Invoke(word, bytes);
        _isErased[word] = false;
        Programmed.Add(word);
        Array.Copy(bytes, 0, Bytes, word * WordBytes, FailsToProgram.Contains(word / SectorWords) ? 0 : WordBytes);
        return true;
    }

    public override void BeginErase(int sector)
    {
        Assert.True(_looksLeft == 0);
        Before?.Invoke(sector * SectorWords, [.. Enumerable.Repeat((byte)0xFF, SectorWords * WordBytes)]);
        (_erasing, _looksLeft) = (sector, LooksAnErase);
        Erases[sector]++;
    }

    public override EraseState PollErase()
    {
        if (StaysBusy || --_looksLeft > 0)
        {
            return EraseState.Busy;
        }

        bool done = !FailsToErase.Contains(_erasing);
        Array.Fill(Bytes, done ? (byte)0xFF : (byte)0, _erasing * SectorWords * WordBytes, SectorWords * WordBytes);
        Array.Fill(_isErased, done, _erasing * SectorWords, SectorWords);
        Array.Fill(IsUnreadable, false, _erasing * SectorWords, SectorWords);
        return done ? EraseState.Done : EraseState.Failed;
    }

    public FlashModel Copy() => new(SectorWords, [.. Bytes], [.. _isErased], [.. IsUnreadable]);

    /// <summary>The flash as it would be had the power gone after so many bytes of an operation.</summary>
    public FlashModel CutAfter(int doneBytes, int word, byte[] bytes, Tear tear)
    {
        FlashModel cut = Copy();
        Span<byte> target = cut.Bytes.AsSpan(word * WordBytes, bytes.Length);
        bytes.AsSpan(0, doneBytes).CopyTo(target);
        Array.Fill(cut._isErased, false, word, bytes.Length / WordBytes);
        switch (tear)
        {
            case Tear.Noise:
                new Random(word + doneBytes).NextBytes(target[doneBytes..]);
                break;
            case Tear.Unreadable:
                cut.IsUnreadable.AsSpan(word, bytes.Length / WordBytes)[(doneBytes / WordBytes)..].Fill(true);
                break;
            case Tear.LooksErased:
                target.Fill(0xFF);
                break;
        }

        return cut;
    }
}
