using Edge.Link.Framing;
using Edge.Retrieval;

namespace Edge.Link.Packets;

/// <summary>Opens an occultation. The receiver repeats it, so that losing one loses nothing.</summary>
internal static class StartPacket
{
    private const double IntervalUnitS = 1e-9;

    /// <param name="body">Where it goes.</param>
    /// <param name="header">The same in every repeat.</param>
    /// <param name="elapsedS">Whole seconds since the start. Zero says that this is no repeat from the middle.</param>
    public static void Write(BitWriter body, OccultationHeader header, int elapsedS)
    {
        WriteIdentity(body, header);
        body.WriteWide(header.StartGpsS, Units.EpochS);
        body.WriteUnsigned(header.SampleIntervalS, IntervalUnitS, 32);
        WriteFrequencies(body, header);
        body.Write((int)header.Phase, 8);
        body.Write((header.FirstHasBits ? 1 : 0) | (header.SecondHasBits ? 2 : 0) | (header.BroadcastOrbits ? 4 : 0), 8);
        body.WriteUnsigned(header.ReferenceFirstFrequencyHz, Units.FrequencyHz, 32);
        body.WriteUnsigned(header.ReferenceSecondFrequencyHz, Units.FrequencyHz, 32);
        body.Write(elapsedS, 16);
    }

    public static bool Read(BitReader body, OccultationHeader header, out int elapsedS)
    {
        ReadIdentity(body, header);
        header.StartGpsS = body.ReadWide() * Units.EpochS;
        header.SampleIntervalS = body.Read(32) * IntervalUnitS;
        ReadFrequencies(body, header);
        header.Phase = (PhaseKind)body.Read(8);
        int bits = body.Read(8);
        header.FirstHasBits = (bits & 1) != 0;
        header.SecondHasBits = (bits & 2) != 0;
        header.BroadcastOrbits = (bits & 4) != 0;
        header.ReceiverVelocitySigmaMPerS = 0;
        header.ReferenceClockShare = header.Phase == PhaseKind.RawWithReference ? 1 : 0;
        header.ReferenceFirstFrequencyHz = body.Read(32) * Units.FrequencyHz;
        header.ReferenceSecondFrequencyHz = body.Read(32) * Units.FrequencyHz;
        elapsedS = body.Read(16);
        return !body.Overran;
    }

    /// <summary>The fields with which a profile packet begins too.</summary>
    public static void WriteIdentity(BitWriter body, OccultationHeader header)
    {
        body.Write(header.Number, Units.NumberBits);
        body.Write(header.ReceiverId, 16);
        body.Write(header.TransmitterSystem, 8);
        body.Write(header.TransmitterNumber, 8);
        body.Write((int)header.Mode, 8);
    }

    public static void ReadIdentity(BitReader body, OccultationHeader header)
    {
        header.Number = body.Read(Units.NumberBits);
        header.ReceiverId = body.Read(16);
        header.TransmitterSystem = body.Read(8);
        header.TransmitterNumber = body.Read(8);
        header.Mode = (RetrievalMode)body.Read(8);
    }

    public static void WriteFrequencies(BitWriter body, OccultationHeader header)
    {
        body.WriteUnsigned(header.FirstFrequencyHz, Units.FrequencyHz, 32);
        body.WriteUnsigned(header.SecondFrequencyHz, Units.FrequencyHz, 32);
    }

    public static void ReadFrequencies(BitReader body, OccultationHeader header)
    {
        header.FirstFrequencyHz = body.Read(32) * Units.FrequencyHz;
        header.SecondFrequencyHz = body.Read(32) * Units.FrequencyHz;
    }
}
