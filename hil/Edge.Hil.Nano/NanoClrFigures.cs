namespace Edge.Hil.Nano;

/// <summary>
/// What some receiver bytes cost on the interpreter. Each time is the least of several, by the wall clock. Heap figures
/// are for a 64-bit host, where objects are larger than on a board.
/// </summary>
/// <param name="Replay">From the first byte to the last profile.</param>
/// <param name="LongestPause">The longest that the payload kept its input waiting: one retrieval.</param>
/// <param name="IdleSecond">One tick of the payload's clock, in which it checks its tables.</param>
/// <param name="MillionRounds">A million rounds of <c>sum += a[i] * b[i]</c> on arrays of doubles.</param>
/// <param name="FreeHeapAtStartBytes">Before the payload is made.</param>
/// <param name="FreeHeapBytes">Once the payload is made, and then after each replay.</param>
internal sealed record NanoClrFigures(
    TimeSpan Replay, TimeSpan LongestPause, TimeSpan IdleSecond, TimeSpan MillionRounds,
    int FreeHeapAtStartBytes, IReadOnlyList<int> FreeHeapBytes)
{
    /// <summary>The cost of the replay in a unit that does not depend on the machine's speed.</summary>
    public double Rounds => 1e6 * (Replay / MillionRounds);

    public int HeapTakenBytes => FreeHeapAtStartBytes - FreeHeapBytes[0];

    public int HeapGrowthBytes => FreeHeapBytes[0] - FreeHeapBytes[^1];
}
