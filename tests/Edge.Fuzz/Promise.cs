namespace Edge.Fuzz;

internal static class Promise
{
    /// <summary>The fuzzer takes any exception as a finding.</summary>
    public static void That(bool holds, string promise)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"Broken: {promise}.");
        }
    }
}
