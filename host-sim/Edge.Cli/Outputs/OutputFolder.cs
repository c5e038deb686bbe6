using Edge.Cli.Shell;
using Edge.Formats;
using Edge.Formats.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>The folder of <c>--out</c>. Different stems may be written at once.</summary>
internal sealed class OutputFolder
{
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
        ExistingFile.Entry(file) == System.IO.Path.Join(_realPath, System.IO.Path.GetFileName(file))
        && (RunReport.Wrote(file) || OutputKind.All.Any(kind =>
            file.EndsWith(kind.Ending, StringComparison.Ordinal) && ExistingFile.Bears(file, kind.Signature)));

    public bool HoldsPacket(string stem, Sounding sounding) =>
        ExistingFile.IsPacket(this[stem + OutputKind.Packet.Ending], sounding.Packet);

    public void Write(string name, Action<Stream> write) =>
        OutputException.Guard(this[name], () => AtomicFile.Write(this[name], write));

    /// <summary>Writes all the files of a sounding or none, and leaves no file of another profile under its stem.</summary>
    public void Write(string stem, Sounding sounding, SoundingOrigin origin, IEnumerable<ProfileFormat> formats)
    {
        if (!HoldsPacket(stem, sounding))
        {
            Remove(stem, OutputKind.All.Reverse());
        }

        WriteKinds(stem, sounding, origin, KindsOf(sounding, formats));
    }

    /// <summary>For a sounding that is here already: adds the formats that it lacks.</summary>
    public void Complete(string stem, Sounding sounding, SoundingOrigin origin, IEnumerable<ProfileFormat> formats) =>
        WriteKinds(stem, sounding, origin, [.. KindsOf(sounding, formats).Where(kind => !File.Exists(this[stem + kind.Ending]))]);

    // The packet comes last, so that where it is, the rest is too.
    private static OutputKind[] KindsOf(Sounding sounding, IEnumerable<ProfileFormat> formats) =>
    [
        .. sounding.Quality == SoundingQuality.Rejected ? [] : formats.SelectMany(format => format.Kinds),
        OutputKind.Json,
        OutputKind.Packet,
    ];

    private void WriteKinds(string stem, Sounding sounding, SoundingOrigin origin, OutputKind[] kinds)
    {
        foreach ((int written, OutputKind kind) in kinds.Index())
        {
            try
            {
                Write(stem + kind.Ending, stream => kind.Write(stream, sounding, origin));
            }
            catch
            {
                Remove(stem, kinds[..written]);
                throw;
            }
        }
    }

    private void Remove(string stem, IEnumerable<OutputKind> kinds)
    {
        foreach (OutputKind kind in kinds)
        {
            string path = this[stem + kind.Ending];
            if (ExistingFile.Bears(path, kind.Signature))
            {
                OutputException.Guard(path, () => File.Delete(path));
            }
        }
    }
}
