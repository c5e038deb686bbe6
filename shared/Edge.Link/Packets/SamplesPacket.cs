using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Link.Packets;

/// <summary>A block of phase and signal strength. It needs no other block, so a lost one is only a gap.</summary>
internal static class SamplesPacket
{
    /// <summary>How far a phase may be from the line that its track's first phase and trend draw.</summary>
    public const double ReachM = 160;

    /// <summary>Well within what a base can hold. A larger phase is a fill value.</summary>
    public const double LargestPhaseM = 1e9;

    private const int MissingOffset = -0x800000;
    private const int SampleBytes = 5;
    private const int BothCarriers = 3;

    public static void Write(BitWriter body, int number, SampleBlock block)
    {
        body.Write(number, Units.NumberBits);
        body.Write(block.FirstIndex, 24);
        body.Write(block.Count, 8);
        int present = 0;
        for (int track = 0; track < block.Tracks.Length; track++)
        {
            present |= block.Tracks[track].Present ? 1 << track : 0;
        }

        body.Write(present, 8);
        foreach (CarrierSamples samples in block.Tracks)
        {
            if (samples.Present)
            {
                Write(body, samples, block.Count);
            }
        }
    }

    /// <summary>Reads what follows the occultation's number.</summary>
    public static bool Read(BitReader body, SampleBlock block)
    {
        block.FirstIndex = body.Read(24);
        block.Count = body.Read(8);
        int present = body.Read(8);
        bool sound = block.Count <= SampleBlock.Capacity && (present & BothCarriers) == BothCarriers;
        for (int track = 0; sound && track < block.Tracks.Length; track++)
        {
            block.Tracks[track].Present = ((present >> track) & 1) != 0;
            sound = !block.Tracks[track].Present || Read(body, block.Tracks[track], block.Count);
        }

        return sound;
    }

    private static void Write(BitWriter body, CarrierSamples samples, int count)
    {
        double trendM = Scalar.Round(samples.TrendM / Units.LengthM) * Units.LengthM;
        double baseM = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            baseM = samples.PhaseM[i] == Scalar.Missing ? baseM : samples.PhaseM[i] - i * trendM;
        }

        // A whole number of metres, so that rounding the base adds no step between blocks.
        baseM = Scalar.Round(baseM);
        body.WriteWide(baseM, Units.LengthM);
        body.WriteSigned(trendM, Units.LengthM, 32);
        for (int i = 0; i < count; i++)
        {
            if (samples.PhaseM[i] == Scalar.Missing)
            {
                body.Write(MissingOffset, 24);
            }
            else
            {
                body.WriteSigned(samples.PhaseM[i] - baseM - i * trendM, Units.LengthM, 24);
            }

            body.WriteUnsigned(samples.SnrTenths[i], 1, 16);
        }
    }

    private static bool Read(BitReader body, CarrierSamples samples, int count)
    {
        double baseM = body.ReadWide() * Units.LengthM;
        double trendM = body.ReadSigned(32) * Units.LengthM;
        if (body.Overran || body.BytesLeft < count * SampleBytes)
        {
            return false;
        }

        samples.TrendM = trendM;
        byte[] bytes = body.Bytes;
        double[] phasesM = samples.PhaseM;
        int[] snr = samples.SnrTenths;
        int at = body.NextByte;
        for (int i = 0; i < count; i++, at += SampleBytes, baseM += trendM)
        {
            int offset = ((bytes[at] << 24) >> 8) | (bytes[at + 1] << 8) | bytes[at + 2];
            phasesM[i] = offset == MissingOffset ? Scalar.Missing : baseM + offset * Units.LengthM;
            snr[i] = (bytes[at + 3] << 8) | bytes[at + 4];
        }

        body.Reset(at, body.NextByte + body.BytesLeft);
        return true;
    }
}
