using Edge.Physics;
using Edge.Simulation.Passes.Orbits;
using static Edge.Simulation.Passes.Logs.MessageFields;

namespace Edge.Simulation.Passes.Logs;

/// <summary>A pass in u-blox's messages (ZED-F9P interface description). Its GPS L2 is the civil signal 2L.</summary>
/// <param name="ninthWord">Adds an empty word to each Galileo page's eight, without which RTKLIB 2.4.3 passes over it.</param>
internal sealed class UbxLog(bool ninthWord = false) : BinaryLog
{
    public const int HighestRateHz = 20;

    private const int Nav = 1, Rxm = 2;

    protected override string Reply => "$GNTXT,01,01,02,ANTSTATUS=OK*25\r\n";

    /// <exception cref="InputException">The pass is logged faster than these receivers can.</exception>
    public override void Write(Stream stream, SimulatedPass pass)
    {
        ScenarioLimits.Require(
            Math.Max(pass.Scenario.RateHz, pass.Scenario.RateChange?.RateHz ?? 1), 1, HighestRateHz, "u-blox's RateHz");
        base.Write(stream, pass);
    }

    public override byte[] Unknown(int variant, byte[] body, PassEpoch epoch) =>
        Frame(0x70, variant, new MessageFields().Append(body));

    protected override IEnumerable<byte[]> Observations(PassEpoch epoch)
    {
        const int LeapSecondsKnown = 1, CodeAndPhaseValid = 3, HalfCycleValid = 4;
        MessageFields body = new MessageFields().F8(epoch.SecondOfWeekS).U2(epoch.Week)
            .U1(epoch.LeapS, epoch.Signals.Count, LeapSecondsKnown, 1, 0, 0);
        foreach (PassSignal signal in epoch.Signals)
        {
            SatelliteId satellite = signal.Satellite;
            int signalId = (satellite.System, signal.Band) switch
            {
                (_, 1) => 0,
                ('G', int band) => band == 2 ? 3 : 7,
                ('E', int band) => band == 5 ? 4 : 6,
                _ => 2,
            };
            body.F8(signal.PseudorangeM, signal.PhaseCycles).F4(signal.DopplerHz)
                .U1(GnssId(satellite), satellite.Number, signalId, satellite.System == 'R' ? GlonassChannel(satellite) + 7 : 0)
                .U2(Math.Min((long)(signal.LockTimeS * 1000), 64500))
                .U1(Nearest(signal.Cn0DbHz), 5, 1, 5, CodeAndPhaseValid | (signal.HalfCycleUnknown ? 0 : HalfCycleValid), 0);
        }

        return [Frame(Rxm, 0x15, body)];
    }

    protected override IEnumerable<byte[]> Ephemeris(BroadcastSet set, PassEpoch epoch)
    {
        const int L1CA = 0, E1B = 1;
        byte[] Sfrbx(int signalId, uint[] words) => Frame(Rxm, 0x13, new MessageFields()
            .U1(GnssId(set.Satellite), set.Satellite.Number, signalId, 0, words.Length, 0, 2, 0)
            .U4([.. words.Select(word => (long)word)]));
        static uint[] Padded(BitString page) => [page.Read(0, 32), page.Read(32, 32), page.Read(64, 32), page.Read(96, 24) << 8];

        return set.Satellite.System == 'G'
            ? LnavFrame.Of(set, epoch).Select(subframe => Sfrbx(L1CA, Upright(LnavFrame.OnTheAir(subframe))))
            : GalileoPages.Of(set, epoch)
                .Select(pages => Sfrbx(E1B, [.. Padded(pages.Even), .. Padded(pages.Odd), .. new uint[ninthWord ? 1 : 0]]));
    }

    // The solution's time is GPS time, not the receiver's.
    protected override byte[] Position(EarthFixedState fix, PassEpoch epoch) => Frame(Nav, 0x01, new MessageFields()
        .U4((epoch.StampMs - Nearest(epoch.ClockAheadS * 1e3)) % (PassCalendar.WeekS * 1000L))
        .U4(Nearest(fix.PositionM.X * 100), Nearest(fix.PositionM.Y * 100), Nearest(fix.PositionM.Z * 100), 260));

    /// <summary>
    /// As in real logs: D29 and D30 of the word before lead each word, and all 32 bits are inverted if that D30 is set.
    /// </summary>
    private static uint[] Upright(uint[] onTheAir) =>
        [.. onTheAir.Zip([0u, .. onTheAir], (word, before) => (before << 30 | word) ^ ((before & 1) == 0 ? 0 : uint.MaxValue))];

    private static int GnssId(SatelliteId satellite) => satellite.System switch { 'G' => 0, 'E' => 2, _ => 6 };

    private static byte[] Frame(int group, int id, MessageFields body)
    {
        MessageFields frame = new MessageFields().U1(0xB5, 0x62, group, id).U2(body.Written.Length).Append(body.Written);
        long sum = 0, sumOfSums = 0;
        foreach (byte value in frame.Written[2..])
        {
            sum += value;
            sumOfSums += sum;
        }

        return frame.U1(sum, sumOfSums).Written.ToArray();
    }
}
