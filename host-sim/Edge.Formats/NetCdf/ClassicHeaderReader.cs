using System.Buffers.Binary;
using System.Text;
using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>Steps through the header of a classic file. No count is believed unless the file is long enough for it.</summary>
internal sealed class ClassicHeaderReader(ReadOnlyMemory<byte> content)
{
    public const int MaxHeaderBytes = 4 << 20;
    public const int DimensionTag = 10;
    public const int VariableTag = 11;
    public const int AttributeTag = 12;

    /// <summary>The count of records in a file whose writer could not go back to fill it in.</summary>
    public const long Streaming = -1;

    private const int MaxListLength = 8192;

    private readonly int _version = content.Span[3];
    private int _position = 4;

    public static InputException Damaged(string detail) => new($"the netCDF header is damaged: {detail}");

    public static long Padded(long bytes) => (bytes + 3) & ~3L;

    public long RecordCount() =>
        Integer(wide: _version == 5) is var count and >= Streaming ? count : throw Damaged("a negative count");

    public long Count() => NotNegative(Integer(wide: _version == 5));

    public long Offset() => NotNegative(Integer(wide: _version != 1));

    public void SkipCount() => Integer(wide: _version == 5);

    public string Name() => Encoding.UTF8.GetString(TakePadded(Count(), 1));

    public NetCdfType Type()
    {
        NetCdfType type = (NetCdfType)Integer(wide: false);
        return Enum.IsDefined(type) ? type : throw Damaged($"unknown type {(int)type}");
    }

    /// <summary>The length of the list that follows.</summary>
    public int List(int expectedTag)
    {
        long tag = Integer(wide: false);
        int length = ListLength();
        return tag == expectedTag || (tag == 0 && length == 0) ? length : throw Damaged($"unexpected tag at byte {_position}");
    }

    public int ListLength() => Count() is var length and <= MaxListLength ? (int)length : throw Damaged("a list is far too long");

    public Dictionary<string, NetCdfValue> Attributes()
    {
        Dictionary<string, NetCdfValue> attributes = [];
        for (int left = List(AttributeTag); left > 0; left--)
        {
            string name = Name();
            NetCdfType type = Type();
            ReadOnlySpan<byte> bytes = TakePadded(Count(), type.SizeBytes());
            if (type == NetCdfType.Char)
            {
                attributes[name] = new NetCdfValue(bytes);
            }
            else
            {
                double[] numbers = new double[bytes.Length / type.SizeBytes()];
                type.DecodeBigEndian(bytes, numbers);
                attributes[name] = new NetCdfValue(type, numbers);
            }
        }

        return attributes;
    }

    private static long NotNegative(long value) => value >= 0 ? value : throw Damaged("a negative count or offset");

    private long Integer(bool wide) =>
        wide ? BinaryPrimitives.ReadInt64BigEndian(TakePadded(1, 8)) : BinaryPrimitives.ReadInt32BigEndian(TakePadded(1, 4));

    private ReadOnlySpan<byte> TakePadded(long count, int size)
    {
        if (count > content.Length || _position + Padded(count * size) > content.Length)
        {
            throw new InputException("the netCDF file is cut short or damaged: its header runs past its end");
        }

        ReadOnlySpan<byte> bytes = content.Span.Slice(_position, (int)count * size);
        _position += (int)Padded(bytes.Length);
        return _position <= MaxHeaderBytes ? bytes : throw Damaged($"it is longer than {MaxHeaderBytes >> 20} MiB");
    }
}
