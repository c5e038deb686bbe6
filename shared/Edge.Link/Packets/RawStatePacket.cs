using Edge.Link.Framing;
using Edge.Retrieval.Calibration;

namespace Edge.Link.Packets;

/// <summary>The orbits and clocks that go with raw phase.</summary>
internal static class RawStatePacket
{
    private const double VelocityUnitMPerS = 1e-5;

    public static void Write(BitWriter body, int number, RawState state)
    {
        body.Write(number, Units.NumberBits);
        body.WriteSigned(state.TimeS, Units.StateTimeS, 32);
        Units.WritePosition(body, state.ReceiverM);
        body.WriteWide(state.ReceiverClockM, Units.LengthM);
        Write(body, state.Occulted);
        Write(body, state.Reference);
    }

    /// <summary>Reads what follows the occultation's number.</summary>
    public static bool Read(BitReader body, RawState state)
    {
        state.TimeS = body.ReadSigned(32) * Units.StateTimeS;
        Units.ReadPosition(body, state.ReceiverM);
        state.ReceiverClockM = body.ReadWide() * Units.LengthM;
        Read(body, state.Occulted);
        Read(body, state.Reference);
        return !body.Overran;
    }

    private static void Write(BitWriter body, TransmitterState transmitter)
    {
        Units.WritePosition(body, transmitter.PositionM);
        body.WriteVector(transmitter.VelocityMPerS, VelocityUnitMPerS, 32);
        body.WriteWide(transmitter.ClockM, Units.LengthM);
    }

    private static void Read(BitReader body, TransmitterState transmitter)
    {
        Units.ReadPosition(body, transmitter.PositionM);
        body.ReadVector(transmitter.VelocityMPerS, VelocityUnitMPerS, 32);
        transmitter.ClockM = body.ReadWide() * Units.LengthM;
    }
}
