using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Edge.Portability.Tests.Arithmetic;

/// <summary>
/// The flight assemblies with <see cref="TrapWeaver"/>'s traps in them. A second copy of the tests is loaded beside them,
/// so that any static method of the tests can be run against them.
/// </summary>
internal sealed class TrappedFlight : AssemblyLoadContext
{
    private static readonly TrappedFlight Context = new();
    private static readonly AssemblyName Tests = typeof(TrappedFlight).Assembly.GetName();

    /// <summary>The same static method, calling trapped flight code. Its signature may hold only .NET's own types.</summary>
    public static T Twin<T>(T method)
        where T : Delegate
    {
        Type owner = Context.LoadFromAssemblyName(Tests).GetType(method.Method.DeclaringType!.FullName!, throwOnError: true)!;
        return owner.GetMethod(method.Method.Name)!.CreateDelegate<T>();
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string name = assemblyName.Name!;
        bool flies = FlightAssemblies.Names.Contains(name);
        if (!flies && name != Tests.Name)
        {
            return null;
        }

        string path = Path.Combine(AppContext.BaseDirectory, name + ".dll");
        using var module = ModuleDefinition.ReadModule(path, FlightAssemblies.Reading(symbols: true));
        var weaver = new TrapWeaver(module);
        foreach (TypeDefinition type in module.GetTypes().Where(type => flies || type.Name == nameof(TrapSamples)).ToList())
        {
            weaver.Weave(type);
        }

        using MemoryStream image = new(), symbols = new();
        module.Write(image, new WriterParameters { SymbolStream = symbols, SymbolWriterProvider = new PortablePdbWriterProvider() });
        return LoadFromStream(new MemoryStream(image.ToArray()), new MemoryStream(symbols.ToArray()));
    }
}
