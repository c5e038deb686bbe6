using Mono.Cecil;
using static Edge.Portability.Tests.Metadata.RuleSamples;

namespace Edge.Portability.Tests.Metadata;

public sealed class FlightRuleTests
{
    private static readonly ModuleDefinition Flight = Read("Edge.Flight.dll");
    private static readonly ModuleDefinition Samples = Read("Edge.Portability.Tests.dll");

    private static readonly (FlightRule Rule, Type Sample)[] Breakers =
    [
        (FlightRule.Generics, typeof(GenericType<>)),
        (FlightRule.Generics, typeof(GenericMethod)),
        (FlightRule.Generics, typeof(NullableValue)),
        (FlightRule.MultiDimensionalArrays, typeof(Matrix)),
        (FlightRule.Pointers, typeof(Pointer)),
        (FlightRule.Pointers, typeof(Fixed)),
        (FlightRule.Pointers, typeof(StackAllocation)),
        (FlightRule.Structs, typeof(Pair)),
        (FlightRule.Structs, typeof(LibraryStruct)),
        (FlightRule.Boxing, typeof(Box)),
        (FlightRule.Interfaces, typeof(IShape)),
        (FlightRule.Interfaces, typeof(Implementer)),
        (FlightRule.Delegates, typeof(Callback)),
        (FlightRule.Delegates, typeof(DelegateCall)),
        (FlightRule.Exceptions, typeof(Throw)),
        (FlightRule.Exceptions, typeof(Finally)),
        (FlightRule.Exceptions, typeof(CheckedSum)),
        (FlightRule.StaticFields, typeof(Counter)),
        (FlightRule.StaticFields, typeof(StaticTable)),
        (FlightRule.StaticConstructors, typeof(StaticTable)),
        (FlightRule.AllocationOutsideConstructors, typeof(NewArray)),
        (FlightRule.AllocationOutsideConstructors, typeof(NewObject)),
        (FlightRule.SystemMath, typeof(MathCall)),
        (FlightRule.LongIntegers, typeof(LongArgument)),
        (FlightRule.LongIntegers, typeof(LongProduct)),
        (FlightRule.OtherAssemblies, typeof(ConsoleCall)),
        (FlightRule.UnlistedLibraryCalls, typeof(Concatenation)),
    ];

    public static TheoryData<FlightRule> Rules => [.. Enum.GetValues<FlightRule>()];

    [Theory]
    [MemberData(nameof(Rules))]
    public void FlightCodeDoesWithout(FlightRule rule)
    {
        Breach[] breaches = [.. RuleChecker.Check(Flight.Types, "mscorlib").Where(breach => breach.Rule == rule)];

        Assert.True(breaches.Length == 0, string.Join('\n', breaches.AsEnumerable()));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void EachRuleCatchesTheClassesThatBreakIt(FlightRule rule)
    {
        Type[] samples = [.. Breakers.Where(breaker => breaker.Rule == rule).Select(breaker => breaker.Sample)];

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(Check(sample), breach => breach.Rule == rule));
    }

    [Fact]
    public void TablesEnumsReferencesAndSwitchExpressionsBreakNoRule() => Assert.Empty(Check(typeof(Obedient)));

    [Fact]
    public void FlightAssemblyRefersOnlyToTheCoreLibraryOfNanoFramework()
    {
        AssemblyNameReference reference = Assert.Single(Flight.AssemblyReferences);

        Assert.Equal("mscorlib", reference.Name);
        Assert.Equal("C07D481E9758C731", Convert.ToHexString(reference.PublicKeyToken));
    }

    [Fact]
    public void FlightAssemblyHoldsEveryTypeOfTheDesktopBuild()
    {
        string[] desktop =
        [
            .. FlightAssemblies.Names.SelectMany(name => Read(name + ".dll").Types)
                .Where(type => type.Namespace.StartsWith("Edge.", StringComparison.Ordinal)).Select(type => type.FullName),
        ];

        Assert.Contains("Edge.Payload.FlightPayload", desktop);
        Assert.Empty(desktop.Except(Flight.Types.Select(type => type.FullName)));
    }

    private static IReadOnlyList<Breach> Check(Type sample) =>
        RuleChecker.Check([(TypeDefinition)Samples.LookupToken(sample.MetadataToken)], "System.Runtime");

    private static ModuleDefinition Read(string fileName) =>
        ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, fileName), FlightAssemblies.Reading());
}
