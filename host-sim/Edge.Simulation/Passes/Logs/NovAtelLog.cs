using Edge.Simulation.Passes.Orbits;
using static Edge.Simulation.Passes.Logs.MessageFields;

namespace Edge.Simulation.Passes.Logs;

/// <summary>The observation logs of a NovAtel receiver, which may give several for each epoch.</summary>
[Flags]
internal enum RangeLogs
{
    None = 0,
    Range = 1,
    RangeCmp = 2,
    RangeCmp2 = 4,
}

/// <summary>A pass in NovAtel's binary logs (OEM7 Commands and Logs Reference Manual).</summary>
/// <param name="rawEphemerides">RAWEPHEM for GPS, or else GPSEPHEM.</param>
internal sealed class NovAtelLog(RangeLogs ranges = RangeLogs.RangeCmp, bool rawEphemerides = true) : BinaryLog
{
    private const int FineSteering = 180;
    private const int Com1 = 0x20;
    private const int PacCorrelator = 4;

    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => crc >> 1 ^ ((crc & 1) == 0 ? 0 : 0xEDB88320)))];

    protected override string Reply => "\r\n<OK\r\n[COM1]";

    public override byte[] Unknown(int variant, byte[] body, PassEpoch epoch) =>
        Frame(9000 + variant, epoch, new MessageFields().Append(body));

    protected override IEnumerable<byte[]> Observations(PassEpoch epoch)
    {
        if (ranges.HasFlag(RangeLogs.Range))
        {
            yield return Frame(43, epoch, Records(epoch, Range));
        }

        if (ranges.HasFlag(RangeLogs.RangeCmp))
        {
            yield return Frame(140, epoch, Records(epoch, RangeCmp));
        }

        if (ranges.HasFlag(RangeLogs.RangeCmp2))
        {
            MessageFields blocks = new();
            foreach ((int channel, PassSignal[] signals) in epoch.BySatellite().Index())
            {
                RangeCmp2(blocks, channel, signals);
            }

            yield return Frame(1273, epoch, new MessageFields().U4(blocks.Written.Length).Append(blocks.Written));
        }
    }

    protected override IEnumerable<byte[]> Ephemeris(BroadcastSet set, PassEpoch epoch) =>
    [
        set.Satellite.System == 'E' ? Frame(1309, epoch, GalInavEphemeris(set))
        : rawEphemerides ? Frame(41, epoch, RawEphem(set, epoch))
        : Frame(7, epoch, GpsEphem(set, epoch)),
    ];

    protected override byte[] Position(EarthFixedState fix, PassEpoch epoch)
    {
        const int Computed = 0, Single = 16, DopplerVelocity = 8;
        int count = SatelliteCount(epoch);
        return Frame(241, epoch, new MessageFields()
            .U4(Computed, Single).F8(fix.PositionM.X, fix.PositionM.Y, fix.PositionM.Z).F4(1.5, 1.5, 1.5)
            .U4(Computed, DopplerVelocity).F8(fix.VelocityMPerS.X, fix.VelocityMPerS.Y, fix.VelocityMPerS.Z).F4(0.03, 0.03, 0.03)
            .U4(0).F4(0, 0, 0).U1(count, count, count, count, 0, 0, 0, 0));
    }

    private static byte[] Frame(int id, PassEpoch epoch, MessageFields body)
    {
        MessageFields frame = new MessageFields().U1(0xAA, 0x44, 0x12, 28).U2(id).U1(0, Com1).U2(body.Written.Length, 0)
            .U1(100, FineSteering).U2(epoch.Week).U4(epoch.MillisecondOfWeek, 0).U2(0, 0).Append(body.Written);
        uint crc = 0;
        foreach (byte value in frame.Written)
        {
            crc = crc >> 8 ^ CrcTable[(crc ^ value) & 0xFF];
        }

        return frame.U4(crc).Written.ToArray();
    }

    private static MessageFields Records(PassEpoch epoch, Action<MessageFields, PassSignal, long> write)
    {
        MessageFields body = new MessageFields().U4(epoch.Signals.Count);
        int channel = -1;
        foreach (PassSignal signal in epoch.Signals)
        {
            channel += signal.Band == 1 ? 1 : 0;
            write(body, signal, TrackingStatus(signal, channel));
        }

        return body;
    }

    private static long TrackingStatus(PassSignal signal, int channel)
    {
        const int PhaseLockLoop = 4, AidedPhaseLockLoop = 11, PhaseLocked = 1 << 10, ParityKnown = 1 << 11, CodeLocked = 1 << 12;
        const int Grouped = 1 << 20, Primary = 1 << 27;
        (int system, int type) = (signal.Satellite.System, signal.Band) switch
        {
            ('G', int band) => (0, band == 1 ? 0 : band == 2 ? 9 : 14),
            ('E', int band) => (3, band == 1 ? 2 : band == 5 ? 12 : 17),
            (_, int band) => (1, band == 1 ? 0 : 1),
        };
        return (signal.Band == 1 ? PhaseLockLoop | Primary : AidedPhaseLockLoop) | channel % 32 << 5 | PhaseLocked | CodeLocked
            | (signal.HalfCycleUnknown ? 0 : ParityKnown) | PacCorrelator << 13 | system << 16 | Grouped | type << 21;
    }

    private static int Prn(PassSignal signal) => signal.Satellite.Number + (signal.Satellite.System == 'R' ? 37 : 0);

    private static int GlonassFrequency(PassSignal signal) =>
        signal.Satellite.System == 'R' ? GlonassChannel(signal.Satellite) + 7 : 0;

    // Accumulated Doppler has the opposite sign to phase.
    private static void Range(MessageFields body, PassSignal signal, long status) => body
        .U2(Prn(signal), GlonassFrequency(signal)).F8(signal.PseudorangeM).F4(0.25).F8(-signal.PhaseCycles)
        .F4(0.005, signal.DopplerHz, signal.Cn0DbHz, signal.LockTimeS).U4(status);

    // Accumulated Doppler rolls over at 2²³ cycles.
    private static void RangeCmp(MessageFields body, PassSignal signal, long status) => body
        .U4(status).Bits(Nearest(signal.DopplerHz * 256), 28).Bits(Nearest(signal.PseudorangeM * 128), 36)
        .U4(Nearest(-signal.PhaseCycles * 256) % (1L << 31)).Bits(4, 4).Bits(2, 4).U1(Prn(signal))
        .Bits(Math.Min((long)(signal.LockTimeS * 32), (1 << 21) - 1), 21).Bits(Cn0Above20(signal), 5)
        .Bits(GlonassFrequency(signal), 6).U2(0);

    private static long Cn0Above20(PassSignal signal) => Math.Clamp(Nearest(signal.Cn0DbHz) - 20, 0, 31);

    /// <summary>Code and phase are unsigned differences from one base. One that does not fit is marked as not locked.</summary>
    private static void RangeCmp2(MessageFields body, int channel, PassSignal[] signals)
    {
        PassSignal first = signals[0];
        long baseM = (long)signals.Min(signal => signal.PseudorangeM), baseHz = Nearest(first.DopplerHz);
        body.U1(channel, first.Satellite.Number).Bits(GlonassFrequency(first), 4)
            .Bits(first.Satellite.System switch { 'G' => 0, 'E' => 5, _ => 1 }, 5).Bits(0, 1)
            .Bits(baseM, 29).Bits(baseHz, 21).Bits(signals.Length, 4);
        foreach (PassSignal signal in signals)
        {
            int type = (signal.Satellite.System, signal.Band) switch
            {
                (_, 1) => 1,
                ('G', int band) => band == 2 ? 4 : 7,
                ('E', 5) => 2,
                _ => 3,
            };
            long code = Nearest((signal.PseudorangeM - baseM) * 128);
            long phase = Nearest((signal.PhaseCycles * signal.WavelengthM - baseM) * 2048);
            body.Bits(type, 5).Flag(phase is >= 0 and < 1 << 20).Flag(!signal.HalfCycleUnknown).Flag(code < 1 << 14)
                .Bits(Math.Min((long)(signal.LockTimeS * 1000), (1 << 17) - 1), 17).Bits(PacCorrelator, 4).Flag(signal.Band == 1)
                .Bits(0, 2)
                .Bits(Cn0Above20(signal), 5).Bits(6, 4).Bits(1, 4).Bits(code, 14).Bits(phase, 20)
                .Bits(Nearest((signal.DopplerHz * first.FrequencyHz / signal.FrequencyHz - baseHz) * 256), 17);
        }
    }

    private static MessageFields RawEphem(BroadcastSet set, PassEpoch epoch) => LnavFrame.Of(set, epoch).Aggregate(
        new MessageFields().U4(set.Satellite.Number, set.Week, set.ToeS), (body, subframe) => body.Append(subframe.ToBytes()));

    private static MessageFields GpsEphem(BroadcastSet set, PassEpoch epoch)
    {
        KeplerElements k = set.Elements;
        return new MessageFields().U4(set.Satellite.Number).F8(epoch.MillisecondOfWeek / 30000 * 30)
            .U4(set.Healthy ? 0 : LnavFrame.BadHealth, set.Issue, set.Issue, set.Week, set.Week)
            .F8(set.ToeS, k.RootA * k.RootA, k.DeltaN, k.M0, k.E, k.Omega, k.Cuc, k.Cus, k.Crc, k.Crs, k.Cic, k.Cis)
            .F8(k.I0, k.IDot, k.Omega0, k.OmegaDot).U4(set.Issue).F8(set.ToeS, 0, k.Af0, k.Af1, k.Af2).U4(1)
            .F8(k.MeanMotionRadPerS('G'), 4);
    }

    private static MessageFields GalInavEphemeris(BroadcastSet set)
    {
        const int FromE1b = 1;
        KeplerElements k = set.Elements;
        int health = set.Healthy ? 0 : GalileoPages.OutOfService;
        return new MessageFields().U4(set.Satellite.Number).U1(health, 0, 0, 0, health, 0, 0, 0).U2(set.Issue)
            .U1(GalileoPages.Accuracy, FromE1b).U4(set.ToeS, set.ToeS)
            .F8(k.M0, k.DeltaN, k.E, k.RootA, k.I0, k.IDot, k.Omega0, k.Omega, k.OmegaDot, k.Cuc, k.Cus, k.Crc, k.Crs, k.Cic, k.Cis)
            .F8(k.Af0, k.Af1, k.Af2, 0, 0);
    }
}
