namespace Edge.Cli.Outputs;

/// <summary>
/// An output that is written while the work goes on. It has a temporary name until a <see cref="FileSet"/> takes it.
/// </summary>
internal sealed class GrowingFile : IDisposable
{
    /// <exception cref="IOException">It cannot be made.</exception>
    public GrowingFile(string path)
    {
        (Path, Staged) = (path, FileSet.Beside(path));
        Content = new FileStream(Staged, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);
    }

    public string Path { get; }

    public string Staged { get; }

    public Stream Content { get; }

    public void Dispose()
    {
        FileSet.Try(Content.Dispose);
        FileSet.Try(() => File.Delete(Staged));
    }
}
