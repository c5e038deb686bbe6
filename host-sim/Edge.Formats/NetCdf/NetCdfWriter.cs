using System.Buffers.Binary;
using System.Text;

namespace Edge.Formats.NetCdf;

/// <summary>Writes netCDF classic (CDF-1) with fixed dimensions, the form that every netCDF tool opens.</summary>
internal sealed class NetCdfWriter
{
    private readonly List<(string Name, int Length)> _dimensions = [];
    private readonly List<PendingVariable> _variables = [];

    /// <summary>The global attributes.</summary>
    public AttributeList Attributes { get; } = new();

    public void AddDimension(string name, int length)
    {
        // Length zero would declare the record dimension.
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        _dimensions.Add((name, length));
    }

    /// <param name="name">The variable's name.</param>
    /// <param name="type">Double, Float, Int, Byte or Char.</param>
    /// <param name="dimensions">Slowest first; none for a scalar.</param>
    /// <param name="values">As many as the dimensions hold.</param>
    /// <returns>The variable's attributes, to add to.</returns>
    public AttributeList AddVariable(string name, NetCdfType type, string[] dimensions, params double[] values)
    {
        int[] ids = Array.ConvertAll(dimensions, wanted => _dimensions.FindIndex(dimension => dimension.Name == wanted));
        ArgumentOutOfRangeException.ThrowIfNotEqual(
            values.Length, ids.Aggregate(1, (count, id) => count * _dimensions[id].Length));
        _variables.Add(new PendingVariable(name, type, ids, Encode(type, values), new AttributeList()));
        return _variables[^1].Attributes;
    }

    public void WriteTo(Stream stream)
    {
        // The header holds the offsets of the data, and its length does not depend on them.
        stream.Write(Header(dataOffset: Header(0).Length));
        foreach (PendingVariable variable in _variables)
        {
            WritePadded(stream, variable.Bytes);
        }
    }

    private static byte[] Encode(NetCdfType type, double[] values)
    {
        int size = type.SizeBytes();
        byte[] bytes = new byte[values.Length * size];
        for (int i = 0; i < values.Length; i++)
        {
            Span<byte> next = bytes.AsSpan(i * size);
            switch (type)
            {
                case NetCdfType.Double:
                    BinaryPrimitives.WriteDoubleBigEndian(next, values[i]);
                    break;
                case NetCdfType.Float:
                    BinaryPrimitives.WriteSingleBigEndian(next, (float)values[i]);
                    break;
                case NetCdfType.Int:
                    BinaryPrimitives.WriteInt32BigEndian(next, (int)values[i]);
                    break;
                case NetCdfType.Byte or NetCdfType.Char:
                    next[0] = (byte)(int)values[i];
                    break;
                default:
                    throw new ArgumentOutOfRangeException(nameof(type));
            }
        }

        return bytes;
    }

    private static void WriteIntegers(Stream stream, params ReadOnlySpan<int> values)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        foreach (int value in values)
        {
            BinaryPrimitives.WriteInt32BigEndian(bytes, value);
            stream.Write(bytes);
        }
    }

    private static void WritePadded(Stream stream, byte[] bytes)
    {
        stream.Write(bytes);
        stream.Write("\0\0\0"u8[..(-bytes.Length & 3)]);
    }

    private static void WriteName(Stream stream, string name)
    {
        WriteIntegers(stream, Encoding.UTF8.GetByteCount(name));
        WritePadded(stream, Encoding.UTF8.GetBytes(name));
    }

    private static void WriteListStart(Stream stream, int tag, int length) =>
        WriteIntegers(stream, length == 0 ? 0 : tag, length);

    private byte[] Header(int dataOffset)
    {
        using MemoryStream header = new();
        header.Write("CDF\u0001\0\0\0\0"u8);
        WriteListStart(header, ClassicHeaderReader.DimensionTag, _dimensions.Count);
        foreach ((string name, int length) in _dimensions)
        {
            WriteName(header, name);
            WriteIntegers(header, length);
        }

        Attributes.WriteTo(header);
        WriteListStart(header, ClassicHeaderReader.VariableTag, _variables.Count);
        foreach (PendingVariable variable in _variables)
        {
            int size = (int)ClassicHeaderReader.Padded(variable.Bytes.Length);
            WriteName(header, variable.Name);
            WriteIntegers(header, [variable.DimensionIds.Length, .. variable.DimensionIds]);
            variable.Attributes.WriteTo(header);
            WriteIntegers(header, (int)variable.Type, size, dataOffset);
            dataOffset += size;
        }

        return header.ToArray();
    }

    internal sealed class AttributeList
    {
        private readonly List<(string Name, NetCdfType Type, byte[] Bytes)> _items = [];

        public AttributeList Add(string name, string text)
        {
            _items.Add((name, NetCdfType.Char, Encoding.UTF8.GetBytes(text)));
            return this;
        }

        public AttributeList Add(string name, NetCdfType type, params double[] values)
        {
            _items.Add((name, type, Encode(type, values)));
            return this;
        }

        public void WriteTo(Stream header)
        {
            WriteListStart(header, ClassicHeaderReader.AttributeTag, _items.Count);
            foreach ((string name, NetCdfType type, byte[] bytes) in _items)
            {
                WriteName(header, name);
                WriteIntegers(header, (int)type, bytes.Length / type.SizeBytes());
                WritePadded(header, bytes);
            }
        }
    }

    private sealed record PendingVariable(string Name, NetCdfType Type, int[] DimensionIds, byte[] Bytes, AttributeList Attributes);
}
