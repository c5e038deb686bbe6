using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Receivers.Decoding;
using static Edge.Receivers.Broadcast.BroadcastFields;

namespace Edge.Receivers.Broadcast;

/// <summary>Words 1 to 5 of Galileo's I/NAV message, of 128 bits each (Galileo OS SIS ICD, 4.3.5 and 5.1).</summary>
internal static class GalileoINav
{
    public const int Count = 5;
    public const int BytesEach = 16;

    /// <summary>The accuracy index that says "no accuracy prediction available". Such a satellite is not to be relied on.</summary>
    public const int NoAccuracy = 255;

    /// <summary>The GPS week in which Galileo's began.</summary>
    private const int FirstWeek = 1024;

    /// <returns>False unless they are of one issue, and of this satellite.</returns>
    public static bool Deliver(byte[] bytes, int at, int number, int receiverWeek, DriverOutput output)
    {
        int first = 8 * at, second = first + 128, third = second + 128, fourth = third + 128, fifth = fourth + 128;
        int issue = Read(bytes, first + 6, 10);
        if (Read(bytes, second + 6, 10) != issue || Read(bytes, third + 6, 10) != issue || Read(bytes, fourth + 6, 10) != issue
            || Read(bytes, fourth + 16, 6) != number)
        {
            return false;
        }

        Ephemeris set = output.Ephemeris;
        set.Issue = issue;
        set.OrbitTimeS = 60 * Read(bytes, first + 16, 14);
        set[Element.MeanAnomalyRad] = SemicirclesRad(bytes, first + 30, 32, -31);
        set[Element.Eccentricity] = Unsigned32(bytes, first + 62, -33);
        set[Element.RootOfAxis] = Unsigned32(bytes, first + 94, -19);

        set[Element.NodeRad] = SemicirclesRad(bytes, second + 16, 32, -31);
        set[Element.InclinationRad] = SemicirclesRad(bytes, second + 48, 32, -31);
        set[Element.PerigeeRad] = SemicirclesRad(bytes, second + 80, 32, -31);
        set[Element.InclinationRateRadPerS] = SemicirclesRad(bytes, second + 112, 14, -43);

        set[Element.NodeRateRadPerS] = SemicirclesRad(bytes, third + 16, 24, -43);
        set[Element.MeanMotionChangeRadPerS] = SemicirclesRad(bytes, third + 40, 16, -43);
        set[Element.LatitudeCosineRad] = Signed(bytes, third + 56, 16, -29);
        set[Element.LatitudeSineRad] = Signed(bytes, third + 72, 16, -29);
        set[Element.RadiusCosineM] = Signed(bytes, third + 88, 16, -5);
        set[Element.RadiusSineM] = Signed(bytes, third + 104, 16, -5);

        set[Element.InclinationCosineRad] = Signed(bytes, fourth + 22, 16, -29);
        set[Element.InclinationSineRad] = Signed(bytes, fourth + 38, 16, -29);
        set.ClockTimeS = 60 * Read(bytes, fourth + 54, 14);
        set[Element.ClockBiasS] = Signed(bytes, fourth + 68, 31, -34);
        set[Element.ClockDrift] = Signed(bytes, fourth + 99, 21, -46);
        set[Element.ClockDriftPerS] = Signed(bytes, fourth + 120, 6, -59);

        // The health and the data validity of E5b and E1.
        set.Healthy = Read(bytes, fifth + 67, 6) == 0 && Read(bytes, third + 120, 8) != NoAccuracy;
        int sentWeek = FullWeek.Of(FirstWeek + Read(bytes, fifth + 73, 12), FullWeek.GalileoEra, receiverWeek);
        double sentS = Read(bytes, fifth + 85, 20);
        return output.DeliverEphemeris(Gnss.Galileo, number, FullWeek.Nearest(set.OrbitTimeS, sentWeek, sentS));
    }
}
