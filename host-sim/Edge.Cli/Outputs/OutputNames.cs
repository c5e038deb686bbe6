namespace Edge.Cli.Outputs;

/// <summary>
/// Gives out the names of a run's outputs: the one that is wanted, or else NAME-2, NAME-3 and so on. The first to ask keeps its own,
/// so the same inputs get the same names. No file is given out twice in any letter case, which some file systems ignore.
/// </summary>
internal sealed class OutputNames(OutputFolder folder, ProtectedFiles inputs)
{
    private readonly HashSet<string> _takenFiles = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _lastNumbers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A stem whose files are no other's and no input's. Each is tried once in a run, however many want the name.</summary>
    /// <param name="wanted">The stem to begin with.</param>
    /// <param name="endings">Of every file that the stem can have.</param>
    /// <param name="suits">Whether what is in the folder under a stem may be replaced.</param>
    public string Claim(string wanted, string[] endings, Func<string, bool> suits)
    {
        string key = wanted + endings[0];
        for (int number = _lastNumbers.GetValueOrDefault(key) + 1; ; number++)
        {
            string stem = number == 1 ? wanted : $"{wanted}-{number}";
            string[] files = [.. endings.Select(ending => stem + ending)];
            if (!files.Any(_takenFiles.Contains) && suits(stem) && !files.Any(file => inputs.Contains(folder[file])))
            {
                _lastNumbers[key] = number;
                _takenFiles.UnionWith(files);
                return stem;
            }
        }
    }

    /// <summary>The path for a single file, which replaces nothing but the same file of an earlier run.</summary>
    /// <param name="name">The one that is wanted. A number goes before its first dot.</param>
    /// <param name="signature">Text near the start of every such file; null to replace nothing at all.</param>
    public string PathFor(string name, string? signature)
    {
        string ending = name[name.IndexOf('.')..];
        bool Suits(string path) => !Path.Exists(path) || (signature is not null && ExistingFile.Bears(path, signature));
        return folder[Claim(name[..^ending.Length], [ending], stem => Suits(folder[stem + ending])) + ending];
    }

    public static string Clash(string stem, string wanted) =>
        $"written as {stem}, since the name {wanted} would clash with another file";
}
