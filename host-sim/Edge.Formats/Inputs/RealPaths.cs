namespace Edge.Formats.Inputs;

/// <summary>Follows the links in paths. It remembers each answer, so a folder is looked at once however much lies under it.</summary>
internal sealed class RealPaths
{
    private const int MaxLinksInPath = 40;

    private readonly Dictionary<string, string> _known = [];

    /// <summary>The full path with every link in it followed. It need not exist.</summary>
    public string Of(string path, int links = 0)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (_known.TryGetValue(full, out string? real) || Path.GetDirectoryName(full) is not string parent)
        {
            return real ?? full;
        }

        string realParent = Of(parent, links);
        real = Path.Join(realParent, Path.GetFileName(full));
        return _known[full] = new FileInfo(real).LinkTarget is not string target ? real
            : links < MaxLinksInPath ? Of(Path.Combine(realParent, target), links + 1)
            : throw new IOException("its links run in a circle");
    }
}
