using Edge.Cli.Shell;
using Edge.Formats;
using Edge.Formats.Inputs;

namespace Edge.Cli.Outputs;

/// <summary>Files that belong together. All are made in memory first, and then all are written or none is.</summary>
internal sealed class FileSet
{
    private readonly List<(string Path, byte[] Content)> _files = [];

    /// <summary>Every file that the paths stand for.</summary>
    public static IEnumerable<string> Under(IEnumerable<string?> paths) =>
        paths.OfType<string>().SelectMany(InputDiscovery.Files).Select(file => file.Path);

    public static byte[] Render(Action<Stream> write)
    {
        using MemoryStream content = new();
        write(content);
        return content.ToArray();
    }

    public void Add(string path, byte[] content) => _files.Add((path, content));

    /// <exception cref="OutputException">One cannot be written. Those before it are removed.</exception>
    public void Write()
    {
        List<string> made = [];
        try
        {
            foreach ((string path, byte[] content) in _files)
            {
                bool isStream = ExistingFile.IsStream(path);
                OutputException.Guard(path, () => Write(path, content, isStream));
                made.AddRange(isStream ? [] : [path]);
            }
        }
        catch (OutputException)
        {
            made.ForEach(File.Delete);
            throw;
        }
    }

    private static void Write(string path, byte[] content, bool isStream)
    {
        if (isStream)
        {
            File.WriteAllBytes(path, content);
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        AtomicFile.Write(path, stream => stream.Write(content));
    }
}
