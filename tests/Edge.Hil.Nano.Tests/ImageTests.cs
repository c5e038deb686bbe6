using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Edge.Hil.Nano.Tests;

/// <summary>What can be known of the ESP32's image without its tools. The harness holds the same flight code as the image.</summary>
public sealed partial class ImageTests : IDisposable
{
    private static readonly string Firmware = Path.Join(Repository.Root, "firmware", "Edge.Firmware.Esp32");
    private static readonly XDocument Project = XDocument.Load(Path.Join(Firmware, "Image", "Edge.Firmware.Esp32.csproj"));

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Assemblies => ["Edge.Flight.Retrieval.dll", "Edge.Hil.NanoHarness.dll"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void CodeAndStringsFitTheSixteenBitOffsetsOfAnAssembly(string name)
    {
        TypeDefinition[] types = TypesOf(name);
        MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods)];
        MethodBody[] bodies = [.. methods.Where(method => method.HasBody).Select(method => method.Body)];
        Instruction[] code = [.. bodies.SelectMany(body => body.Instructions)];
        string[] strings =
        [
            .. types.SelectMany(type => type.Fields.Select(field => field.Name).Append(type.Name).Append(type.Namespace)),
            .. methods.Select(method => method.Name),
            .. code.Select(step => step.Operand as string ?? (step.Operand as MemberReference)?.Name ?? ""),
        ];

        // A token takes two bytes on nanoCLR, not four, and no instruction is longer than in .NET.
        int codeBytes = bodies.Sum(body => body.CodeSize + 13 * body.ExceptionHandlers.Count)
            - 2 * code.Count(step => step.Operand is string or MemberReference);
        int stringBytes = strings.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1);

        Figures.Note($"{name}: at most {codeBytes} bytes of code and {stringBytes} of strings");
        Assert.InRange(codeBytes, 1, ushort.MaxValue);
        Assert.InRange(stringBytes, 1, ushort.MaxValue);
    }

    [Fact]
    public void NavigationAndDriversAreLeftOut() => Assert.Equal(
        ["Gnss", "NoNavigator", "Provenance", "ReferenceTerm"],
        TypesOf("Edge.Hil.NanoHarness.dll").Where(type => LeftOut().IsMatch(type.Namespace)).Select(type => type.Name).Order());

    [Fact]
    public void PartsAreJoinedOnWordBoundariesIfTheCoreLibraryHasThePinnedChecksum()
    {
        string pinned = Project.Descendants("Library").Single(library => (string?)library.Attribute("Include") == "mscorlib")
            .Attribute("Checksum")!.Value;

        Outcome outcome = Join(pinned);

        Assert.True(outcome.ExitCode == 0, outcome.Output);
        Assert.Equal([.. new byte[24], 7, 0, 0, 0, .. Embedded("mscorlib.pe")], File.ReadAllBytes(_folder["image.bin"]));
    }

    [Fact]
    public void LibraryForAnotherInterpreterGivesNoImage()
    {
        Outcome outcome = Join("445C7AF9");

        Assert.Matches("mscorlib.pe has the native checksum [0-9A-F]{8}, but the interpreter has 445C7AF9", outcome.Output);
        Assert.Equal((1, false), (outcome.ExitCode, File.Exists(_folder["image.bin"])));
    }

    [Fact]
    public void ThePageGivesThePinnedVersionsAndAddress()
    {
        string page = File.ReadAllText(Path.Join(Repository.Root, "docs", "boards", "esp32.md"));
        string[] pins =
        [
            .. Setting().Matches(File.ReadAllText(Path.Join(Firmware, "flash.sh"))).Select(match => match.Groups[1].Value),
            Project.Descendants("ProcessorVersion").Single().Value,
            XDocument.Load(Path.Join(Firmware, "Portability", "CoreLibrary.props")).Descendants("CoreLibraryVersion").Single().Value,
        ];

        Assert.Equal(5, pins.Length);
        Assert.All(pins, pin => Assert.Contains(pin, page));
    }

    private static byte[] Embedded(string name)
    {
        using Stream resource = typeof(NanoClrRunner).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    private static TypeDefinition[] TypesOf(string name) =>
        [.. ModuleDefinition.ReadModule(new MemoryStream(Embedded(name))).GetTypes()];

    [GeneratedRegex(@"\.(Navigation|Receivers)\b")]
    private static partial Regex LeftOut();

    [GeneratedRegex(@"^\w+_(?:version|address)=(\S+)$", RegexOptions.Multiline)]
    private static partial Regex Setting();

    private Outcome Join(string checksum)
    {
        File.WriteAllBytes(_folder["odd.pe"], [.. new byte[24], 7]);
        File.WriteAllBytes(_folder["mscorlib.pe"], Embedded("mscorlib.pe"));
        File.WriteAllText(_folder["join.proj"], $"""
            <Project>
              <Import Project="{Firmware}/Image/JoinImage.targets" />
              <ItemGroup><Part Include="odd.pe" /><Part Include="mscorlib.pe" Checksum="{checksum}" /></ItemGroup>
              <Target Name="Join"><JoinImage Parts="@(Part)" Image="{_folder["image.bin"]}" /></Target>
            </Project>
            """);
        return Tool.RunIn(_folder.Path, "dotnet", "msbuild", "join.proj", "-nodeReuse:false");
    }
}
