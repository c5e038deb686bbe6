using System.Collections.Concurrent;
using Edge.Codes;
using Edge.Physics;

namespace Edge.Formats.Wmo;

/// <summary>ECMWF's ecCodes, in child processes that each serve one thread at a time. Any thread may call.</summary>
internal static class EcCodes
{
    private static readonly ConcurrentStack<CodesProcess> Idle = new();
    private static readonly SemaphoreSlim Turns = new(Environment.ProcessorCount);
    private static readonly Lazy<string?> Absence = new(Probe);

    /// <summary>What to tell the user if the library cannot be used; null if it can.</summary>
    public static string? WhyUnavailable => Absence.Value;

    /// <exception cref="InputException">The library cannot be used.</exception>
    public static void Require()
    {
        if (WhyUnavailable is string cause)
        {
            throw new InputException(cause);
        }
    }

    /// <summary>All the values of each key, with NaN for missing ones; none for a key that the message lacks.</summary>
    public static Dictionary<string, double[]> Decode(byte[] message, CodesSetting[] settings, params string[] keys) =>
        keys.Zip(Ask(new CodesRequest("", message, settings, keys), "the message is damaged").Values).ToDictionary();

    public static byte[] Encode(string sample, IEnumerable<CodesSetting> settings) =>
        Ask(new CodesRequest(sample, [], [.. settings], []), "the message cannot be made").Message;

    /// <summary>The first value of a key, or NaN.</summary>
    public static double First(this Dictionary<string, double[]> values, string key) =>
        values[key] is [double first, ..] ? first : double.NaN;

    private static CodesReply Ask(CodesRequest request, string trouble)
    {
        Require();
        Turns.Wait();
        try
        {
            // A process may die of what an earlier message did to it, so only a new one's death is put down to this message.
            CodesReply? reply =
                (Idle.TryPop(out CodesProcess? used) ? AskOf(used, request) : null) ?? AskOf(CodesProcess.Start(), request);
            return reply is { Failure: "" }
                ? reply
                : throw new InputException($"{trouble} (ecCodes: {reply?.Failure ?? "gave up on it"})");
        }
        finally
        {
            Turns.Release();
        }
    }

    private static CodesReply? AskOf(CodesProcess process, CodesRequest request)
    {
        CodesReply? reply = process.Ask(request);
        if (reply is not null)
        {
            Idle.Push(process);
        }

        return reply;
    }

    private static string? Probe()
    {
        try
        {
            Idle.Push(CodesProcess.Start());
            return null;
        }
        catch (InputException fault)
        {
            return fault.Message;
        }
    }
}
