using System.Buffers;
using System.Buffers.Binary;

namespace Edge.Simulation.Passes.Logs;

/// <summary>The fields of a binary message, least significant byte and bit first.</summary>
internal sealed class MessageFields
{
    private readonly ArrayBufferWriter<byte> bytes = new();
    private UInt128 pending;
    private int pendingBits;

    public ReadOnlySpan<byte> Written => bytes.WrittenSpan;

    /// <summary>The low bits of the value, so a negative one is in two's complement. A message's fields fill whole bytes.</summary>
    public MessageFields Bits(long value, int width)
    {
        pending |= (UInt128)(unchecked((ulong)value) & ulong.MaxValue >> 64 - width) << pendingBits;
        pendingBits += width;
        BinaryPrimitives.WriteUInt128LittleEndian(bytes.GetSpan(16), pending);
        bytes.Advance(pendingBits / 8);
        pending >>= pendingBits / 8 * 8;
        pendingBits %= 8;
        return this;
    }

    public MessageFields Flag(bool set) => Bits(set ? 1 : 0, 1);

    public MessageFields U1(params ReadOnlySpan<long> values) => Each(values, 8);

    public MessageFields U2(params ReadOnlySpan<long> values) => Each(values, 16);

    public MessageFields U4(params ReadOnlySpan<long> values) => Each(values, 32);

    public MessageFields F4(params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            Bits(BitConverter.SingleToInt32Bits((float)value), 32);
        }

        return this;
    }

    public MessageFields F8(params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            Bits(BitConverter.DoubleToInt64Bits(value), 64);
        }

        return this;
    }

    public MessageFields Append(ReadOnlySpan<byte> more)
    {
        bytes.Write(more);
        return this;
    }

    public static long Nearest(double value) => (long)Math.Round(value);

    private MessageFields Each(ReadOnlySpan<long> values, int width)
    {
        foreach (long value in values)
        {
            Bits(value, width);
        }

        return this;
    }
}
