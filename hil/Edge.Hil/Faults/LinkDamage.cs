using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Simulation;

namespace Edge.Hil.Faults;

/// <summary>What a bad link does to frames. Each method leaves its input alone, and the due times rising.</summary>
internal static class LinkDamage
{
    private const int FurthestShift = 8;

    /// <summary>
    /// Flips each bit with one probability, above 0. The gaps between flips are drawn, as they are far fewer than bits.
    /// </summary>
    public static List<TimedFrame> Flip(IReadOnlyList<TimedFrame> frames, double bitErrorRate, Draws draws)
    {
        double SoundBits() => Math.Floor(Math.Log(1 - draws.Uniform(0, 1)) / Math.Log(1 - bitErrorRate));
        List<TimedFrame> damaged = [];
        double next = SoundBits();
        foreach (TimedFrame frame in frames)
        {
            int bits = 8 * frame.Bytes.Length;
            byte[] bytes = next < bits ? [.. frame.Bytes] : frame.Bytes;
            for (; next < bits; next += 1 + SoundBits())
            {
                bytes[(int)next / 8] ^= (byte)(0x80 >> (int)next % 8);
            }

            next -= bits;
            damaged.Add(frame with { Bytes = bytes });
        }

        return damaged;
    }

    /// <summary>Loses up to 3 % of the frames, and a burst of up to 12, which is often the very first or last.</summary>
    public static List<TimedFrame> Lose(IReadOnlyList<TimedFrame> frames, Draws draws)
    {
        double share = draws.Uniform(0, 0.03);
        int burst = draws.Integer(1, 12);
        int first = draws.Chance(0.3) ? draws.OneOf(0, frames.Count - burst) : draws.Integer(0, frames.Count - burst);
        return [.. frames.Where((_, index) => !draws.Chance(share) && (index < first || index >= first + burst))];
    }

    /// <summary>Sends up to a tenth of the frames again, at once or a few frames later.</summary>
    public static List<TimedFrame> Repeat(IReadOnlyList<TimedFrame> frames, Draws draws)
    {
        double share = draws.Uniform(0.01, 0.1);
        return
        [
            .. frames.SelectMany((frame, index) => draws.Chance(share)
                ? [frame, frame with { Bytes = frames[Math.Max(0, index - draws.Integer(0, FurthestShift))].Bytes }]
                : (TimedFrame[])[frame]),
        ];
    }

    /// <summary>Holds up to a twentieth of the frames back behind a few of those that follow.</summary>
    public static List<TimedFrame> Reorder(IReadOnlyList<TimedFrame> frames, Draws draws)
    {
        double share = draws.Uniform(0.01, 0.05);
        double[] places =
            [.. frames.Select((_, index) => draws.Chance(share) ? index + draws.Integer(1, FurthestShift) + 0.5 : index)];
        return [.. frames.Index().OrderBy(each => places[each.Index])
            .Zip(frames, (moved, slot) => slot with { Bytes = moved.Item.Bytes })];
    }

    /// <summary>Puts junk before up to a tenth of the frames: random bytes, a false marker, or the start of a real frame.</summary>
    public static List<TimedFrame> AddNoise(IReadOnlyList<TimedFrame> frames, Draws draws)
    {
        double share = draws.Uniform(0.01, 0.1);
        return
        [
            .. frames.SelectMany(frame =>
                draws.Chance(share) ? [frame with { Bytes = Junk(frames, draws) }, frame] : (TimedFrame[])[frame]),
        ];
    }

    public static byte[] Junk(IReadOnlyList<TimedFrame> frames, Draws draws)
    {
        byte[] real = frames[draws.Integer(0, frames.Count - 1)].Bytes;
        int copied = draws.OneOf(0, Frame.MarkerBytes, draws.Integer(1, real.Length - Frame.CrcBytes - 1));
        int random = draws.Integer(1, 200);
        return [.. real.Take(copied), .. Enumerable.Range(0, random).Select(_ => (byte)draws.Integer(0, 255))];
    }

    /// <summary>
    /// Starts at any byte of the first frames, which may be a few or a fifth of all, and half the time ends at any byte.
    /// </summary>
    public static List<TimedFrame> Cut(List<TimedFrame> frames, Draws draws)
    {
        int early = Math.Max(1, draws.OneOf(FurthestShift, frames.Count / 5));
        List<TimedFrame> rest = [.. Break(frames[..early], 0, draws).After, .. frames.Skip(early)];
        return draws.Chance(0.5) ? Break(rest, 0, draws).Before : rest;
    }

    /// <summary>Breaks the stream at any byte.</summary>
    /// <param name="frames">At least one.</param>
    /// <param name="lostS">The frames that fall due for this long after the break are lost.</param>
    /// <param name="draws">Chooses the byte.</param>
    public static (List<TimedFrame> Before, List<TimedFrame> After) Break(
        IReadOnlyList<TimedFrame> frames, double lostS, Draws draws)
    {
        int index = draws.Integer(0, frames.Count - 1);
        (double dueS, byte[] bytes) = frames[index];
        int cut = draws.Integer(0, bytes.Length);
        return (
            [.. frames.Take(index), new(dueS, bytes[..cut])],
            [.. frames.Skip(index + 1).Prepend(new(dueS, bytes[cut..])).Where(frame => frame.DueS >= dueS + lostS)]);
    }
}
