using Edge.Cli.Shell;

namespace Edge.Cli.Outputs;

/// <summary>
/// Files that belong together. Each is staged beside its place, since a rename is atomic only within one file system.
/// Then all are renamed, and if anything fails, all that was there before is put back.
/// </summary>
internal sealed class FileSet
{
    private readonly List<Change> _changes = [];
    private readonly List<(string Path, Action<Stream> Write)> _streams = [];
    private readonly Stack<Action> _undoing = [];

    public static byte[] Render(Action<Stream> write)
    {
        using MemoryStream content = new();
        write(content);
        return content.ToArray();
    }

    /// <summary>A file in an output folder. It replaces whatever has the name, and never writes through a link.</summary>
    public FileSet Add(string path, Action<Stream> write) => With(new(path, path, write));

    /// <summary>The same for one that has been written already.</summary>
    public FileSet Add(GrowingFile file) =>
        With(new(file.Path, file.Path, _ => file.Content.Close()) { Staged = file.Staged, IsStaged = true });

    /// <summary>A file, pipe or device that an option names, if it names one. Links are followed and folders are made.</summary>
    public FileSet AddNamed(string? path, Action<Stream> write)
    {
        if (path is not null && ExistingFile.IsStream(path))
        {
            _streams.Add((path, write));
            return this;
        }

        return path is null ? this : With(new(path, ExistingFile.Target(path), write));
    }

    public FileSet Remove(string path) => With(new(path, path, null));

    /// <summary>Makes the changes in the order in which they were added.</summary>
    /// <exception cref="OutputException">One cannot be made, so none is.</exception>
    public void Write()
    {
        try
        {
            _changes.ForEach(change => OutputException.Guard(change.Name, () => Stage(change)));
            _changes.ForEach(change => OutputException.Guard(change.Name, () => Commit(change)));

            // Last, since what has gone into a pipe cannot be taken back.
            _streams.ForEach(each => OutputException.Guard(each.Path, () => Pour(each.Path, each.Write)));
        }
        catch
        {
            while (_undoing.TryPop(out Action? undo))
            {
                Try(undo);
            }

            throw;
        }

        _changes.ForEach(change => Try(() => File.Delete(change.Earlier)));
    }

    /// <summary>A temporary name in the same folder.</summary>
    public static string Beside(string path) => Path.Join(Path.GetDirectoryName(Path.GetFullPath(path)), $".{Guid.NewGuid():N}.tmp");

    /// <summary>A failure to tidy up must hide neither the first failure nor a success.</summary>
    public static void Try(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception fault) when (Cause.IsOfFileSystem(fault))
        {
        }
    }

    private FileSet With(Change change)
    {
        _changes.Add(change);
        return this;
    }

    private void Stage(Change change)
    {
        if (change.IsStaged)
        {
            change.Write!(Stream.Null);
        }
        else if (change.Write is not null)
        {
            MakeFolder(Path.GetDirectoryName(change.Staged)!);
            _undoing.Push(() => File.Delete(change.Staged));
            using FileStream stream = new(change.Staged, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 14);
            change.Write(stream);
        }
    }

    private void MakeFolder(string folder)
    {
        if (!Path.Exists(folder) && Path.GetDirectoryName(folder) is string parent)
        {
            MakeFolder(parent);
            Directory.CreateDirectory(folder);
            _undoing.Push(() => Directory.Delete(folder));
        }
    }

    private void Commit(Change change)
    {
        if (change.Write is not null && !File.Exists(change.Place))
        {
            File.Move(change.Staged, change.Place, overwrite: true);
            _undoing.Push(() => File.Delete(change.Place));
            return;
        }

        if (change.Write is null)
        {
            File.Move(change.Place, change.Earlier);
        }
        else
        {
            // A reader finds the old file or the new one, and never neither.
            File.Replace(change.Staged, change.Place, change.Earlier);
        }

        _undoing.Push(() => File.Move(change.Earlier, change.Place, overwrite: true));
    }

    private void Pour(string path, Action<Stream> write)
    {
        using FileStream stream = new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

        // If it has a length afterwards, it was an empty file.
        _undoing.Push(() =>
        {
            if (!ExistingFile.IsStream(path))
            {
                File.WriteAllBytes(path, []);
            }
        });
        write(stream);
    }

    /// <param name="Name">As the user knows it.</param>
    /// <param name="Place">The entry that changes.</param>
    /// <param name="Write">Null to remove it.</param>
    private sealed record Change(string Name, string Place, Action<Stream>? Write)
    {
        public string Staged { get; init; } = Beside(Place);

        /// <summary>If so, writing only closes it.</summary>
        public bool IsStaged { get; init; }

        public string Earlier { get; } = Beside(Place);
    }
}
