using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Receivers.Decoding;
using static Edge.Receivers.Decoding.ByteFields;

namespace Edge.Receivers.Ublox;

/// <summary>The UBX protocol of u-blox's receivers that give raw measurements, from the M8T on.</summary>
internal sealed class UbloxDriver(DriverOutput output) : ReceiverDriver(ReceiverProtocol.Ublox, HeaderBytes)
{
    public const int FirstByte = 0xB5;

    public const int NavPosEcef = 0x0101;
    public const int RxmSfrbx = 0x0213;
    public const int RxmRawx = 0x0215;

    private const int HeaderBytes = 6;
    private const int ChecksumBytes = 2;
    private const int EpochHeadBytes = 16;
    private const int MeasurementBytes = 32;

    /// <summary>RINEX's letters, by gnssId.</summary>
    private const string Systems = "GSEC?JRI";

    /// <summary>Bits of trkStat.</summary>
    private const int CodeValid = 1;
    private const int PhaseValid = 2;
    private const int HalfCycleValid = 4;
    private const int HalfCycleSubtracted = 8;

    /// <summary>NAV-POSECEF has no flag. Without a fix it states an accuracy of thousands of kilometres.</summary>
    private const double WorstAccuracyCm = 1e5;

    private readonly UbloxSubframes _subframes = new(output);

    /// <summary>Only RXM-RAWX has the week, so the other messages take it from the latest. It is zero until one has come.</summary>
    private int _week;
    private double _secondS;

    public override bool IsMarker(byte[] bytes, int at) => bytes[at + 1] == 0x62;

    /// <summary>There is no class 0, and a run of zeros would pass the checksum.</summary>
    public override int LengthOf(byte[] bytes, int at) => bytes[at + 2] == 0 ? 0 : HeaderBytes + Word(bytes, at + 4) + ChecksumBytes;

    /// <summary>Fletcher's checksum, modulo 256.</summary>
    public override bool IsSound(byte[] bytes, int at, int end)
    {
        int sum = 0, sumOfSums = 0;
        for (int i = at + 2; i < end - ChecksumBytes; i++)
        {
            sum += bytes[i];
            sumOfSums += sum;
        }

        return (sum & 0xFF) == bytes[end - 2] && (sumOfSums & 0xFF) == bytes[end - 1];
    }

    public override int IdOf(byte[] bytes, int at) => (bytes[at + 2] << 8) | bytes[at + 3];

    public override bool Decode(int id, byte[] bytes, int at, int end)
    {
        int body = at + HeaderBytes, length = end - ChecksumBytes - body;
        return id switch
        {
            RxmRawx => length >= EpochHeadBytes && ReadEpoch(bytes, body, length),
            RxmSfrbx => length >= 8 && length >= 8 + 4 * bytes[body + 4]
                && _subframes.Read(SystemOf(bytes[body]), bytes[body + 1], bytes, body + 8, bytes[body + 4], _week, _secondS),
            NavPosEcef => length >= 20 && ReadPosition(bytes, body),
            _ => false,
        };
    }

    private static int SystemOf(int gnssId) => gnssId < Systems.Length ? Systems[gnssId] : DriverOutput.UnknownSystem;

    private static string? NameOf(int system, int signal) => system switch
    {
        Gnss.Gps => signal switch { 0 => "1C", 3 => "2L", 4 => "2S", 6 => "5I", 7 => "5Q", _ => null },
        Gnss.Galileo => signal switch
        {
            0 => "1C",
            1 => "1B",
            3 => "5I",
            4 => "5Q",
            5 => "7I",
            6 => "7Q",
            8 => "6B",
            9 => "6C",
            10 => "6A",
            _ => null,
        },
        _ => null,
    };

    /// <summary>
    /// The stamp is the receiver's own, some milliseconds off the second, and the code and phase belong to it as it is.
    /// </summary>
    private bool ReadEpoch(byte[] bytes, int at, int length)
    {
        double secondS = Binary64(bytes, at);
        int week = Word(bytes, at + 8), count = bytes[at + 11];
        if (week == 0 || secondS is not (> -1 and < GpsWeek.LengthS + 1) || length < EpochHeadBytes + count * MeasurementBytes)
        {
            return false;
        }

        _week = week;
        _secondS = secondS;
        output.Epoch.Begin(week, secondS);
        for (int i = 0; i < count; i++)
        {
            ReadMeasurement(bytes, at + EpochHeadBytes + i * MeasurementBytes);
        }

        output.DeliverEpoch();
        return true;
    }

    private void ReadMeasurement(byte[] bytes, int at)
    {
        int system = SystemOf(bytes[at + 20]), signal = bytes[at + 22], status = bytes[at + 30];
        if (NameOf(system, signal) is not { } name)
        {
            output.CountUnused(system, signal);
            return;
        }

        Observation? added = output.Add(system, bytes[at + 21], signal, name,
            (status & CodeValid) != 0 ? Binary64(bytes, at) : Scalar.Missing,
            (status & PhaseValid) != 0 ? Binary64(bytes, at + 8) : Scalar.Missing);
        if (added != null)
        {
            int lockMs = Word(bytes, at + 24);
            added.Cn0DbHz = bytes[at + 26];
            added.LockTimeS = lockMs / 1000.0;
            added.HalfCycleUnknown = (status & HalfCycleValid) == 0;

            // A lock time that stays at zero does not fall, but each such phase is on a new lock.
            added.LostLock = lockMs == 0 && added.PhaseCycles != Scalar.Missing;
            output.NoteHalfCycle(added, signal, (status & HalfCycleSubtracted) != 0);
        }
    }

    private bool ReadPosition(byte[] bytes, int at)
    {
        double secondS = Unsigned(bytes, at) / 1000;
        return _week != 0 && secondS <= GpsWeek.LengthS && Unsigned(bytes, at + 16) < WorstAccuracyCm
            && output.DeliverPosition(FullWeek.Nearest(secondS, _week, _secondS), secondS,
                0.01 * Integer(bytes, at + 4), 0.01 * Integer(bytes, at + 8), 0.01 * Integer(bytes, at + 12));
    }
}
