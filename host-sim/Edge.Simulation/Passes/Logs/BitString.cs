namespace Edge.Simulation.Passes.Logs;

/// <summary>Bits of a navigation message, most significant first.</summary>
internal sealed class BitString
{
    private readonly List<bool> bits = [];

    public int Length => bits.Count;

    /// <summary>The low bits of the value, so a negative one is in two's complement.</summary>
    public BitString Add(long value, int width)
    {
        for (int bit = width - 1; bit >= 0; bit--)
        {
            bits.Add(bit < 64 && (value >> bit & 1) != 0);
        }

        return this;
    }

    /// <summary>In units of two to a power.</summary>
    public BitString Add(double value, int width, int power) => Add((long)Math.Round(Math.ScaleB(value, -power)), width);

    public BitString AddSemicircles(double rad, int width, int power) => Add(rad / Math.PI, width, power);

    public BitString Add(BitString other, int start, int width)
    {
        bits.AddRange(other.bits.GetRange(start, width));
        return this;
    }

    /// <summary>Up to 32 bits.</summary>
    public uint Read(int start, int width) =>
        Enumerable.Range(start, width).Aggregate(0u, (value, i) => value << 1 | (bits[i] ? 1u : 0));

    public byte[] ToBytes() => [.. Enumerable.Range(0, Length / 8).Select(i => (byte)Read(8 * i, 8))];
}
