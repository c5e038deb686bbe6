using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Logs;

/// <summary>Words 1 to 6 of I/NAV on E1-B, each in its even and odd page (Galileo OS SIS ICD, 4.3.2 and 4.3.5).</summary>
internal static class GalileoPages
{
    public const int OutOfService = 1;

    /// <summary>The index of SISA for 3.12 m.</summary>
    public const int Accuracy = 107;

    /// <summary>The GPS week in which Galileo's weeks begin.</summary>
    public const int FirstWeek = 1024;

    private const uint CrcPolynomial = 0x1864CFB;

    private static readonly int[] OrderOnTheAir = [2, 4, 6, 1, 3, 5];

    /// <summary>Each page has 120 bits.</summary>
    public static IEnumerable<(BitString Even, BitString Odd)> Of(BroadcastSet set, PassEpoch epoch)
    {
        BitString[] words = Words(set, epoch);
        return OrderOnTheAir.Select(type => Pages(words[type - 1]));
    }

    private static (BitString Even, BitString Odd) Pages(BitString word)
    {
        BitString even = new BitString().Add(0, 2).Add(word, 0, 112), odd = new BitString().Add(2, 2).Add(word, 112, 16).Add(0, 64);
        uint crc = Crc(odd, Crc(even, 0));
        return (even.Add(0, 6), odd.Add(crc, 24).Add(0, 14));
    }

    private static BitString[] Words(BroadcastSet set, PassEpoch epoch)
    {
        KeplerElements k = set.Elements;
        int health = set.Healthy ? 0 : OutOfService;
        BitString Begin(int type) => new BitString().Add(type, 6).Add(set.Issue, 10);
        return
        [
            Begin(1).Add(set.ToeS / 60, 14).AddSemicircles(k.M0, 32, -31).Add(k.E, 32, -33).Add(k.RootA, 32, -19).Add(0, 2),
            Begin(2).AddSemicircles(k.Omega0, 32, -31).AddSemicircles(k.I0, 32, -31).AddSemicircles(k.Omega, 32, -31)
                .AddSemicircles(k.IDot, 14, -43).Add(0, 2),
            Begin(3).AddSemicircles(k.OmegaDot, 24, -43).AddSemicircles(k.DeltaN, 16, -43).Add(k.Cuc, 16, -29).Add(k.Cus, 16, -29)
                .Add(k.Crc, 16, -5).Add(k.Crs, 16, -5).Add(Accuracy, 8),
            Begin(4).Add(set.Satellite.Number, 6).Add(k.Cic, 16, -29).Add(k.Cis, 16, -29).Add(set.ToeS / 60, 14)
                .Add(k.Af0, 31, -34).Add(k.Af1, 21, -46).Add(k.Af2, 6, -59).Add(0, 2),
            new BitString().Add(5, 6).Add(0, 41).Add(0, 20).Add(health, 2).Add(health, 2).Add(0, 2)
                .Add(epoch.Week - FirstWeek, 12).Add(epoch.MillisecondOfWeek / 1000, 20).Add(0, 23),
            new BitString().Add(6, 6).Add(0, 56).Add(epoch.LeapS, 8).Add(0, 27).Add(epoch.LeapS, 8)
                .Add(epoch.MillisecondOfWeek / 1000, 20).Add(0, 3),
        ];
    }

    private static uint Crc(BitString bits, uint crc)
    {
        for (int i = 0; i < bits.Length; i++)
        {
            crc = (crc ^ bits.Read(i, 1) << 23) << 1;
            crc ^= crc >> 24 == 0 ? 0 : CrcPolynomial;
        }

        return crc;
    }
}
