using Edge.Physics;

namespace Edge.Formats.Inputs;

/// <summary>
/// The files under a folder, depth first in the order of their names. Links are followed, but to each folder only once.
/// </summary>
internal sealed class FolderWalk
{
    private const int MaxLinksInPath = 40;

    private readonly HashSet<string> _visited = [];

    /// <summary>Pipes and devices have no length, and opening one could wait for ever, so they are read as empty.</summary>
    public static Stream OpenWithoutWaiting(string path)
    {
        FileInfo file = new(path);
        long length = (file.LinkTarget is null ? file : new FileInfo(RealPath(path))).Length;
        return length == 0 ? Stream.Null : Unpacking.OpenFile(path);
    }

    /// <summary>Each file, and each folder that cannot be listed together with the cause.</summary>
    public IEnumerable<(string Path, InputException? Fault)> Files(string folder)
    {
        (string[] entries, InputException? fault) = List(folder);
        if (fault is not null)
        {
            yield return (folder, fault);
        }

        foreach (string entry in entries)
        {
            if (Directory.Exists(entry))
            {
                foreach ((string, InputException?) inner in Files(entry))
                {
                    yield return inner;
                }
            }
            else if (File.Exists(entry))
            {
                // What has gone since the listing was someone's temporary file, perhaps ours.
                yield return (entry, null);
            }
        }
    }

    /// <summary>The full path with every link in it followed. It need not exist.</summary>
    public static string RealPath(string path, int links = 0)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not string parent)
        {
            return full;
        }

        string realParent = RealPath(parent, links);
        string real = Path.Join(realParent, Path.GetFileName(full));
        return new FileInfo(real).LinkTarget is not string target ? real
            : links < MaxLinksInPath ? RealPath(Path.Combine(realParent, target), links + 1)
            : throw new IOException("its links run in a circle");
    }

    private (string[] Entries, InputException? Fault) List(string folder)
    {
        try
        {
            string[] entries =
                Unpacking.Guarded(() => _visited.Add(RealPath(folder)) ? Directory.GetFileSystemEntries(folder) : []);
            Array.Sort(entries, StringComparer.Ordinal);
            return (entries, null);
        }
        catch (InputException fault)
        {
            return ([], fault);
        }
    }
}
