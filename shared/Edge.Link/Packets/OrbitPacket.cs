using Edge.Link.Framing;
using Edge.Retrieval.Numerics;

namespace Edge.Link.Packets;

/// <summary>Both satellites at one moment, on the Earth-fixed axes of that moment. Velocities follow from positions.</summary>
internal sealed class OrbitPacket
{
    private const double TimeUnitS = 1e-6;

    public readonly Vector ReceiverM = new();

    /// <summary>Where it was when the signal left it.</summary>
    public readonly Vector TransmitterM = new();

    /// <summary>Of reception, from the start of the occultation.</summary>
    public double TimeS;

    public void Write(BitWriter body, int number)
    {
        body.Write(number, Units.NumberBits);
        body.WriteSigned(TimeS, TimeUnitS, 32);
        Write(body, ReceiverM);
        Write(body, TransmitterM);
    }

    /// <summary>Reads what follows the occultation's number.</summary>
    public bool Read(BitReader body)
    {
        TimeS = body.ReadSigned(32) * TimeUnitS;
        Read(body, ReceiverM);
        Read(body, TransmitterM);
        return !body.Overran;
    }

    private static void Write(BitWriter body, Vector positionM)
    {
        body.WriteWide(positionM.X, Units.LengthM);
        body.WriteWide(positionM.Y, Units.LengthM);
        body.WriteWide(positionM.Z, Units.LengthM);
    }

    private static void Read(BitReader body, Vector positionM) =>
        positionM.Set(body.ReadWide() * Units.LengthM, body.ReadWide() * Units.LengthM, body.ReadWide() * Units.LengthM);
}
