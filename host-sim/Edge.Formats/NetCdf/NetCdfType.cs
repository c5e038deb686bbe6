using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Edge.Formats.NetCdf;

/// <summary>Numbered as in the netCDF classic format specification; those after <see cref="Double"/> came with CDF-5.</summary>
internal enum NetCdfType
{
    Byte = 1,
    Char,
    Short,
    Int,
    Float,
    Double,
    UByte,
    UShort,
    UInt,
    Int64,
    UInt64,
}

internal static class NetCdfTypes
{
    public static int SizeBytes(this NetCdfType type) => type switch
    {
        NetCdfType.Byte or NetCdfType.Char or NetCdfType.UByte => 1,
        NetCdfType.Short or NetCdfType.UShort => 2,
        NetCdfType.Int or NetCdfType.UInt or NetCdfType.Float => 4,
        _ => 8,
    };

    /// <summary>What the netCDF library leaves where nothing was written. By convention, bytes have no such value.</summary>
    public static double DefaultFill(this NetCdfType type) => type switch
    {
        NetCdfType.Short => -32767,
        NetCdfType.UShort => ushort.MaxValue,
        NetCdfType.Int => -2147483647,
        NetCdfType.UInt => uint.MaxValue,
        NetCdfType.Int64 => -9223372036854775806,
        NetCdfType.UInt64 => 18446744073709551614,
        NetCdfType.Float or NetCdfType.Double => 9.9692099683868690e+36,
        _ => double.NaN,
    };

    public static void DecodeBigEndian(this NetCdfType type, ReadOnlySpan<byte> bytes, Span<double> values)
    {
        if (type == NetCdfType.Double && BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(bytes), MemoryMarshal.Cast<double, long>(values));
            return;
        }

        int size = type.SizeBytes();
        for (int i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<byte> next = bytes[(i * size)..];
            values[i] = type switch
            {
                NetCdfType.Double => BinaryPrimitives.ReadDoubleBigEndian(next),
                NetCdfType.Float => BinaryPrimitives.ReadSingleBigEndian(next),
                NetCdfType.Byte => (double)(sbyte)next[0],
                NetCdfType.Short => BinaryPrimitives.ReadInt16BigEndian(next),
                NetCdfType.UShort => BinaryPrimitives.ReadUInt16BigEndian(next),
                NetCdfType.Int => BinaryPrimitives.ReadInt32BigEndian(next),
                NetCdfType.UInt => BinaryPrimitives.ReadUInt32BigEndian(next),
                NetCdfType.Int64 => BinaryPrimitives.ReadInt64BigEndian(next),
                NetCdfType.UInt64 => BinaryPrimitives.ReadUInt64BigEndian(next),
                _ => next[0],
            };
        }
    }
}
