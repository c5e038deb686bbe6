using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Receivers.Decoding;
using static Edge.Receivers.Decoding.ByteFields;

namespace Edge.Receivers.NovAtel;

/// <summary>The observations of RANGE, RANGECMP and RANGECMP2. Each method says whether its records fitted the message.</summary>
internal sealed class NovAtelRanges(DriverOutput output)
{
    /// <summary>Added to RANGECMP2's signal numbers for <see cref="ReceiverMonitor"/>.</summary>
    public const int BlockSignalOffset = 32;

    private const int FullBytes = 44;
    private const int CompressedBytes = 24;
    private const int SatelliteBlockBytes = 10;
    private const int SignalBlockBytes = 12;

    /// <summary>Bits of the channel tracking status.</summary>
    private const int PhaseLocked = 1 << 10;
    private const int ParityKnown = 1 << 11;
    private const int CodeLocked = 1 << 12;
    private const int HalfCycleAdded = 1 << 28;

    /// <summary>RINEX's letters, by the system's number in the channel tracking status and in RANGECMP2.</summary>
    private const string Systems = "GRSECJI?";
    private const string BlockSystems = "GRS??ECJ?I";

    private const double WrapCycles = 1 << 23;
    private const int LeastCn0DbHz = 20;

    /// <summary>
    /// Every lock time is cut to RANGECMP's step and held to RANGECMP2's limit. Otherwise it would seem to fall, and so mark
    /// a slip, in a log that has two of these messages.
    /// </summary>
    private const int LockStepsPerS = 32;
    private const int LongestLockSteps = 131 * LockStepsPerS;

    public bool ReadFull(byte[] bytes, int at, int length, int count)
    {
        if (count > length / FullBytes)
        {
            return false;
        }

        for (int end = at + count * FullBytes; at < end; at += FullBytes)
        {
            int status = Integer(bytes, at + 40);
            if (NameOrCount(status) is { } name)
            {
                // The accumulated Doppler falls as the range grows.
                double phaseCycles = -Binary64(bytes, at + 16), lockTimeS = Binary32(bytes, at + 36);
                int lockSteps = lockTimeS is > 0 and < Scalar.Missing ? Scalar.Floor(lockTimeS * LockStepsPerS) : 0;
                double cn0DbHz = Binary32(bytes, at + 32);
                Add(status, Word(bytes, at), name, Binary64(bytes, at + 4), phaseCycles,
                    cn0DbHz is > 0 and < 100 ? cn0DbHz : Scalar.Missing, lockSteps);
            }
        }

        return true;
    }

    public bool ReadCompressed(byte[] bytes, int at, int length, int count)
    {
        if (count > length / CompressedBytes)
        {
            return false;
        }

        for (int end = at + count * CompressedBytes; at < end; at += CompressedBytes)
        {
            int status = Integer(bytes, at);
            if (NameOrCount(status) is { } name)
            {
                double coarseM = Word(bytes, at + 10) * 8192.0;
                double rangeM = coarseM + ((Integer(bytes, at + 6) >> 12) & 0xFFFFF) * (1 / 128.0);

                // The phase keeps close to the code, which therefore tells how often it has wrapped. Steps of 256 cycles will do.
                int doppler = Integer(bytes, at + 12);
                int wraps = ((int)(coarseM * (DriverOutput.CyclesPerMetre(name) * (1 / 256.0))) + (doppler >> 16) + (1 << 14)) >> 15;
                double phaseCycles = rangeM == 0 ? Scalar.Missing : wraps * WrapCycles - doppler * (1 / 256.0);
                int tail = Integer(bytes, at + 18);
                Add(status, bytes[at + 17], name, rangeM, phaseCycles, LeastCn0DbHz + ((tail >> 21) & 31), tail & 0x1FFFFF);
            }
        }

        return true;
    }

    /// <summary>
    /// RANGECMP2: a block for each satellite with a range in whole metres, then one for each signal with what it adds.
    /// </summary>
    public bool ReadBlocks(byte[] bytes, int at, int end)
    {
        while (at + SatelliteBlockBytes <= end)
        {
            int number = bytes[at + 1], code = (Word(bytes, at + 2) >> 4) & 31;
            int system = code < BlockSystems.Length ? BlockSystems[code] : DriverOutput.UnknownSystem;
            int baseM = (Integer(bytes, at + 3) << 1) >> 3;
            int signalsEnd = at + SatelliteBlockBytes + SignalBlockBytes * (bytes[at + 9] >> 4);
            if (signalsEnd > end)
            {
                return false;
            }

            for (at += SatelliteBlockBytes; at < signalsEnd; at += SignalBlockBytes)
            {
                ReadSignalBlock(bytes, at, system, number, baseM);
            }
        }

        return true;
    }

    private static string? NameOf(int system, int signal) => system switch
    {
        Gnss.Gps => signal switch { 0 => "1C", 5 => "2P", 9 => "2W", 14 => "5Q", 16 => "1L", 17 => "2S", _ => null },
        Gnss.Galileo => signal switch { 2 => "1C", 6 => "6B", 7 => "6C", 12 => "5Q", 17 => "7Q", 20 => "8Q", _ => null },
        _ => null,
    };

    /// <summary>From RANGECMP2's number for a signal to that of the channel tracking status; negative if it is not used.</summary>
    private static int SignalOfBlock(int system, int signal) => system switch
    {
        Gnss.Gps => signal switch { 1 => 0, 4 => 9, 5 => 17, 6 => 5, 7 => 14, 15 => 16, _ => -1 },
        Gnss.Galileo => signal switch { 1 => 2, 2 => 12, 3 => 17, 4 => 20, 5 => 7, 12 => 6, _ => -1 },
        _ => -1,
    };

    private static int SystemOf(int status) => Systems[(status >> 16) & 7];

    private static int SignalOf(int status) => (status >> 21) & 31;

    private void ReadSignalBlock(byte[] bytes, int at, int system, int number, int baseM)
    {
        int head = Integer(bytes, at), signal = SignalOfBlock(system, head & 31);
        if (NameOf(system, signal) is not { } name)
        {
            output.CountUnused(system, BlockSignalOffset + (head & 31));
            return;
        }

        // Phase lock, parity and code lock come in the same order as in the channel tracking status.
        int status = ((head & 0xE0) << 5) | ((head >> 2) & HalfCycleAdded) | (signal << 21) | (system == Gnss.Galileo ? 3 << 16 : 0);
        double rangeM = baseM + ((Integer(bytes, at + 4) >> 13) & 0x3FFF) * (1 / 128.0);
        double phaseM = baseM + ((Integer(bytes, at + 7) >> 3) & 0xFFFFF) * (1 / 2048.0);
        int lockSteps = ((head >> 8) & 0x1FFFF) * LockStepsPerS / 1000, cn0DbHz = LeastCn0DbHz + (bytes[at + 4] & 31);
        Add(status, number, name, rangeM, phaseM * DriverOutput.CyclesPerMetre(name), cn0DbHz, lockSteps);
    }

    private string? NameOrCount(int status)
    {
        string? name = NameOf(SystemOf(status), SignalOf(status));
        if (name is null)
        {
            output.CountUnused(SystemOf(status), SignalOf(status));
        }

        return name;
    }

    private void Add(int status, int number, string name, double rangeM, double phaseCycles, double cn0DbHz, int lockSteps)
    {
        Observation? added = output.Add(SystemOf(status), number, SignalOf(status), name,
            (status & CodeLocked) != 0 ? rangeM : Scalar.Missing, (status & PhaseLocked) != 0 ? phaseCycles : Scalar.Missing);
        if (added != null)
        {
            added.Cn0DbHz = cn0DbHz;
            added.LockTimeS = Scalar.Min(lockSteps, LongestLockSteps) * (1.0 / LockStepsPerS);
            added.HalfCycleUnknown = (status & ParityKnown) == 0;
            output.NoteHalfCycle(added, SignalOf(status), (status & HalfCycleAdded) != 0);
        }
    }
}
