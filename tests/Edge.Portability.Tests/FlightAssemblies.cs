using Mono.Cecil;

namespace Edge.Portability.Tests;

/// <summary>The .NET build of <c>shared/</c>, which lies beside the tests.</summary>
internal static class FlightAssemblies
{
    public static IReadOnlyList<string> Names { get; } =
        ["Edge.Numerics", "Edge.Retrieval", "Edge.Navigation", "Edge.Receivers", "Edge.Link", "Edge.Payload"];

    public static ReaderParameters Reading(bool symbols = false)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        return new ReaderParameters { AssemblyResolver = resolver, InMemory = true, ReadSymbols = symbols };
    }
}
