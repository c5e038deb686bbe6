using Edge.Physics;
using Edge.Simulation.Passes.Orbits;
using static Edge.Simulation.Passes.Logs.MessageFields;

namespace Edge.Simulation.Passes.Logs;

/// <summary>A pass in Septentrio's blocks (mosaic-X5 Reference Guide, chapter 4). Their angles are in semicircles.</summary>
internal sealed class SbfLog : BinaryLog
{
    private const double DoNotUse = -2e10;
    private const int GpsL2P = 2;

    private static readonly int[] CrcTable = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate(value << 8, (crc, _) => (crc << 1 ^ (crc < 0x8000 ? 0 : 0x1021)) & 0xFFFF))];

    protected override string Reply => "$R: gecm\r\nCOM1>";

    public override byte[] Unknown(int variant, byte[] body, PassEpoch epoch) =>
        Block(7000 + variant, revision: 0, Stamp(epoch).Append(body));

    protected override IEnumerable<byte[]> Observations(PassEpoch epoch)
    {
        MessageFields body = Stamp(epoch).U1(SatelliteCount(epoch), 20, 12, 0, epoch.ClockStepsMs, 0);
        foreach ((int index, PassSignal[] signals) in epoch.BySatellite().Index())
        {
            PassSignal first = signals[0];
            long codeMm = Nearest(first.PseudorangeM * 1e3), doppler = Nearest(first.DopplerHz * 1e4);
            int frequency = first.Satellite.System == 'R' ? GlonassChannel(first.Satellite) + 8 : 0;
            body.U1(index + 1, SignalNumber(first), Svid(first.Satellite), codeMm >> 32).U4(codeMm, doppler)
                .Bits(PhaseLessCode(first, codeMm), 24).U1(Cn0(first)).U2(Math.Min(LockS(first), 65534))
                .U1(Info(first) | frequency << 3, signals.Length - 1);
            foreach (PassSignal signal in signals.Skip(1))
            {
                long offsetMm = Nearest(signal.PseudorangeM * 1e3) - codeMm, phase = PhaseLessCode(signal, codeMm + offsetMm);
                long dopplerOffset = Nearest(signal.DopplerHz * 1e4 - doppler * signal.FrequencyHz / first.FrequencyHz);
                body.U1(SignalNumber(signal), Math.Min(LockS(signal), 254), Cn0(signal))
                    .Bits(offsetMm >> 16, 3).Bits(dopplerOffset >> 16, 5).U1(phase >> 16, Info(signal))
                    .U2(offsetMm, phase, dopplerOffset);
            }
        }

        return [Block(4027, revision: 1, body)];
    }

    protected override IEnumerable<byte[]> Ephemeris(BroadcastSet set, PassEpoch epoch) =>
        [set.Satellite.System == 'G' ? GpsNav(set, epoch) : GalNav(set, epoch)];

    protected override byte[] Position(EarthFixedState fix, PassEpoch epoch)
    {
        const int StandAlone = 1, None = 65535;
        return Block(4006, revision: 2, Stamp(epoch).U1(StandAlone, 0).F8(fix.PositionM.X, fix.PositionM.Y, fix.PositionM.Z)
            .F4(DoNotUse, fix.VelocityMPerS.X, fix.VelocityMPerS.Y, fix.VelocityMPerS.Z, DoNotUse).F8(epoch.ClockAheadS * 1e3)
            .F4(DoNotUse).U1(0, 0, SatelliteCount(epoch), 0).U2(None, None).U4(0).U1(0, 0).U2(0, None, None, None).U1(0));
    }

    private static byte[] GpsNav(BroadcastSet set, PassEpoch epoch)
    {
        KeplerElements k = set.Elements;
        return Block(5891, revision: 0, Stamp(epoch).U1(set.Satellite.Number, 0).U2(epoch.Week % 1024)
            .U1(1, 0, set.Healthy ? 0 : LnavFrame.BadHealth, 0).U2(set.Issue).U1(set.Issue, set.Issue, 0, 0).F4(0).U4(set.ToeS)
            .F4(k.Af2, k.Af1, k.Af0, k.Crs, k.DeltaN / Math.PI).F8(k.M0 / Math.PI).F4(k.Cuc).F8(k.E).F4(k.Cus).F8(k.RootA)
            .U4(set.ToeS).F4(k.Cic).F8(k.Omega0 / Math.PI).F4(k.Cis).F8(k.I0 / Math.PI).F4(k.Crc).F8(k.Omega / Math.PI)
            .F4(k.OmegaDot / Math.PI, k.IDot / Math.PI).U2(set.Week % 1024, set.Week % 1024));
    }

    private static byte[] GalNav(BroadcastSet set, PassEpoch epoch)
    {
        const int FromInav = 2, Unknown = 255;
        KeplerElements k = set.Elements;

        // For each of E1-B and E5b: that it is known, the data's validity, and the signal's health.
        int status = 1 | (set.Healthy ? 0 : GalileoPages.OutOfService) << 2;
        return Block(4002, revision: 0, Stamp(epoch).U1(Svid(set.Satellite), FromInav)
            .F8(k.RootA, k.M0 / Math.PI, k.E, k.I0 / Math.PI, k.Omega / Math.PI, k.Omega0 / Math.PI)
            .F4(k.OmegaDot / Math.PI, k.IDot / Math.PI, k.DeltaN / Math.PI, k.Cuc, k.Cus, k.Crc, k.Crs, k.Cic, k.Cis)
            .U4(set.ToeS, set.ToeS).F4(k.Af2, k.Af1).F8(k.Af0).U2(set.Week % 4096, set.Week % 4096, set.Issue, status | status << 4)
            .U1(0, Unknown, GalileoPages.Accuracy, Unknown).F4(0, 0, DoNotUse).U1(Unknown));
    }

    private static MessageFields Stamp(PassEpoch epoch) => new MessageFields().U4(epoch.MillisecondOfWeek).U2(epoch.Week);

    private static byte[] Block(int number, int revision, MessageFields body)
    {
        body.Append(new byte[-body.Written.Length & 3]);
        MessageFields guarded = new MessageFields().U2(number | revision << 13, body.Written.Length + 8).Append(body.Written);
        int crc = 0;
        foreach (byte value in guarded.Written)
        {
            crc = (crc << 8 ^ CrcTable[crc >> 8 ^ value]) & 0xFFFF;
        }

        return [.. new MessageFields().U1('$', '@').U2(crc).Written, .. guarded.Written];
    }

    private static int Svid(SatelliteId satellite) => satellite.Number + satellite.System switch { 'G' => 0, 'E' => 70, _ => 37 };

    private static int SignalNumber(PassSignal signal) => (signal.Satellite.System, signal.Band) switch
    {
        ('G', int band) => band == 1 ? 0 : band == 2 ? GpsL2P : 4,
        ('E', int band) => band == 1 ? 17 : band == 5 ? 20 : 21,
        (_, int band) => band == 1 ? 8 : 11,
    };

    /// <summary>In thousandths of a cycle.</summary>
    private static long PhaseLessCode(PassSignal signal, long codeMm) =>
        Nearest(signal.PhaseCycles * 1e3 - codeMm / signal.WavelengthM);

    private static long Cn0(PassSignal signal) => Nearest(4 * (signal.Cn0DbHz - (SignalNumber(signal) == GpsL2P ? 0 : 10)));

    /// <summary>The receiver counts by its own clock, so a second of it is whole even if it is a little short.</summary>
    private static long LockS(PassSignal signal) => Nearest(signal.LockTimeS * 1e3) / 1000;

    private static int Info(PassSignal signal) => signal.HalfCycleUnknown ? 4 : 0;
}
