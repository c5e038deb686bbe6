using Edge.Retrieval;

namespace Edge.Cli.Targets;

/// <summary>The values of <c>--target</c>.</summary>
internal static class PayloadTargets
{
    private static readonly OrderedDictionary<string, Func<RetrievalMode, IPayloadTarget>> Known = new()
    {
        [HostTarget.Name] = mode => new HostTarget(mode),
    };

    public static IReadOnlyList<string> Names => Known.Keys;

    public static IPayloadTarget Open(string name, RetrievalMode mode) => Known[name](mode);
}
