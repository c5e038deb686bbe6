using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>An image under <c>artifacts/firmware</c>, and its symbols. A test that needs a missing one is skipped.</summary>
internal sealed class FirmwareImage
{
    public const string Default = "mps2-an500";
    public const string Small = "mps2-an500-geometric-1ch";
    public const string Packets = "mps2-an500-wave-2ch";
    public const string Nucleo = "nucleo-h743zi";
    public const string NucleoPackets = "nucleo-h743zi-wave-2ch";

    /// <summary>ilc gives each method a second name that begins so.</summary>
    private const string UnwindAlias = "_fram";

    private readonly (string Name, uint Value, bool IsCode)[] _symbols;

    public FirmwareImage(string folder)
    {
        Path = System.IO.Path.Join(Repository.Root, "artifacts", "firmware", folder, "edge-ro.elf");
        Needs.That(File.Exists(Path), $"The {folder} image is not built: run make firmware-cortex-m7-tested.");
        _symbols =
        [
            .. from line in Tool.Run("arm-none-eabi-nm", "--defined-only", "--numeric-sort", Path).Output.Split('\n')
               let words = line.Split(' ')
               where words.Length == 3 && !words[2].StartsWith(UnwindAlias, StringComparison.Ordinal)
               select (words[2], Convert.ToUInt32(words[0], 16), words[1] is "t" or "T"),
        ];
    }

    public string Path { get; }

    public RetrievalMode LargestMode => (RetrievalMode)this["largest_mode"];

    public uint this[string symbol] => _symbols.Single(entry => entry.Name == symbol).Value;

    /// <summary>The address of a C# method, given as <c>Class__Method</c>.</summary>
    public uint Method(string name) => _symbols.Single(entry => entry.Name.EndsWith($"_{name}", StringComparison.Ordinal)).Value;

    /// <summary>The name of the function that holds an address.</summary>
    public string FunctionAt(uint address) => _symbols.Last(entry => entry.IsCode && entry.Value <= address).Name;
}
