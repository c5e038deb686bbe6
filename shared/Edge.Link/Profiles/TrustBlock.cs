using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>What follows a profile's series: scintillation, the duct, and how good the orbits and clocks were.</summary>
internal static class TrustBlock
{
    public const int Bytes = 11;

    private const double S4Unit = 1e-3;
    private const double ScatterUnitM = 1e-5;
    private const double HeightUnitM = 1;
    private const double SpeedUnitMPerS = 1e-5;
    private const double ClockShareUnit = 0.005;

    /// <summary>Fills up the series' last byte first.</summary>
    public static void Write(BitWriter body, Profile profile)
    {
        Diagnostics found = profile.Diagnostics;
        body.FinishByte();
        body.WriteUnsigned(found.S4, S4Unit, 16);
        body.WriteUnsigned(found.PhaseScatterM, ScatterUnitM, 16);
        body.WriteUnsigned(found.DuctHeightM, HeightUnitM, 16);
        body.WriteUnsigned(profile.Header.ReceiverVelocitySigmaMPerS, SpeedUnitMPerS, 16);
        body.WriteUnsigned(profile.Header.ReferenceClockShare, ClockShareUnit, 8);
        body.WriteUnsigned(found.DriftSigmaMPerS, SpeedUnitMPerS, 16);
    }

    /// <returns>
    /// False for a packet that ends with its series. Its fields are then those of precise orbits and a calm signal.
    /// </returns>
    public static bool Read(BitReader body, Profile profile)
    {
        Diagnostics found = profile.Diagnostics;
        body.FinishByte();
        bool present = body.BytesLeft > 0;
        profile.Header.BroadcastOrbits = (profile.Flags & ProfileFlags.BroadcastOrbits) != 0;
        found.S4 = present ? body.Read(16) * S4Unit : 0;
        found.PhaseScatterM = present ? body.Read(16) * ScatterUnitM : 0;
        found.DuctHeightM = present ? body.Read(16) * HeightUnitM : 0;
        profile.Header.ReceiverVelocitySigmaMPerS = present ? body.Read(16) * SpeedUnitMPerS : 0;
        profile.Header.ReferenceClockShare = present ? body.Read(8) * ClockShareUnit : 0;
        found.DriftSigmaMPerS = present ? body.Read(16) * SpeedUnitMPerS : 0;
        return present;
    }
}
