using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Receivers.Decoding;
using static Edge.Receivers.Decoding.ByteFields;

namespace Edge.Receivers.Septentrio;

/// <summary>
/// MeasEpoch: each satellite has one signal in full (Type1), and its others as differences (Type2). A step of the receiver's
/// clock is passed on as measured, as in RINEX: every code and phase moves by 1 ms of light travel, and no lock is lost.
/// </summary>
internal sealed class SeptentrioMeasurements(DriverOutput output)
{
    public const int GalileoOffset = 70;

    private const int HeadBytes = 6;
    private const int LeastFirstBytes = 20;
    private const int LeastOtherBytes = 10;

    /// <summary>Bits of CommonFlags and of ObsInfo.</summary>
    private const int UsesE6B = 1 << 6;
    private const int Scrambled = 1 << 7;
    private const int HalfCycleUnknown = 1 << 2;

    /// <summary>The Do-Not-Use values.</summary>
    private const int NoCodeOffset = -4 * 65536;
    private const int NoCarrier = -128 * 65536;
    private const int NoCn0 = 255;
    private const int NoFirstLock = 65535;
    private const int NoOtherLock = 255;

    /// <summary>
    /// Type2's limit. A signal goes from one type to the other when L1 comes or goes, and its lock time must not fall then.
    /// </summary>
    private const int LongestLockS = 254;

    private bool _usesE6B;
    private int _svid;
    private double _intervalS;

    public bool Read(byte[] bytes, int at, int end, int week, double secondS)
    {
        if (end - at < HeadBytes || (bytes[at + 3] & Scrambled) != 0)
        {
            return false;
        }

        int satellites = bytes[at], firstBytes = bytes[at + 1], otherBytes = bytes[at + 2];
        _usesE6B = (bytes[at + 3] & UsesE6B) != 0;
        _intervalS = output.Epoch.Week == 0 ? 0 : GpsWeek.SecondsFrom(output.Epoch.Week, week, secondS) - output.Epoch.SecondS;
        output.Epoch.Begin(week, secondS);
        at += HeadBytes;
        for (int satellite = 0; satellite < satellites; satellite++)
        {
            if (firstBytes < LeastFirstBytes || at + firstBytes > end)
            {
                return false;
            }

            int others = bytes[at + 19], next = at + firstBytes + others * otherBytes;
            if (next > end || (others > 0 && otherBytes < LeastOtherBytes))
            {
                return false;
            }

            double firstMm = ReadFirst(bytes, at);
            for (at += firstBytes; at < next; at += otherBytes)
            {
                ReadOther(bytes, at, firstMm);
            }
        }

        output.DeliverEpoch();
        return true;
    }

    private static int SystemOf(int svid) => svid switch
    {
        >= 1 and <= 37 => Gnss.Gps,
        >= 38 and <= 68 => DriverOutput.Glonass,
        >= 71 and <= 106 => Gnss.Galileo,
        (>= 120 and <= 140) or (>= 198 and <= 215) => DriverOutput.Sbas,
        (>= 141 and <= 180) or (>= 223 and <= 245) => DriverOutput.BeiDou,
        >= 181 and <= 187 => DriverOutput.Qzss,
        (>= 191 and <= 197) or (>= 216 and <= 222) => DriverOutput.NavIC,
        _ => DriverOutput.UnknownSystem,
    };

    private static int SignedByte(int value) => (value << 24) >> 24;

    private string? NameOf(int system, int signal) => system switch
    {
        Gnss.Gps => signal switch { 0 => "1C", 1 => "1W", 2 => "2W", 3 => "2L", 4 => "5Q", 5 => "1L", _ => null },
        Gnss.Galileo => signal switch { 17 => "1C", 19 => _usesE6B ? "6B" : "6C", 20 => "5Q", 21 => "7Q", 22 => "8Q", _ => null },
        _ => null,
    };

    /// <returns>The pseudorange in millimetres, or zero if there is none.</returns>
    private double ReadFirst(byte[] bytes, int at)
    {
        _svid = bytes[at + 2];
        double rangeMm = (bytes[at + 3] & 15) * TwoTo32 + Unsigned(bytes, at + 4);
        int carrier = SignedByte(bytes[at + 14]) * 65536 + Word(bytes, at + 12), lockS = Word(bytes, at + 16);
        Add(bytes[at + 1], bytes[at + 18], rangeMm, carrier, bytes[at + 15], lockS == NoFirstLock ? 0 : lockS);
        return rangeMm;
    }

    private void ReadOther(byte[] bytes, int at, double firstMm)
    {
        int offsetMm = ((bytes[at + 3] << 29) >> 29) * 65536 + Word(bytes, at + 6);
        double rangeMm = firstMm == 0 || offsetMm == NoCodeOffset ? 0 : firstMm + offsetMm;
        int carrier = SignedByte(bytes[at + 4]) * 65536 + Word(bytes, at + 8), lockS = bytes[at + 1];
        Add(bytes[at], bytes[at + 5], rangeMm, carrier, bytes[at + 2], lockS == NoOtherLock ? 0 : lockS);
    }

    /// <summary>The carrier is the phase less the code, in thousandths of a cycle, so there is no phase without a code.</summary>
    private void Add(int type, int info, double rangeMm, int carrier, int cn0, int lockS)
    {
        int system = SystemOf(_svid), signal = (type & 31) == 31 ? 32 + (info >> 3) : type & 31;
        bool mainAntenna = type >> 5 == 0;
        if (!mainAntenna || NameOf(system, signal) is not { } name)
        {
            output.CountUnused(system, signal);
            return;
        }

        double rangeM = rangeMm * 1e-3;
        double phaseCycles =
            rangeMm == 0 || carrier == NoCarrier ? Scalar.Missing : rangeM * DriverOutput.CyclesPerMetre(name) + carrier * 1e-3;
        Observation? added =
            output.Add(system, system == Gnss.Galileo ? _svid - GalileoOffset : _svid, signal, name, rangeM, phaseCycles);
        if (added != null)
        {
            // The semi-codeless signals are weak, and their scale starts 10 dB lower.
            added.Cn0DbHz = cn0 == NoCn0 ? Scalar.Missing : 0.25 * cn0 + (signal is 1 or 2 ? 0 : 10);
            added.LockTimeS = Scalar.Min(lockS, LongestLockS);
            added.HalfCycleUnknown = (info & HalfCycleUnknown) != 0;

            // Lock times are in whole seconds, so after two slips in a row one may stay at zero and not fall.
            added.LostLock = lockS == 0 && _intervalS > 0.999 && added.PhaseCycles != Scalar.Missing;
        }
    }
}
