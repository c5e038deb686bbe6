namespace Edge.Replay.Feeds;

/// <summary>Plays a receiver that tracks several occultations at once.</summary>
internal static class Interleaving
{
    /// <summary>Mixes frames by due time. As one occultation ends the next begins, so only a few are in memory.</summary>
    /// <param name="occultations">Each with its own number, and at least one frame.</param>
    /// <param name="atOnce">How many are open at a time.</param>
    /// <returns>The stream in pieces, each up to the last frame of an occultation.</returns>
    public static IEnumerable<byte[]> Mix(IEnumerable<IReadOnlyList<TimedFrame>> occultations, int atOnce)
    {
        using IEnumerator<IReadOnlyList<TimedFrame>> waiting = occultations.GetEnumerator();
        PriorityQueue<(IReadOnlyList<TimedFrame> Frames, int Next, double StartS), (double DueS, int Order)> open = new();
        List<TimedFrame> piece = [];
        int begun = 0;
        void BeginMore(double nowS)
        {
            while (open.Count < atOnce && waiting.MoveNext())
            {
                open.Enqueue((waiting.Current, 0, nowS), (nowS + waiting.Current[0].DueS, begun++));
            }
        }

        BeginMore(0);
        while (open.TryDequeue(out var track, out var when))
        {
            piece.Add(track.Frames[track.Next++]);
            if (track.Next < track.Frames.Count)
            {
                open.Enqueue(track, (track.StartS + track.Frames[track.Next].DueS, when.Order));
                continue;
            }

            yield return ReceiverFeed.Join(piece);
            piece.Clear();
            BeginMore(when.DueS);
        }
    }
}
