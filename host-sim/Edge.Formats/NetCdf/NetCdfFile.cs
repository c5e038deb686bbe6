using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>A netCDF file in memory, classic or netCDF-4. Every fault in it is an <see cref="InputException"/>.</summary>
internal abstract class NetCdfFile : IDisposable
{
    private long _bytesUnpacked;

    public static bool HasSignature(ReadOnlySpan<byte> head) => ClassicFile.IsClassic(head) || Hdf5File.IsHdf5(head);

    /// <summary>Reads the header only; values are read when a variable is asked for them.</summary>
    public static NetCdfFile Open(ReadOnlyMemory<byte> content) =>
        ClassicFile.IsClassic(content.Span) ? new ClassicFile(content)
        : Hdf5File.IsHdf5(content.Span) ? new Hdf5File(content)
        : throw new InputException("not a netCDF file");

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

    public virtual void Dispose()
    {
    }
}
