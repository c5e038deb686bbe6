using Edge.Retrieval;

namespace Edge.Ground;

/// <summary>What a receiver says of an occultation that its recording does not.</summary>
public sealed class ReplayOptions
{
    /// <summary>The retrieval to ask for. The default is wave optics.</summary>
    public RetrievalMode Mode
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = RetrievalMode.Wave;

    /// <summary>The receiver's count of occultations, 0 to 65,535, which tells apart those that are tracked at once.</summary>
    public int OccultationNumber { get; init => field = SixteenBits(value); }

    /// <summary>The mission's own number for the receiving satellite, 0 to 65,535. Zero stands for none.</summary>
    public int ReceiverId { get; init => field = SixteenBits(value); }

    /// <summary>Has <see cref="OccultationRecording.Replay"/> give the compact profile, of at most 340 bytes.</summary>
    public bool Compact { get; init; }

    private static int SixteenBits(int value) =>
        value is >= 0 and <= ushort.MaxValue ? value : throw new ArgumentOutOfRangeException(nameof(value));
}
