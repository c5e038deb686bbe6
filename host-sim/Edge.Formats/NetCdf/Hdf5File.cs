using System.Buffers.Binary;
using Edge.Formats.Text;
using Edge.Physics;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace Edge.Formats.NetCdf;

/// <summary>netCDF-4, which is HDF5 with conventions, through PureHDF.</summary>
internal sealed class Hdf5File : NetCdfFile
{
    private readonly Hdf5Stream _stream;
    private readonly NativeFile _root;
    private readonly Hdf5Group _rootGroup;

    static Hdf5File() => H5Filter.Register(new BoundedInflateFilter());

    public Hdf5File(FileBytes content)
        : base(content)
    {
        RefuseIfCut(content);
        _stream = new Hdf5Stream(content);
        _root = Guarded(() => PureHdfInternals.Open(_stream));
        _rootGroup = Guarded(() => new Hdf5Group(_root));
    }

    public static bool IsHdf5(ReadOnlySpan<byte> head) => head is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>PureHDF reports damage with whatever exception comes first.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            string detail = OneLine.Of(fault.GetBaseException().Message, 120);
            throw new InputException($"the netCDF-4 file is damaged or uses a feature that is not supported: {detail}", fault);
        }
    }

    // A variable that has a dimension's name without being its coordinate is stored under a prefix.
    public override NetCdfVariable? Find(string name) =>
        Guarded(() => FindDataset(name, name) ?? FindDataset("_nc4_non_coord_" + name, name));

    public override NetCdfValue? Attribute(string name) => Hdf5Variable.ReadAttribute(_root, name);

    public override void Dispose()
    {
        _root.Dispose();
        _stream.Dispose();
        base.Dispose();
    }

    private Hdf5Variable? FindDataset(string path, string name)
    {
        if (_rootGroup.FindDataset(path) is not NativeDataset dataset)
        {
            return null;
        }

        // A dimension without a variable is an empty dataset that says so.
        string? role = Hdf5Variable.ReadAttribute(dataset, "NAME")?.Text;
        return role?.StartsWith("This is a netCDF dimension but not", StringComparison.Ordinal) == true
            ? null
            : new Hdf5Variable(this, name, dataset);
    }

    // The superblock holds the file's length (HDF5 file format specification, II.A).
    private static void RefuseIfCut(FileBytes content)
    {
        if (content.Length < 56)
        {
            throw new InputException($"the netCDF-4 file is cut short: it has {content.Length} bytes");
        }

        ReadOnlySpan<byte> head = content.At(0, 56).Span;
        (int offsetSizeAt, int lengthAt) = head[8] switch { 0 => (13, 40), 1 => (13, 44), _ => (9, 28) };
        ulong claimed = BinaryPrimitives.ReadUInt64LittleEndian(head[lengthAt..]);
        if (head[offsetSizeAt] == sizeof(ulong) && claimed > (ulong)content.Length)
        {
            throw new InputException(
                $"the netCDF-4 file is cut short: it has {content.Length} bytes, and its header claims {claimed}");
        }
    }
}
