using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>The folder of <c>--out</c>. Different stems may be written at once.</summary>
internal sealed class OutputFolder
{
    private readonly RealPaths _known = new();
    private readonly string _realPath;

    /// <summary>Makes the folder, and proves that it can be written to before any work is done.</summary>
    /// <exception cref="OutputException">It cannot.</exception>
    public OutputFolder(string path)
    {
        Path = path;
        if (File.Exists(path))
        {
            throw new OutputException(path, "it is a file, and --out needs a folder");
        }

        OutputException.Guard(path, () =>
        {
            Directory.CreateDirectory(path);
            File.Create(this[$".{Guid.NewGuid():N}.tmp"], 1, FileOptions.DeleteOnClose).Dispose();
        });
        _realPath = ExistingFile.Target(path);
    }

    public string Path { get; }

    public string this[string name] => System.IO.Path.Join(Path, name);

    /// <summary>Whether a file is one that an earlier run wrote into this folder.</summary>
    public bool HoldsAsOutput(string file) =>
        ExistingFile.Entry(file, _known) == System.IO.Path.Join(_realPath, System.IO.Path.GetFileName(file))
        && (RunReport.Wrote(file) || OutputKind.All.Any(kind =>
            file.EndsWith(kind.Ending, StringComparison.Ordinal) && ExistingFile.Bears(file, kind.Signature)));

    public byte[] PacketOf(string stem) => ExistingFile.Head(this[stem + OutputKind.Packet.Ending]);

    /// <summary>Writes all the files of a sounding or none, and leaves no file of another profile under its stem.</summary>
    public void Write(string stem, Sounding sounding, SoundingOrigin origin, IEnumerable<OutputKind> kinds)
    {
        FileSet files = new();
        foreach (OutputKind kind in PacketOf(stem).SequenceEqual(sounding.Packet) ? [] : OutputKind.All.Reverse())
        {
            if (ExistingFile.Bears(this[stem + kind.Ending], kind.Signature))
            {
                files.Remove(this[stem + kind.Ending]);
            }
        }

        foreach (OutputKind kind in kinds)
        {
            files.Add(this[stem + kind.Ending], stream => kind.Write(stream, sounding, origin));
        }

        files.Write();
    }
}
