using Edge.Link.Framing;
using Edge.Payload.Store;
using Edge.Simulation;

namespace Edge.Hil.Faults;

/// <summary>What a bad medium does to a store.</summary>
/// <param name="Bytes">The store afterwards.</param>
/// <param name="MustBeTold">If not, it need be told only if something was lost.</param>
/// <param name="LosesNothing">Every profile and parameter must outlast it.</param>
internal sealed record StoreDamage(byte[] Bytes, bool MustBeTold, bool LosesNothing)
{
    private const int PageBytes = 4096;
    private const int FrameOffset = 1 + StoreLayout.RecordBytes;

    /// <summary>Flips a bit of the parameters, or of the state, the record or the frame of a profile that waits.</summary>
    public static StoreDamage Flip(byte[] store, byte[] frame, Draws draws)
    {
        int slot = store.AsSpan().IndexOf(frame) - FrameOffset;
        (int first, int bytes, bool mustBeTold, bool losesNothing) = draws.OneOf(
            (0, StoreLayout.SlotOffset(0), false, true),
            (slot, 1, true, true),
            (slot + 1, StoreLayout.RecordBytes, true, true),
            (slot + FrameOffset, Frame.MarkerBytes, false, true),
            (slot + FrameOffset + Frame.MarkerBytes, frame.Length - Frame.MarkerBytes, true, false));
        store[first + draws.Integer(0, bytes - 1)] ^= (byte)(1 << draws.Integer(0, 7));
        return new(store, mustBeTold, losesNothing);
    }

    /// <summary>Zeroes both copies of the parameters, or one of the first two pages, where the profiles are.</summary>
    public static StoreDamage Wipe(byte[] store, Draws draws)
    {
        (int first, int bytes) = draws.OneOf((0, StoreLayout.SlotOffset(0)), (0, PageBytes), (PageBytes, PageBytes));
        store.AsSpan(first, bytes).Clear();
        return new(store, MustBeTold: true, LosesNothing: false);
    }

    public static StoreDamage Shorten(byte[] store, Draws draws) => new(
        store[..draws.Integer(StoreLayout.SlotOffset(1), draws.OneOf(2 * PageBytes, store.Length - 1))],
        MustBeTold: true,
        LosesNothing: false);
}
