using Edge.Link.Framing;
using Edge.Retrieval.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Link.Packets;

/// <summary>A block of excess phase and signal strength. It needs no other block, so a lost one is only a gap.</summary>
internal static class SamplesPacket
{
    /// <summary>How far a phase may be from the first of its carrier in the block.</summary>
    public const double ReachM = 160;

    private const int MissingOffset = -0x800000;
    private const int SampleBytes = 5;

    public static void Write(BitWriter body, int number, SampleBlock block)
    {
        body.Write(number, Units.NumberBits);
        body.Write(block.FirstIndex, 24);
        body.Write(block.Count, 8);
        Write(body, block.First, block.Count);
        Write(body, block.Second, block.Count);
    }

    /// <summary>Reads what follows the occultation's number.</summary>
    public static bool Read(BitReader body, SampleBlock block)
    {
        block.FirstIndex = body.Read(24);
        block.Count = body.Read(8);
        return block.Count <= SampleBlock.Capacity && Read(body, block.First, block.Count) && Read(body, block.Second, block.Count);
    }

    private static void Write(BitWriter body, CarrierSamples samples, int count)
    {
        double baseM = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            baseM = samples.PhaseM[i] == Scalar.Missing ? baseM : samples.PhaseM[i];
        }

        // A whole number of metres, so that rounding the base adds no step between blocks.
        baseM = Scalar.Round(baseM);
        body.WriteWide(baseM, Units.LengthM);
        for (int i = 0; i < count; i++)
        {
            if (samples.PhaseM[i] == Scalar.Missing)
            {
                body.Write(MissingOffset, 24);
            }
            else
            {
                body.WriteSigned(samples.PhaseM[i] - baseM, Units.LengthM, 24);
            }

            body.WriteUnsigned(samples.SnrTenths[i], 1, 16);
        }
    }

    private static bool Read(BitReader body, CarrierSamples samples, int count)
    {
        double baseM = body.ReadWide() * Units.LengthM;
        if (body.Overran || body.BytesLeft < count * SampleBytes)
        {
            return false;
        }

        byte[] bytes = body.Bytes;
        double[] phasesM = samples.PhaseM;
        int[] snr = samples.SnrTenths;
        int at = body.NextByte;
        for (int i = 0; i < count; i++, at += SampleBytes)
        {
            int offset = ((bytes[at] << 24) >> 8) | (bytes[at + 1] << 8) | bytes[at + 2];
            phasesM[i] = offset == MissingOffset ? Scalar.Missing : baseM + offset * Units.LengthM;
            snr[i] = (bytes[at + 3] << 8) | bytes[at + 4];
        }

        body.Reset(at, body.NextByte + body.BytesLeft);
        return true;
    }
}
