using Edge.Numerics;

namespace Edge.Link.Framing;

/// <summary>Unpacks what a <see cref="BitWriter"/> packed. Reading past the end gives zeros, and is noted.</summary>
internal sealed class BitReader(byte[] bytes)
{
    private int _bit;
    private int _endBit;

    public bool Overran { get; private set; }

    /// <summary>The bytes themselves, for the one loop that cannot afford a call for each field.</summary>
    public byte[] Bytes => bytes;

    public int NextByte => (_bit + 7) >> 3;

    public int BytesLeft => (_endBit - _bit) >> 3;

    public void Reset(int startByte, int endByte)
    {
        _bit = 8 * startByte;
        _endBit = 8 * endByte;
        Overran = false;
    }

    /// <summary>Up to 32 bits.</summary>
    public int Read(int bits)
    {
        int bit = _bit;
        if (bit + bits > _endBit)
        {
            Overran = true;
            return 0;
        }

        _bit = bit + bits;
        int value = 0;
        while (bits > 0)
        {
            int left = 8 - (bit & 7);
            int taken = bits < left ? bits : left;
            value = (value << taken) | ((bytes[bit >> 3] >> (left - taken)) & ((1 << taken) - 1));
            bits -= taken;
            bit += taken;
        }

        return value;
    }

    /// <summary>Passes over the rest of a byte that is begun.</summary>
    public void FinishByte() => _bit = NextByte << 3;

    public int ReadSigned(int bits) => (Read(bits) << (32 - bits)) >> (32 - bits);

    public void ReadVector(Vector vector, double unit, int bits) =>
        vector.Set(ReadSigned(bits) * unit, ReadSigned(bits) * unit, ReadSigned(bits) * unit);

    /// <summary>Signed, 48 bits.</summary>
    public double ReadWide() => ReadSigned(24) * BitWriter.TwoTo24 + Read(24);
}
