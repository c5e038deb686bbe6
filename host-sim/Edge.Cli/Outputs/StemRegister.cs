using Edge.Formats.Inputs;

namespace Edge.Cli.Outputs;

/// <summary>
/// Gives each recording a stem whose files are no other's and no input's. Letter case is ignored, as some file systems do.
/// The first to ask keeps its own name, so the same inputs get the same stems.
/// </summary>
internal sealed class StemRegister(OutputFolder folder, ProtectedFiles inputs, IEnumerable<string> inputFiles)
{
    // STEM.csv under such a stem would pass for another recording's reference.
    private const string ReservedEnding = ".reference";

    private readonly HashSet<string> _ownStems = new(inputFiles.Select(FileStem.Of), StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _takenFiles = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _claims = new(StringComparer.OrdinalIgnoreCase);

    public string Claim(string wanted)
    {
        int earlier = _claims.GetValueOrDefault(wanted);
        string stem =
            Stems.Alternatives(wanted, earlier).First(stem => (stem == wanted || !_ownStems.Contains(stem)) && IsFree(stem));
        _claims[wanted] = earlier + 1;
        _takenFiles.UnionWith(FilesOf(stem));
        return stem;
    }

    private static IEnumerable<string> FilesOf(string stem) => OutputKind.All.Select(kind => stem + kind.Ending);

    private bool IsFree(string stem) => !stem.EndsWith(ReservedEnding, StringComparison.OrdinalIgnoreCase)
        && !FilesOf(stem).Any(name => _takenFiles.Contains(name) || inputs.Contains(folder[name]));
}
