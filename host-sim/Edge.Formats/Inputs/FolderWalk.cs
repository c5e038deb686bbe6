using Edge.Physics;

namespace Edge.Formats.Inputs;

/// <summary>
/// The files under a folder, depth first in the order of their names. Links are followed, but to each folder only once.
/// </summary>
internal sealed class FolderWalk
{
    private readonly RealPaths _realPaths = new();
    private readonly HashSet<string> _visited = [];

    /// <summary>Pipes and devices have no length, and opening one could wait for ever, so they are read as empty.</summary>
    public static Stream OpenWithoutWaiting(string path)
    {
        FileInfo file = new(path);
        long length = (file.LinkTarget is null ? file : new FileInfo(new RealPaths().Of(path))).Length;
        return length == 0 ? Stream.Null : Unpacking.OpenFile(path);
    }

    /// <summary>Each file, and each folder that cannot be listed together with the cause.</summary>
    public IEnumerable<(string Path, InputException? Fault)> Files(string folder)
    {
        Stack<string> waiting = new([folder]);
        while (waiting.TryPop(out string? path))
        {
            if (Directory.Exists(path))
            {
                (string[] entries, InputException? fault) = List(path);
                Array.ForEach([.. entries.OrderDescending(StringComparer.Ordinal)], waiting.Push);
                if (fault is not null)
                {
                    yield return (path, fault);
                }
            }
            else if (File.Exists(path))
            {
                // What has gone since the listing was someone's temporary file, perhaps ours.
                yield return (path, null);
            }
        }
    }

    private (string[] Entries, InputException? Fault) List(string folder)
    {
        try
        {
            return (Unpacking.Guarded(() => _visited.Add(_realPaths.Of(folder)) ? Directory.GetFileSystemEntries(folder) : []), null);
        }
        catch (InputException fault)
        {
            return ([], fault);
        }
    }
}
