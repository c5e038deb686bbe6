using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>A netCDF file, classic or netCDF-4. Every fault in it is an <see cref="InputException"/>.</summary>
internal abstract class NetCdfFile(FileBytes content) : IDisposable
{
    private long _bytesUnpacked;

    public static bool HasSignature(ReadOnlySpan<byte> head) => ClassicFile.IsClassic(head) || Hdf5File.IsHdf5(head);

    /// <summary>Reads the header only; values are read when a variable is asked for them.</summary>
    public static NetCdfFile Open(ReadOnlyMemory<byte> content) => Open(new FileBytes(content));

    /// <summary>Leaves the file on disk, so that it may be of any size. It is for one thread.</summary>
    public static NetCdfFile OpenInPlace(string path) => Open(new FileBytes(path));

    /// <param name="name">In netCDF-4, <c>group/name</c> reaches into a group.</param>
    public abstract NetCdfVariable? Find(string name);

    /// <summary>A global attribute.</summary>
    public abstract NetCdfValue? Attribute(string name);

    /// <summary>The first of these names that the file has.</summary>
    public NetCdfVariable? FindAny(params string[] names) => names.Select(Find).FirstOrDefault(variable => variable is not null);

    public NetCdfVariable Require(params string[] names) =>
        FindAny(names) ?? throw new InputException($"the variable {string.Join(" or ", names)} is missing");

    /// <summary>A global attribute or the first value of a variable, as writers differ on which to use.</summary>
    public NetCdfValue? Scalar(string name) => Attribute(name) ?? Find(name)?.ReadValue();

    /// <summary>Counts memory against the file's limit before it is taken.</summary>
    public void Reserve(double bytes, string name)
    {
        if (_bytesUnpacked + bytes > InputLimits.MaxFileBytes)
        {
            throw InputLimits.TooLarge($"with the {bytes / (1 << 20):0.#} MiB that {name} claims, the file");
        }

        _bytesUnpacked += (long)bytes;
    }

    public virtual void Dispose() => content.Dispose();

    private static NetCdfFile Open(FileBytes content)
    {
        try
        {
            ReadOnlySpan<byte> head = content.At(0, 4).Span;
            return ClassicFile.IsClassic(head) ? new ClassicFile(content)
                : Hdf5File.IsHdf5(head) ? new Hdf5File(content)
                : throw new InputException("not a netCDF file");
        }
        catch
        {
            content.Dispose();
            throw;
        }
    }
}
