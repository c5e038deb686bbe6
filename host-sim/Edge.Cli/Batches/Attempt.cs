using Edge.Cli.Shell;

namespace Edge.Cli.Batches;

/// <summary>What has come of one input so far. A failure is carried along, so it never ends the batch.</summary>
/// <param name="Order">Its place among the inputs.</param>
/// <param name="Source">The input, as the user knows it.</param>
/// <param name="Value">Null if it failed, or there was nothing to do.</param>
/// <param name="Failure">The cause, in one line.</param>
internal sealed record Attempt<T>(int Order, string Source, T? Value, string? Failure = null)
    where T : class
{
    public Attempt<TNext> Then<TNext>(Func<T, TNext?> step)
        where TNext : class
    {
        try
        {
            return new(Order, Source, Value is null ? null : step(Value), Failure);
        }
        catch (Exception fault)
        {
            return new(Order, Source, null, fault is OutputException output ? $"{output.Path} {output.Message}" : Cause.Of(fault));
        }
    }
}
