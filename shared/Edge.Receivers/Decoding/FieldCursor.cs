using Edge.Numerics;

namespace Edge.Receivers.Decoding;

/// <summary>Reads a message's fields in the order of the maker's table. The caller has checked that they are all there.</summary>
internal sealed class FieldCursor
{
    private byte[] _bytes = new byte[1];
    private int _at;

    public void Reset(byte[] bytes, int at)
    {
        _bytes = bytes;
        _at = at;
    }

    public void Skip(int bytes) => _at += bytes;

    public int NextByte() => _bytes[Take(1)];

    public int NextWord() => ByteFields.Word(_bytes, Take(2));

    public int NextInteger() => ByteFields.Integer(_bytes, Take(4));

    public double NextBinary32() => ByteFields.Binary32(_bytes, Take(4));

    public double NextBinary64() => ByteFields.Binary64(_bytes, Take(8));

    public double NextSemicircles32Rad() => Angle.Pi * NextBinary32();

    public double NextSemicircles64Rad() => Angle.Pi * NextBinary64();

    private int Take(int bytes)
    {
        _at += bytes;
        return _at - bytes;
    }
}
