using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>netCDF classic: CDF-1, CDF-2 (64-bit offsets) and CDF-5 (64-bit data).</summary>
internal sealed class ClassicFile : NetCdfFile
{
    private readonly FileBytes _content;
    private readonly Dictionary<string, NetCdfValue> _attributes;
    private readonly Dictionary<string, ClassicVariable> _variables = [];
    private readonly long _recordBytes;

    public ClassicFile(FileBytes content)
        : base(content)
    {
        _content = content;
        ClassicHeaderReader header = new(content.At(0, 2 * ClassicHeaderReader.MaxHeaderBytes));
        long records = header.RecordCount();
        long[] dimensions = new long[header.List(ClassicHeaderReader.DimensionTag)];
        for (int i = 0; i < dimensions.Length; i++)
        {
            header.Name();
            dimensions[i] = header.Count();
        }

        _attributes = header.Attributes();
        VariableHeader[] entries =
            [.. Enumerable.Range(0, header.List(ClassicHeaderReader.VariableTag)).Select(_ => ReadEntry(header, dimensions))];

        // Record variables are interleaved, each padded to four bytes unless it is the only one.
        VariableHeader[] interleaved = Array.FindAll(entries, entry => entry.HasRecords);
        _recordBytes =
            interleaved is [var only] ? only.SlabBytes : interleaved.Sum(entry => ClassicHeaderReader.Padded(entry.SlabBytes));
        if (records == ClassicHeaderReader.Streaming)
        {
            records = _recordBytes > 0 ? Math.Max(0, content.Length - interleaved.Min(entry => entry.Offset)) / _recordBytes : 0;
        }

        foreach (VariableHeader entry in entries)
        {
            long slabs = entry.HasRecords ? records : 1;
            if (slabs > 0)
            {
                RequireBytes(entry.Offset + (slabs - 1.0) * _recordBytes + entry.SlabBytes);
            }

            _variables[entry.Name] =
                new ClassicVariable(this, entry, entry.HasRecords ? [records, .. entry.Shape[1..]] : entry.Shape);
        }
    }

    public static bool IsClassic(ReadOnlySpan<byte> head) => head is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..];

    public override NetCdfVariable? Find(string name) => _variables.GetValueOrDefault(name);

    public override NetCdfValue? Attribute(string name) => _attributes.GetValueOrDefault(name);

    private VariableHeader ReadEntry(ClassicHeaderReader header, long[] dimensions)
    {
        string name = header.Name();
        long[] shape = new long[header.ListLength()];
        long[] ids = new long[shape.Length];
        for (int i = 0; i < shape.Length; i++)
        {
            // Length zero marks the record dimension, which can only come first.
            long id = ids[i] = header.Count();
            shape[i] = id < dimensions.Length && (i == 0 || dimensions[id] > 0)
                ? dimensions[id]
                : throw ClassicHeaderReader.Damaged("a variable has a dimension that cannot be");
        }

        Dictionary<string, NetCdfValue> attributes = header.Attributes();
        NetCdfType type = header.Type();
        header.SkipCount();
        double slabBytes =
            shape.Where(length => length > 0).Aggregate((double)type.SizeBytes(), (bytes, length) => bytes * length);
        if (slabBytes > InputLimits.MaxFileBytes)
        {
            RequireBytes(slabBytes);
        }

        return new VariableHeader(name, type, ids, shape, attributes, header.Offset(), (long)slabBytes);
    }

    private void RequireBytes(double end)
    {
        if (end > _content.Length)
        {
            throw new InputException(
                $"the netCDF file is cut short or damaged: it has {_content.Length} bytes, and its header claims at least {end:G15}");
        }
    }

    /// <param name="SlabBytes">The whole variable, or one record of it.</param>
    private sealed record VariableHeader(
        string Name, NetCdfType Type, long[] Dimensions, long[] Shape, Dictionary<string, NetCdfValue> Attributes,
        long Offset, long SlabBytes)
    {
        public bool HasRecords => Shape is [0, ..];
    }

    private sealed class ClassicVariable(ClassicFile file, VariableHeader entry, long[] shape)
        : NetCdfVariable(file, entry.Name, entry.Type, shape)
    {
        public override IReadOnlyList<long> Dimensions => entry.Dimensions;

        public override NetCdfValue? Attribute(string name) => entry.Attributes.GetValueOrDefault(name);

        protected override double[] ReadStoredNumbers()
        {
            double[] values = GC.AllocateUninitializedArray<double>((int)Count);
            Decode(0, values);
            return values;
        }

        protected override double[] ReadStoredBlock(long firstPlane, int planes, int firstRow, int rows)
        {
            int perPlane = (int)(rows * Shape[^1]);
            double[] values = new double[planes * perPlane];
            for (int plane = 0; plane < planes; plane++)
            {
                Decode(((firstPlane + plane) * Shape[^2] + firstRow) * Shape[^1], values.AsSpan(plane * perPlane, perPlane));
            }

            return values;
        }

        protected override NetCdfValue ReadStoredText() => new(file._content.At(entry.Offset, (int)entry.SlabBytes).Span);

        private void Decode(long first, Span<double> values)
        {
            int size = Type.SizeBytes();
            while (!values.IsEmpty)
            {
                (long slab, long within) = Math.DivRem(first, entry.SlabBytes / size);
                int count = (int)Math.Min(values.Length, entry.SlabBytes / size - within);
                Type.DecodeBigEndian(
                    file._content.At(entry.Offset + slab * file._recordBytes + within * size, count * size).Span, values[..count]);
                values = values[count..];
                first += count;
            }
        }
    }
}
