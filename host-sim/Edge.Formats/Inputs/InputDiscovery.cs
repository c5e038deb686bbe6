using Edge.Physics;

namespace Edge.Formats.Inputs;

/// <summary>
/// Turns the paths of a command line into items, one at a time. What cannot be read becomes an item that fails.
/// </summary>
internal static class InputDiscovery
{
    public static IEnumerable<InputItem> Find(IEnumerable<string> paths) => paths.SelectMany(Files).SelectMany(Items);

    /// <summary>The files that a path stands for. None is opened, so a caller can know them all before it writes.</summary>
    public static IEnumerable<InputFile> Files(string path) => Directory.Exists(path)
        ? new FolderWalk().Files(path).Select(file => new InputFile(file.Path, Named: false, file.Fault))
        : [new InputFile(path, Named: true)];

    /// <summary>The file itself, or the members of an archive.</summary>
    public static IEnumerable<InputItem> Items(InputFile file) => file.Fault is { } fault
        ? [InputItem.OnDisk(file.Path, file.Named, () => throw fault)]
        : InFile(file.Path, file.Named);

    private static IEnumerable<InputItem> InFile(string path, bool named)
    {
        (Stream? archive, Func<Stream> open) = Inspect(path, named);
        using (archive)
        {
            IEnumerable<InputItem> items =
                archive is null ? [InputItem.OnDisk(path, named, open)] : TarMembers.Read(path, named, archive);
            foreach (InputItem item in items)
            {
                yield return item;
            }
        }
    }

    // Reads just enough to tell an archive. Any other file is left for the worker, unless it is a pipe, which reads only once.
    private static (Stream? Archive, Func<Stream> Open) Inspect(string path, bool named)
    {
        Stream Open() => !named ? FolderWalk.OpenWithoutWaiting(path)
            : path.Length > 0 && !path.Contains('\0') ? Unpacking.OpenFile(path)
            : throw new FileNotFoundException();

        Stream? stored = null;
        try
        {
            return Unpacking.Guarded<(Stream?, Func<Stream>)>(() =>
            {
                stored = Open();
                PeekStream content = Unpacking.Open(stored, Unpacking.TarBlockBytes, out _);
                if (Unpacking.IsTar(content.Head.Span))
                {
                    return (content, Open);
                }

                using (content)
                {
                    ReadOnlyMemory<byte> piped = stored.CanSeek ? default : Unpacking.ReadAll(content, 0);
                    return (null, stored.CanSeek ? Open : () => piped.AsStream());
                }
            });
        }
        catch (InputException fault)
        {
            stored?.Dispose();
            return (null, () => throw fault);
        }
    }
}

/// <param name="Path">As the user would write it.</param>
/// <param name="Named">Whether it was on the command line.</param>
/// <param name="Fault">Set for a folder that cannot be listed.</param>
internal sealed record InputFile(string Path, bool Named, InputException? Fault = null);
