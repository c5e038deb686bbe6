using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Receivers.Decoding;
using static Edge.Receivers.Broadcast.BroadcastFields;

namespace Edge.Receivers.Broadcast;

/// <summary>
/// Subframes 1 to 3 of GPS's LNAV message, without their parity bits (IS-GPS-200, figure 20-1 and tables 20-I and 20-III).
/// </summary>
internal static class GpsLNav
{
    public const int Count = 3;
    public const int BytesEach = 30;
    public const int Preamble = 0x8B;

    /// <returns>False unless they are the right three, of one issue.</returns>
    public static bool Deliver(byte[] bytes, int at, int number, int receiverWeek, DriverOutput output)
    {
        int first = 8 * at, second = first + 8 * BytesEach, third = second + 8 * BytesEach;
        int issue = Read(bytes, second + 48, 8);
        if (Read(bytes, first + 43, 3) != 1 || Read(bytes, second + 43, 3) != 2 || Read(bytes, third + 43, 3) != 3
            || Read(bytes, first + 168, 8) != issue || Read(bytes, third + 216, 8) != issue)
        {
            return false;
        }

        Ephemeris set = output.Ephemeris;
        set.Issue = issue;
        set.Healthy = Read(bytes, first + 64, 6) == 0;
        set.ClockTimeS = 16 * Read(bytes, first + 176, 16);
        set[Element.ClockDriftPerS] = Signed(bytes, first + 192, 8, -55);
        set[Element.ClockDrift] = Signed(bytes, first + 200, 16, -43);
        set[Element.ClockBiasS] = Signed(bytes, first + 216, 22, -31);

        set[Element.RadiusSineM] = Signed(bytes, second + 56, 16, -5);
        set[Element.MeanMotionChangeRadPerS] = SemicirclesRad(bytes, second + 72, 16, -43);
        set[Element.MeanAnomalyRad] = SemicirclesRad(bytes, second + 88, 32, -31);
        set[Element.LatitudeCosineRad] = Signed(bytes, second + 120, 16, -29);
        set[Element.Eccentricity] = Unsigned32(bytes, second + 136, -33);
        set[Element.LatitudeSineRad] = Signed(bytes, second + 168, 16, -29);
        set[Element.RootOfAxis] = Unsigned32(bytes, second + 184, -19);
        set.OrbitTimeS = 16 * Read(bytes, second + 216, 16);

        set[Element.InclinationCosineRad] = Signed(bytes, third + 48, 16, -29);
        set[Element.NodeRad] = SemicirclesRad(bytes, third + 64, 32, -31);
        set[Element.InclinationSineRad] = Signed(bytes, third + 96, 16, -29);
        set[Element.InclinationRad] = SemicirclesRad(bytes, third + 112, 32, -31);
        set[Element.RadiusCosineM] = Signed(bytes, third + 144, 16, -5);
        set[Element.PerigeeRad] = SemicirclesRad(bytes, third + 160, 32, -31);
        set[Element.NodeRateRadPerS] = SemicirclesRad(bytes, third + 192, 24, -43);
        set[Element.InclinationRateRadPerS] = SemicirclesRad(bytes, third + 224, 14, -43);

        // The broadcast week is that of transmission, and the reference time may lie in the next or the last.
        int sentWeek = FullWeek.Of(Read(bytes, first + 48, 10), FullWeek.GpsEra, receiverWeek);
        double sentS = 6 * Read(bytes, first + 24, 17);
        return output.DeliverEphemeris(Gnss.Gps, number, FullWeek.Nearest(set.OrbitTimeS, sentWeek, sentS));
    }

    /// <summary>The six parity bits of a word's 24 data bits, given those of the word before (IS-GPS-200, table 20-XIV).</summary>
    public static int ParityOf(int data, int parityBefore)
    {
        int bits = ((parityBefore & 3) << 24) | data;
        return (Odd(bits & 0x2EC7CD2) << 5) | (Odd(bits & 0x1763E69) << 4) | (Odd(bits & 0x2BB1F34) << 3)
            | (Odd(bits & 0x15D8F9A) << 2) | (Odd(bits & 0x1AEC7CD) << 1) | Odd(bits & 0x22DEA27);
    }

    private static int Odd(int bits)
    {
        for (int shift = 16; shift > 0; shift >>= 1)
        {
            bits ^= bits >> shift;
        }

        return bits & 1;
    }
}
