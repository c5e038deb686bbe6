using System.Runtime.CompilerServices;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Receivers.Decoding;

/// <summary>The epoch and the ephemeris that every driver fills, and the way from them to the listener.</summary>
internal sealed class DriverOutput(ReceiverListener listener, ReceiverMonitor? monitor)
{
    /// <summary>RINEX's letters for the systems that are only counted.</summary>
    public const int Glonass = 'R';
    public const int BeiDou = 'C';
    public const int Qzss = 'J';
    public const int Sbas = 'S';
    public const int NavIC = 'I';
    public const int UnknownSystem = '?';

    /// <summary>Three light seconds, in metres or in cycles. No range or phase comes near it.</summary>
    private const double LargestRangeM = 1e9;
    private const double LargestPhaseCycles = 5e9;

    public readonly Epoch Epoch = new();
    public readonly Ephemeris Ephemeris = new();
    public readonly FieldCursor Fields = new();

    /// <summary>Of the message that is being decoded.</summary>
    public ReceiverProtocol Protocol;

    private readonly Vector _positionM = new();

    /// <summary>
    /// By slot, a bit for each of the maker's signal numbers: whether it was last seen with a half cycle added, or without.
    /// </summary>
    private readonly int[] _shifted = new int[Gnss.Slots];
    private readonly int[] _unshifted = new int[Gnss.Slots];

    public int UnusedObservations { get; private set; }

    /// <param name="name">A signal's name in RINEX 3, such as "2W".</param>
    public static double CyclesPerMetre(string name) => Gnss.FrequencyHz(name[0] - '0') * (1 / Wgs84.LightSpeedMPerS);

    public void CountUnused(int system, int signal)
    {
        UnusedObservations++;
        monitor?.OnUnusedObservation(Protocol, system, signal);
    }

    /// <returns>The observation, for the rest to be filled in; null if it is not used, or has neither code nor phase.</returns>
    [MethodImpl(Scalar.Inline)]
    public Observation? Add(int system, int number, int signal, string name, double rangeM, double phaseCycles)
    {
        bool hasRange = rangeM is > -LargestRangeM and < LargestRangeM and not 0;
        bool hasPhase = phaseCycles is > -LargestPhaseCycles and < LargestPhaseCycles and not 0;
        if (!hasRange && !hasPhase)
        {
            return null;
        }

        Observation? added = Epoch.Add(system, number, name[0] - '0', name[1]);
        if (added == null)
        {
            CountUnused(system, signal);
            return null;
        }

        added.PseudorangeM = hasRange ? rangeM : Scalar.Missing;
        added.PhaseCycles = hasPhase ? phaseCycles : Scalar.Missing;
        return added;
    }

    /// <summary>
    /// A receiver that finds its phase to be upside down adds half a cycle, and its lock time runs on. That is a slip too.
    /// </summary>
    [MethodImpl(Scalar.Inline)]
    public void NoteHalfCycle(Observation observation, int signal, bool added)
    {
        int slot = observation.Slot, bit = 1 << (signal & 31);
        int[] now = added ? _shifted : _unshifted, other = added ? _unshifted : _shifted;
        if ((now[slot] & bit) == 0)
        {
            observation.LostLock |= (other[slot] & bit) != 0;
            now[slot] |= bit;
            other[slot] &= ~bit;
        }
    }

    public void DeliverEpoch() => listener.OnEpoch(Epoch);

    /// <summary>Whether the numbers can be true is left to the listener, which counts false ephemerides from every source.</summary>
    /// <param name="system">The satellite's system.</param>
    /// <param name="number">Its PRN.</param>
    /// <param name="week">The full week of the orbit's reference time.</param>
    public bool DeliverEphemeris(int system, int number, int week)
    {
        Ephemeris.Slot = Gnss.SlotOf(system, number);
        if (Ephemeris.Slot == Gnss.NoSlot)
        {
            return false;
        }

        Ephemeris.Week = week;
        Ephemeris.ClockTimeS += GpsWeek.LengthS * FullWeek.Nearest(Ephemeris.ClockTimeS, 0, Ephemeris.OrbitTimeS);
        listener.OnEphemeris(Ephemeris);
        return true;
    }

    public bool DeliverPosition(int week, double secondS, double xM, double yM, double zM)
    {
        bool valid = Scalar.Abs(xM) + Scalar.Abs(yM) + Scalar.Abs(zM) is > 0 and < LargestRangeM;
        if (valid)
        {
            _positionM.Set(xM, yM, zM);
            listener.OnPosition(week, secondS, _positionM);
        }

        return valid;
    }

    /// <summary>From three IEEE doubles.</summary>
    public bool DeliverPosition(int week, double secondS, byte[] bytes, int at) => DeliverPosition(
        week, secondS, ByteFields.Binary64(bytes, at), ByteFields.Binary64(bytes, at + 8), ByteFields.Binary64(bytes, at + 16));
}
