using Edge.Link.Framing;
using Edge.Numerics;

namespace Edge.Link.Packets;

/// <summary>The units and fields that more than one packet has.</summary>
internal static class Units
{
    /// <summary>Of phase and position: well under the noise of the best receiver.</summary>
    public const double LengthM = 2e-5;

    public const double EpochS = 1e-3;
    public const double StateTimeS = 1e-6;
    public const double FrequencyHz = 10;

    /// <summary>Every packet from the receiver begins with the occultation's number.</summary>
    public const int NumberBits = 16;

    public static void WritePosition(BitWriter body, Vector positionM)
    {
        body.WriteWide(positionM.X, LengthM);
        body.WriteWide(positionM.Y, LengthM);
        body.WriteWide(positionM.Z, LengthM);
    }

    public static void ReadPosition(BitReader body, Vector positionM) =>
        positionM.Set(body.ReadWide() * LengthM, body.ReadWide() * LengthM, body.ReadWide() * LengthM);
}
