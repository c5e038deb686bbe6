using Edge.Cli.Shell;

namespace Edge.Cli.Outputs;

/// <summary>What a run must not write over: its inputs, by whatever link they are reached, and any recording.</summary>
internal sealed class ProtectedFiles(IEnumerable<string> inputs)
{
    private readonly HashSet<string> _entries = new(
        inputs.SelectMany(path => (string[])[ExistingFile.Entry(path), ExistingFile.Target(path)]),
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    public bool Contains(string path) =>
        Path.Exists(path) && (_entries.Contains(ExistingFile.Entry(path)) || ExistingFile.IsRecording(path));

    /// <exception cref="OutputException">The path is a folder, or must not be written over.</exception>
    public void RequireFreeFile(string path, string option = "--out")
    {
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
