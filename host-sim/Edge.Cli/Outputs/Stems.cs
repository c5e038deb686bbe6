namespace Edge.Cli.Outputs;

internal static class Stems
{
    /// <summary>The stem, then STEM-2, STEM-3 and so on.</summary>
    /// <param name="stem">The name that is wanted.</param>
    /// <param name="skip">How many are known to be taken.</param>
    public static IEnumerable<string> Alternatives(string stem, int skip = 0) =>
        Enumerable.InfiniteSequence(skip + 1, 1).Select(number => number == 1 ? stem : $"{stem}-{number}");
}
