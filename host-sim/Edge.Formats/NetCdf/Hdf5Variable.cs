using System.Numerics;
using Edge.Physics;
using PureHDF;
using PureHDF.VOL.Native;

namespace Edge.Formats.NetCdf;

/// <summary>A variable of a netCDF-4 file.</summary>
internal sealed class Hdf5Variable(Hdf5File file, string name, NativeDataset dataset)
    : NetCdfVariable(
        file, name, TypeOf(dataset.Type) ?? throw NotPlain(name), Array.ConvertAll(dataset.Space.Dimensions, long.CreateChecked))
{
    private const int MaxAttributeValues = 1 << 16;
    private const int OverheadBytesPerChunk = 64;

    // Strings of variable length are references, and any number of them may lead to the same megabytes.
    private const int MaxVariableStrings = 16;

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

    // Chunks are unpacked whole, and can be far larger than the variable that they hold.
    private DatasetSource Prepare()
    {
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage)
        {
            throw NotPlain(Name);
        }

        if (PureHdfInternals.IsStoredInOtherFiles(dataset))
        {
            throw new InputException($"the variable {Name} is stored in another file, which is not opened");
        }

        double storedBytes = Count * dataset.Type.Size;
        if (dataset.Layout.Class == H5DataLayoutClass.Chunked)
        {
            ulong[] chunk = dataset.Layout.Chunks;
            if (chunk.Length != Shape.Count || chunk.Contains(0UL))
            {
                throw new InvalidDataException($"the chunks of {Name} do not fit its shape");
            }

            double chunks =
                chunk.Zip(Shape, (side, length) => Math.Ceiling((double)length / side)).Aggregate(1.0, (a, b) => a * b);
            storedBytes =
                chunks * (OverheadBytesPerChunk + chunk.Aggregate((double)dataset.Type.Size, (bytes, side) => bytes * side));
        }

        file.Reserve(Math.Max(0, storedBytes - Count * sizeof(double)), Name);
        return new DatasetSource(dataset);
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
    private sealed class DatasetSource(NativeDataset dataset) : Source, IReadingChunkCache
    {
        private readonly Dictionary<ulong, Memory<byte>> _chunks = [];

        public override T[] Read<T>() => dataset.Read<T[]>(new H5DatasetAccess(ChunkCache: this));

        public Memory<byte> GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader) =>
            _chunks.TryGetValue(chunkIndex, out Memory<byte> chunk) ? chunk : _chunks[chunkIndex] = chunkReader();
    }
}
