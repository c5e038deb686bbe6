using Edge.Cli.Shell;
using Edge.Formats.Inputs;

namespace Edge.Cli.Outputs;

/// <summary>What a run must not write over: its inputs, by whatever link they are reached, and any recording.</summary>
internal sealed class ProtectedFiles
{
    private readonly RealPaths _known = new();
    private readonly HashSet<string> _entries;

    public ProtectedFiles(IEnumerable<string> inputs) => _entries = new(
        inputs.SelectMany(path => (string[])[ExistingFile.Entry(path, _known), ExistingFile.Target(path, _known)]),
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    /// <summary>Every file that the paths stand for.</summary>
    public static IEnumerable<string> Under(IEnumerable<string?> paths) =>
        paths.OfType<string>().SelectMany(InputDiscovery.Files).Select(file => file.Path);

    public bool Contains(string path) =>
        Path.Exists(path) && (_entries.Contains(ExistingFile.Entry(path, _known)) || ExistingFile.IsRecording(path));

    /// <exception cref="OutputException">The path is a folder, or must not be written over.</exception>
    public void RequireFreeFile(string path, string option = "--out")
    {
        if (path.Length == 0)
        {
            throw new UsageException($"{option} needs a path");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new OutputException(path, $"it is a folder, and {option} needs a file");
        }

        if (Contains(path) || Contains(ExistingFile.Target(path)))
        {
            throw new OutputException(path, "it is an input or a recording, and is not written over");
        }
    }
}
