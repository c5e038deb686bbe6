using System.Reflection;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Payload.Tests;

/// <summary>Traffic for a payload, and a way into its memory.</summary>
internal static class Traffic
{
    private static readonly IReadOnlyList<TimedFrame> Filler = Brief(70);

    /// <summary>At 10 Hz, for tests that need thousands of profiles.</summary>
    public static IReadOnlyList<TimedFrame> Brief(int seed)
    {
        Scenario scenario = new() { Seed = seed, SampleRateHz = 10, TopHeightM = 105e3, BottomHeightM = -45e3 };
        return ReceiverFeed.Frames(Simulator.Run(scenario).Recording, new FeedOptions(RetrievalMode.Economy));
    }

    public static byte[] Renumbered(this IEnumerable<TimedFrame> frames, int number) => ReceiverFeed.Join(
    [
        .. frames.Select(frame => frame with
        {
            Bytes = Wire.Reseal(
                [.. frame.Bytes[..Frame.BodyOffset], (byte)(number >> 8), (byte)number, .. frame.Bytes[(Frame.BodyOffset + 2)..]]),
        }),
    ]);

    public static Bench WithStorage(Storage storage) => new(new PayloadSettings { Storage = storage });

    /// <returns>The frames of the profiles.</returns>
    public static byte[][] MakeProfiles(this Bench bench, int count, int number = 0)
    {
        for (int i = 0; i < count; i++)
        {
            bench.Receive(Filler.Renumbered(number + i));
        }

        return [.. bench.SentAs(Apid.Profile).TakeLast(count)];
    }

    /// <summary>One link for occultations that each start so long after the one before.</summary>
    public static TimedFrame[] Overlap(double apartS, params IEnumerable<TimedFrame>[] occultations) =>
        [.. occultations.SelectMany((frames, i) => frames.Select(frame => frame with { DueS = frame.DueS + i * apartS }))
            .OrderBy(frame => frame.DueS)];

    public static IEnumerable<TimedFrame> Without(this IEnumerable<TimedFrame> frames, Apid apid) =>
        frames.Where(frame => Wire.ApidOf(frame.Bytes) != apid);

    /// <summary>The bodies of the profiles, which leave out the sequence count.</summary>
    public static string[] Profiles(this Bench bench) =>
        [.. bench.SentAs(Apid.Profile).Select(frame => Convert.ToHexString(Wire.BodyBytes(frame)))];

    public static string Alone(IEnumerable<TimedFrame> frames) => Assert.Single(new Bench().Receive(frames).Profiles());

    /// <summary>The nearest object of a type that the flight code holds, whatever its field is called.</summary>
    public static T Part<T>(this object owner)
    {
        Queue<object> queue = new([owner]);
        while (queue.Peek() is not T)
        {
            object next = queue.Dequeue();
            IEnumerable<object?> parts =
                next.GetType().Namespace?.StartsWith("Edge.", StringComparison.Ordinal) == true && next is not Downlink
                ? Fields(next).Select(field => field.GetValue(next))
                : [];
            parts.OfType<object>().ToList().ForEach(queue.Enqueue);
        }

        return (T)queue.Peek();
    }

    public static FieldInfo[] Fields(object owner) =>
        owner.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    public static long AllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
