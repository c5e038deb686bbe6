using Edge.Link.Framing;
using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;

namespace Edge.Link.Packets;

/// <summary>An epoch of observations from any receiver. A large one goes in several parts, each of which stands alone.</summary>
internal sealed class EpochPacket
{
    /// <summary>As many as a frame has room for.</summary>
    public const int ObservationsPerPart = 47;

    private const int ObservationBytes = 21;
    private const int MostParts = 16;

    /// <summary>Dividing by these gives back the very numbers that were written as decimals.</summary>
    private const double StepsPerS = 1e8;
    private const double StepsPerCycle = 1e4;
    private const double StepsPerDb = 100;
    private const double LockStepsPerS = 1000;

    private const int HasCode = 1;
    private const int HasPhase = 2;
    private const int HasCn0 = 4;
    private const int HasLockTime = 8;
    private const int LostLock = 16;
    private const int HalfCycleUnknown = 32;

    /// <summary>
    /// A part that is older than the latest epoch by no more than this is late. Beyond it, the time has jumped back.
    /// </summary>
    private const double LongestLagS = 1;

    private readonly Epoch _epoch = new();

    /// <summary>A bit for each part of the latest epoch that has not come.</summary>
    private int _awaitedParts;

    /// <summary>Those of other systems or bands, and those that an epoch had no room for. The count wraps.</summary>
    public int UnusedObservations { get; private set; }

    public static int PartsOf(Epoch epoch) => Scalar.Max(1, (epoch.Count + ObservationsPerPart - 1) / ObservationsPerPart);

    public static void Write(BitWriter body, Epoch epoch, int part)
    {
        int weeksOn = Scalar.Floor(epoch.SecondS / GpsWeek.LengthS);
        int first = part * ObservationsPerPart, count = Scalar.Min(epoch.Count - first, ObservationsPerPart);
        body.Write(epoch.Week + weeksOn, 16);
        body.WriteWide(epoch.SecondS - weeksOn * GpsWeek.LengthS, 1 / StepsPerS);
        body.Write(part, 8);
        body.Write(PartsOf(epoch), 8);
        body.Write(count, 8);
        for (int i = first; i < first + count; i++)
        {
            WriteObservation(body, epoch.Observations[i]);
        }
    }

    /// <summary>Takes one part. The listener gets the epoch when it is whole, or what there is of it when the next begins.</summary>
    /// <returns>False if the part is malformed. One that is repeated or late is dropped.</returns>
    public bool Read(BitReader body, ReceiverListener listener)
    {
        int week = body.Read(16);
        double secondS = body.ReadWide() / StepsPerS;
        int part = body.Read(8), parts = body.Read(8), count = body.Read(8);
        if (body.Overran || week == 0 || secondS is < 0 or > GpsWeek.LengthS || part >= parts || parts > MostParts
            || body.BytesLeft < count * ObservationBytes)
        {
            return false;
        }

        double lagS = _epoch.SecondS - GpsWeek.SecondsFrom(_epoch.Week, week, secondS);
        if (lagS is < 0 or > LongestLagS)
        {
            Flush(listener);
            _epoch.Begin(week, secondS);
            _awaitedParts = (1 << parts) - 1;
        }
        else if (lagS > 0 || (_awaitedParts & (1 << part)) == 0)
        {
            return true;
        }

        for (int i = 0; i < count; i++)
        {
            ReadObservation(body);
        }

        _awaitedParts &= ~(1 << part);
        if (_awaitedParts == 0)
        {
            listener.OnEpoch(_epoch);
        }

        return true;
    }

    /// <summary>Gives the listener an epoch that still lacks a part.</summary>
    public void Flush(ReceiverListener listener)
    {
        if (_awaitedParts != 0)
        {
            _awaitedParts = 0;
            listener.OnEpoch(_epoch);
        }
    }

    private static void WriteObservation(BitWriter body, Observation signal)
    {
        body.Write(Gnss.SystemOf(signal.Slot), 8);
        body.Write(Gnss.NumberOf(signal.Slot), 8);
        body.Write(signal.Band, 8);
        body.Write(signal.Attribute, 8);
        body.Write(
            FlagOf(signal.PseudorangeM, HasCode) | FlagOf(signal.PhaseCycles, HasPhase) | FlagOf(signal.Cn0DbHz, HasCn0)
                | FlagOf(signal.LockTimeS, HasLockTime) | (signal.LostLock ? LostLock : 0)
                | (signal.HalfCycleUnknown ? HalfCycleUnknown : 0),
            8);
        body.WriteWide(OrZero(signal.PseudorangeM), Units.LengthM);
        body.WriteWide(OrZero(signal.PhaseCycles), 1 / StepsPerCycle);
        body.WriteUnsigned(OrZero(signal.Cn0DbHz), 1 / StepsPerDb, 16);
        body.WriteUnsigned(OrZero(signal.LockTimeS), 1 / LockStepsPerS, 16);
    }

    private static int FlagOf(double value, int flag) => value == Scalar.Missing ? 0 : flag;

    private static double OrZero(double value) => value == Scalar.Missing ? 0 : value;

    private static double OrMissing(double value, int flag) => flag == 0 ? Scalar.Missing : value;

    private void ReadObservation(BitReader body)
    {
        Observation? signal = _epoch.Add(body.Read(8), body.Read(8), body.Read(8), body.Read(8));
        int flags = body.Read(8);
        double rangeM = body.ReadWide() * Units.LengthM, phaseCycles = body.ReadWide() / StepsPerCycle;
        double cn0DbHz = body.Read(16) / StepsPerDb, lockTimeS = body.Read(16) / LockStepsPerS;
        if (signal == null)
        {
            UnusedObservations++;
            return;
        }

        signal.PseudorangeM = OrMissing(rangeM, flags & HasCode);
        signal.PhaseCycles = OrMissing(phaseCycles, flags & HasPhase);
        signal.Cn0DbHz = OrMissing(Scalar.Min(cn0DbHz, 100), flags & HasCn0);
        signal.LockTimeS = OrMissing(lockTimeS, flags & HasLockTime);
        signal.LostLock = (flags & LostLock) != 0;
        signal.HalfCycleUnknown = (flags & HalfCycleUnknown) != 0;
    }
}
