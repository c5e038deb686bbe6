using Edge.Link.Framing;
using Edge.Numerics;

namespace Edge.Link.Packets;

/// <summary>Both satellites at one moment, on the Earth-fixed axes of that moment. Velocities follow from positions.</summary>
internal sealed class OrbitPacket
{
    public readonly Vector ReceiverM = new();

    /// <summary>Where it was when the signal left it.</summary>
    public readonly Vector TransmitterM = new();

    /// <summary>Of reception, from the start of the occultation.</summary>
    public double TimeS;

    public void Write(BitWriter body, int number)
    {
        body.Write(number, Units.NumberBits);
        body.WriteSigned(TimeS, Units.StateTimeS, 32);
        Units.WritePosition(body, ReceiverM);
        Units.WritePosition(body, TransmitterM);
    }

    /// <summary>Reads what follows the occultation's number.</summary>
    public bool Read(BitReader body)
    {
        TimeS = body.ReadSigned(32) * Units.StateTimeS;
        Units.ReadPosition(body, ReceiverM);
        Units.ReadPosition(body, TransmitterM);
        return !body.Overran;
    }
}
