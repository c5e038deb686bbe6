using System.Numerics;
using System.Runtime.InteropServices;
using Edge.Physics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Edge.Formats.NetCdf;

/// <summary>A variable of a netCDF-4 file.</summary>
internal sealed class Hdf5Variable(Hdf5File file, string name, NativeDataset dataset)
    : NetCdfVariable(
        file, name, TypeOf(dataset.Type) ?? throw NotPlain(name), Array.ConvertAll(dataset.Space.Dimensions, long.CreateChecked))
{
    private const int MaxAttributeValues = 1 << 16;
    private const int OverheadBytesPerChunk = 64;
    private const long MaxBlockBytes = 1 << 30;
    private const string DimensionList = "DIMENSION_LIST";

    // Strings of variable length are references, and any number of them may lead to the same megabytes.
    private const int MaxVariableStrings = 16;

    // A coordinate is its own dimension. Other variables list references to theirs.
    public override IReadOnlyList<long> Dimensions => Hdf5File.Guarded<long[]>(() =>
        Shape.Count == 0 ? []
        : !dataset.AttributeExists(DimensionList) && Shape.Count == 1 ? [PureHdfInternals.AddressOf(dataset)]
        : dataset.AttributeExists(DimensionList) && dataset.Attribute(DimensionList) is var list
            && list.Space.Dimensions.SequenceEqual([(ulong)Shape.Count])
            ? Array.ConvertAll(list.Read<NativeObjectReference1[][]>(), scales =>
                MemoryMarshal.Cast<NativeObjectReference1, long>(scales)[0])
        : throw new InputException($"the variable {Name} does not name its dimensions"));

    public override (long Planes, long Rows) Tile => Hdf5File.Guarded(() => Chunk() is [.., long rows, _] chunk
        ? (chunk.Length > 2 ? chunk[^3] : 1, rows)
        : base.Tile);

    public static NetCdfValue? ReadAttribute(IH5Object owner, string name) => Hdf5File.Guarded(() =>
    {
        IH5Attribute? attribute = owner.AttributeExists(name) ? owner.Attribute(name) : null;
        if (attribute is null || attribute.Space.Type == H5DataspaceType.Null || TypeOf(attribute.Type) is not NetCdfType type)
        {
            return null;
        }

        double count = attribute.Space.Dimensions.Aggregate(1.0, (product, length) => product * length);
        return count is 0 or > MaxAttributeValues || HasTooManyStrings(attribute.Type, count) ? null
            : type == NetCdfType.Char ? new NetCdfValue(string.Concat(attribute.Read<string[]>()))
            : new NetCdfValue(type, new AttributeSource(attribute).ReadAs(type));
    });

    public override NetCdfValue? Attribute(string name) => ReadAttribute(dataset, name);

    protected override double[] ReadStoredNumbers() => Hdf5File.Guarded(() =>
    {
        DatasetSource source = Prepare();
        try
        {
            return source.ReadAs(Type);
        }
        catch (Exception fault) when (fault.Message.StartsWith("Byte order conversion", StringComparison.Ordinal))
        {
            // PureHDF neither converts big-endian values nor has another way to tell of them.
            double[] values = new double[(int)Count];
            Type.DecodeBigEndian(source.Read<byte>(), values);
            return values;
        }
    });

    protected override double[] ReadStoredBlock(long firstPlane, int planes, int firstRow, int rows) => Hdf5File.Guarded(() =>
    {
        (ulong[] starts, ulong[] sides) = (new ulong[Shape.Count], [.. Shape.Select(_ => 1UL)]);
        (starts[^2], sides[^2], sides[^1]) = ((ulong)firstRow, (ulong)rows, (ulong)Shape[^1]);
        long rest = firstPlane;
        for (int axis = Shape.Count - 3; axis >= 0; rest /= Shape[axis--])
        {
            (starts[axis], sides[axis]) = ((ulong)(rest % Shape[axis]), axis == Shape.Count - 3 ? (ulong)planes : 1);
        }

        return StoredBytes([.. sides.Select(side => (long)side)]) <= MaxBlockBytes
            ? new DatasetSource(dataset, new HyperslabSelection(Shape.Count, starts, sides)).ReadAs(Type)
            : throw new InputException($"one row of the chunks of {Name} is past the limit of {MaxBlockBytes >> 30} GiB");
    });

    protected override NetCdfValue ReadStoredText() => Hdf5File.Guarded(() =>
    {
        if (HasTooManyStrings(dataset.Type, Count))
        {
            throw new InputException($"the variable {Name} holds more than {MaxVariableStrings} strings where one is expected");
        }

        DatasetSource source = Prepare();
        return dataset.Type.Size == 1 ? new NetCdfValue(source.Read<byte>()) : new NetCdfValue(source.Read<string>()[0] ?? "");
    });

    private static bool HasTooManyStrings(IH5DataType type, double count) =>
        type.Class == H5DataTypeClass.VariableLength && count > MaxVariableStrings;

    private static InputException NotPlain(string name) => new($"the variable {name} is not stored as plain numbers or text");

    private static NetCdfType? TypeOf(IH5DataType type) => (type.Class, type.Size) switch
    {
        (H5DataTypeClass.FloatingPoint, 4) => NetCdfType.Float,
        (H5DataTypeClass.FloatingPoint, 8) => NetCdfType.Double,
        (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? NetCdfType.Byte : NetCdfType.UByte,
        (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? NetCdfType.Short : NetCdfType.UShort,
        (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? NetCdfType.Int : NetCdfType.UInt,
        (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? NetCdfType.Int64 : NetCdfType.UInt64,
        (H5DataTypeClass.String or H5DataTypeClass.VariableLength, > 0 and <= MaxAttributeValues) => NetCdfType.Char,
        _ => null,
    };

    private DatasetSource Prepare()
    {
        file.Reserve(Math.Max(0, StoredBytes(Shape) - Count * sizeof(double)), Name);
        return new DatasetSource(dataset);
    }

    /// <summary>Null unless it is stored in chunks.</summary>
    private long[]? Chunk() =>
        dataset.Layout.Class != H5DataLayoutClass.Chunked ? null
        : dataset.Layout.Chunks is var chunk && chunk.Length == Shape.Count && !chunk.Contains(0UL)
            ? Array.ConvertAll(chunk, long.CreateChecked)
        : throw new InvalidDataException($"the chunks of {Name} do not fit its shape");

    // Chunks are unpacked whole, and can be far larger than the part that is read.
    private double StoredBytes(IReadOnlyList<long> sides)
    {
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage)
        {
            throw NotPlain(Name);
        }

        if (PureHdfInternals.IsStoredInOtherFiles(dataset))
        {
            throw new InputException($"the variable {Name} is stored in another file, which is not opened");
        }

        double Bytes(IEnumerable<long> lengths) => lengths.Aggregate((double)dataset.Type.Size, (bytes, side) => bytes * side);
        return Chunk() is { } chunk
            ? chunk.Zip(sides, (side, length) => Math.Ceiling((double)length / side))
                .Aggregate(OverheadBytesPerChunk + Bytes(chunk), (bytes, count) => bytes * count)
            : Bytes(sides);
    }

    private abstract class Source
    {
        public abstract T[] Read<T>();

        public double[] ReadAs(NetCdfType type) => type switch
        {
            NetCdfType.Double => Read<double>(),
            NetCdfType.Float => Widened<float>(),
            NetCdfType.Byte => Widened<sbyte>(),
            NetCdfType.Short => Widened<short>(),
            NetCdfType.UShort => Widened<ushort>(),
            NetCdfType.Int => Widened<int>(),
            NetCdfType.UInt => Widened<uint>(),
            NetCdfType.Int64 => Widened<long>(),
            NetCdfType.UInt64 => Widened<ulong>(),
            _ => Widened<byte>(),
        };

        private double[] Widened<T>()
            where T : INumberBase<T> => Array.ConvertAll(Read<T>(), double.CreateTruncating);
    }

    private sealed class AttributeSource(IH5Attribute attribute) : Source
    {
        public override T[] Read<T>() => attribute.Read<T[]>();
    }

    /// <summary>Keeps every chunk for the length of one read. The stock cache unpacks a large chunk again for each row.</summary>
    private sealed class DatasetSource(NativeDataset dataset, Selection? part = null) : Source, IReadingChunkCache
    {
        private readonly Dictionary<ulong, Memory<byte>> _chunks = [];

        public override T[] Read<T>() => dataset.Read<T[]>(new H5DatasetAccess(ChunkCache: this), part);

        public Memory<byte> GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader) =>
            _chunks.TryGetValue(chunkIndex, out Memory<byte> chunk) ? chunk : _chunks[chunkIndex] = chunkReader();
    }
}
