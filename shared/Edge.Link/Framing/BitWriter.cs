using Edge.Numerics;

namespace Edge.Link.Framing;

/// <summary>Packs fields into bytes, most significant bit first. What does not fit is dropped, and noted.</summary>
internal sealed class BitWriter(byte[] bytes)
{
    public const double TwoTo24 = 16777216;

    private int _bit;
    private int _endBit;

    public bool Overflowed { get; private set; }

    /// <summary>One past the last byte that holds any bit written.</summary>
    public int EndByte => (_bit + 7) >> 3;

    public void Reset(int startByte, int endByte)
    {
        _bit = 8 * startByte;
        _endBit = 8 * endByte;
        Overflowed = false;
    }

    /// <summary>The low bits of a value, 32 at most.</summary>
    public void Write(int value, int bits)
    {
        if (_bit + bits > _endBit)
        {
            Overflowed = true;
            return;
        }

        while (bits > 0)
        {
            int free = 8 - (_bit & 7);
            int taken = bits < free ? bits : free;
            bits -= taken;
            int piece = ((value >> bits) & ((1 << taken) - 1)) << (free - taken);
            bytes[_bit >> 3] = (byte)(free == 8 ? piece : bytes[_bit >> 3] | piece);
            _bit += taken;
        }
    }

    /// <summary>Leaves the rest of a byte that is begun as zeros.</summary>
    public void FinishByte() => _bit = EndByte << 3;

    /// <summary>A count of units, rounded, and held to what the bits can say.</summary>
    public void WriteUnsigned(double value, double unit, int bits) =>
        Write(Scalar.Clamp(Scalar.Round(value / unit), 0, bits > 30 ? 1 << 30 : (1 << bits) - 1), bits);

    /// <inheritdoc cref="WriteUnsigned"/>
    public void WriteSigned(double value, double unit, int bits)
    {
        int largest = bits > 30 ? 1 << 30 : (1 << (bits - 1)) - 1;
        Write(Scalar.Clamp(Scalar.Round(value / unit), -largest, largest), bits);
    }

    public void WriteVector(Vector vector, double unit, int bits)
    {
        WriteSigned(vector.X, unit, bits);
        WriteSigned(vector.Y, unit, bits);
        WriteSigned(vector.Z, unit, bits);
    }

    /// <summary>A signed count of units in 48 bits. Bare metal has little help for <c>long</c>, so it goes in halves.</summary>
    public void WriteWide(double value, double unit)
    {
        double units = Scalar.Clamp(value / unit, -1.4e14, 1.4e14) + 0.5;
        int high = Scalar.Floor(units / TwoTo24);
        Write(high, 24);
        Write(Scalar.Min(Scalar.Floor(units - high * TwoTo24), 0xFFFFFF), 24);
    }
}
