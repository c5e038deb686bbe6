using Edge.Cli.Shell;
using Edge.Formats;

namespace Edge.Cli.Outputs;

/// <summary>One file, pipe or device that an option names. A file is written whole or not at all.</summary>
internal sealed class ByteOutput
{
    private readonly string _path;

    /// <exception cref="OutputException">It is a folder, or must be kept.</exception>
    public ByteOutput(string path, string option, ProtectedFiles inputs)
    {
        _path = path;
        if (path.Length == 0)
        {
            throw new UsageException($"{option} needs a path");
        }

        inputs.RequireFreeFile(path, option);
    }

    /// <summary>If so, a summary would follow the bytes.</summary>
    public bool IsStandardOutput => ExistingFile.Target(_path) == ExistingFile.Target("/dev/stdout");

    public void Write(Action<Stream> write) => OutputException.Guard(_path, () =>
    {
        if (ExistingFile.IsStream(_path))
        {
            using FileStream stream = new(_path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            write(stream);
        }
        else
        {
            string target = ExistingFile.Target(_path);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            AtomicFile.Write(target, write);
        }
    });
}
