using System.Numerics;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Logs;

/// <summary>Subframes 1 to 3 of the legacy navigation message (IS-GPS-200, 20.3.3 and 20.3.5).</summary>
internal static class LnavFrame
{
    /// <summary>All signals are bad.</summary>
    public const int BadHealth = 63;

    // Table 20-XIV: the data bits of each parity bit, and whether it takes D29 of the word before or D30.
    private static readonly (int[] Bits, bool TakesD29)[] ParityEquations =
    [
        ([1, 2, 3, 5, 6, 10, 11, 12, 13, 14, 17, 18, 20, 23], true),
        ([2, 3, 4, 6, 7, 11, 12, 13, 14, 15, 18, 19, 21, 24], false),
        ([1, 3, 4, 5, 7, 8, 12, 13, 14, 15, 16, 19, 20, 22], true),
        ([2, 4, 5, 6, 8, 9, 13, 14, 15, 16, 17, 20, 21, 23], false),
        ([1, 3, 5, 6, 7, 9, 10, 14, 15, 16, 17, 18, 21, 22, 24], false),
        ([3, 5, 6, 8, 9, 10, 11, 13, 15, 19, 22, 23, 24], true),
    ];

    /// <summary>Ten words of 24 data bits each, as sent in the frame that the epoch falls in.</summary>
    public static BitString[] Of(BroadcastSet set, PassEpoch epoch)
    {
        KeplerElements k = set.Elements;
        BitString Begin(int subframe) =>
            new BitString().Add(0x8B, 8).Add(0, 16).Add(epoch.MillisecondOfWeek / 30000 * 5 + subframe, 17).Add(1, 2)
                .Add(subframe, 3).Add(0, 2);

        return
        [
            Begin(1).Add(epoch.Week, 10).Add(1, 2).Add(0, 4).Add(set.Healthy ? 0 : BadHealth, 6).Add(0, 2).Add(0, 88).Add(0, 8)
                .Add(set.Issue, 8).Add(set.ToeS, 16, 4).Add(k.Af2, 8, -55).Add(k.Af1, 16, -43).Add(k.Af0, 22, -31).Add(0, 2),
            Begin(2).Add(set.Issue, 8).Add(k.Crs, 16, -5).AddSemicircles(k.DeltaN, 16, -43).AddSemicircles(k.M0, 32, -31)
                .Add(k.Cuc, 16, -29).Add(k.E, 32, -33).Add(k.Cus, 16, -29).Add(k.RootA, 32, -19).Add(set.ToeS, 16, 4).Add(0, 8),
            Begin(3).Add(k.Cic, 16, -29).AddSemicircles(k.Omega0, 32, -31).Add(k.Cis, 16, -29).AddSemicircles(k.I0, 32, -31)
                .Add(k.Crc, 16, -5).AddSemicircles(k.Omega, 32, -31).AddSemicircles(k.OmegaDot, 24, -43).Add(set.Issue, 8)
                .AddSemicircles(k.IDot, 14, -43).Add(0, 2),
        ];
    }

    /// <summary>The ten words of 30 bits as they are on the air, where D30 of one word inverts the data of the next.</summary>
    public static uint[] OnTheAir(BitString subframe)
    {
        uint[] words = new uint[10];
        uint before = 0;
        for (int i = 0; i < words.Length; i++)
        {
            // The last two data bits of words 2 and 10 are those that make their last two parity bits zero.
            uint data = subframe.Read(24 * i, 24);
            while (i is 1 or 9 && (Parity(data, before) & 3) != 0)
            {
                data++;
            }

            before = words[i] = ((before & 1) == 0 ? data : data ^ 0xFFFFFF) << 6 | Parity(data, before);
        }

        return words;
    }

    private static uint Parity(uint data, uint before) => ParityEquations.Aggregate(0u, (parity, equation) =>
    {
        uint mask = equation.Bits.Aggregate(0u, (sum, bit) => sum | 1u << 24 - bit);
        return parity << 1 | ((uint)BitOperations.PopCount(data & mask) ^ before >> (equation.TakesD29 ? 1 : 0)) & 1;
    });
}
