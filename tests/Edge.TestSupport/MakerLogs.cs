using System.Buffers.Binary;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.TestSupport;

/// <summary>
/// Small simulated logs in each maker's messages, and changes to them that pass the checksums. The fuzzer compiles it too.
/// </summary>
internal static class MakerLogs
{
    /// <summary>Every kind of message that the simulator writes is in one of these.</summary>
    public static OrderedDictionary<string, BinaryLog> Writers { get; } = new()
    {
        ["RANGE"] = new NovAtelLog(RangeLogs.Range, rawEphemerides: false),
        ["RANGECMP"] = new NovAtelLog(RangeLogs.RangeCmp),
        ["RANGECMP2"] = new NovAtelLog(RangeLogs.RangeCmp2),
        ["SBF"] = new SbfLog(),
        ["UBX"] = new UbxLog(),
    };

    /// <summary>A minute at 1 Hz, with no occultation.</summary>
    public static PassScenario Minute { get; } =
        new() { SettlingS = 60, ObservingS = 0, MostOccultations = 0, RateHz = 10, OtherSystems = true };

    public static PassEpoch[] MinutesEpochs { get; } = [.. new SimulatedPass(Minute).Epochs()];

    /// <summary>Two epochs of a few signals, with an ephemeris of each system and the positions.</summary>
    public static byte[][] FewMessages(string writer)
    {
        PassEpoch[] epochs = MinutesEpochs;
        return
        [
            .. epochs[..2].SelectMany(epoch => Writers[writer].Messages(epoch with
            {
                Signals = [.. epoch.BySatellite().DistinctBy(signals => signals[0].Satellite.System).SelectMany(signals => signals)],
                Ephemerides = [.. epochs.SelectMany(each => each.Ephemerides).DistinctBy(set => set.Satellite.System)],
            })),
        ];
    }

    /// <summary>Makes the checksum of each whole message right, in place.</summary>
    public static byte[] Reseal(byte[] log)
    {
        for (int at = 0; at < log.Length;)
        {
            at += Math.Max(1, ResealFirst(log.AsSpan(at)));
        }

        return log;
    }

    /// <summary>A copy with some bytes overwritten, and sound again.</summary>
    public static byte[] With(this byte[] message, int at, params byte[] bytes)
    {
        byte[] changed = [.. message];
        bytes.CopyTo(changed, at);
        return Reseal(changed);
    }

    /// <summary>
    /// Overwrites a few places with what is likeliest to hurt: NaN, infinity, the largest and least numbers, and noise.
    /// </summary>
    public static byte[] Spoil(byte[] log, Random random)
    {
        byte[][] values =
        [
            [0xF8, 0x7F], [0xF0, 0xFF], [0xC0, 0x7F], [0x80, 0x7F], [0xEF, 0x7F], [0xB0, 0x43], [0xFF, 0xFF, 0xFF, 0xFF],
            [0xFF, 0xFF, 0xFF, 0x7F], [0, 0, 0, 0x80], new byte[8], [(byte)random.Next(256)], [(byte)random.Next(32)],
        ];
        byte[] spoiled = [.. log];
        for (int pokes = random.Next(1, 20); pokes > 0; pokes--)
        {
            values[random.Next(values.Length)].CopyTo(spoiled, random.Next(log.Length - 8));
        }

        return Reseal(spoiled);
    }

    /// <returns>The message's length, or zero if no whole one begins here.</returns>
    private static int ResealFirst(Span<byte> log)
    {
        int length = log switch
        {
            [0xAA, 0x44, 0x12, var header, _, _, _, _, var low, var high, ..] => header + low + 256 * high + 4,
            [0x24, 0x40, _, _, _, _, var low, var high, ..] => low + 256 * high,
            [0xB5, 0x62, _, _, var low, var high, ..] => low + 256 * high + 8,
            _ => 0,
        };
        if (length < 8 || length > log.Length)
        {
            return 0;
        }

        Span<byte> message = log[..length];
        switch (log[0])
        {
            case 0xAA:
                BinaryPrimitives.WriteUInt32LittleEndian(message[^4..], Checksum(message[..^4], (crc, value) =>
                    EightTimes(crc ^ value, bits => bits >> 1 ^ (bits & 1) * 0xEDB88320)));
                break;
            case 0x24:
                BinaryPrimitives.WriteUInt16LittleEndian(message[2..], (ushort)Checksum(message[4..], (crc, value) =>
                    EightTimes(crc ^ value << 8, bits => bits << 1 ^ (bits >> 15 & 1) * 0x1021)));
                break;
            default:
                BinaryPrimitives.WriteUInt16LittleEndian(message[^2..], (ushort)Checksum(message[2..^2], (sums, value) =>
                    (sums & 0xFF00) + (sums + value & 0xFF) * 0x101));
                break;
        }

        return length;
    }

    private static uint Checksum(Span<byte> bytes, Func<uint, uint, uint> step) =>
        bytes.ToArray().Aggregate(0u, (sum, value) => step(sum, value));

    private static uint EightTimes(uint bits, Func<uint, uint> step) => step(step(step(step(step(step(step(step(bits))))))));
}
