using System.Runtime.CompilerServices;
using Edge.Numerics;

namespace Edge.Navigation.Observations;

/// <summary>The satellites at the latest epoch, each reduced to two carriers whose continuity is known.</summary>
internal sealed class Sky
{
    /// <summary>A satellite that has been away for longer is on a new pass, and its signals are chosen afresh.</summary>
    private const double AbsenceS = 100;

    /// <summary>
    /// Two messages for one epoch have stamps closer than this. At 200 Hz, with a clock step, epochs are 4 ms apart.
    /// </summary>
    private const double SameEpochS = 5e-4;

    /// <summary>Up to so many old epochs in a row have come twice or late. One more shows that the time has jumped back.</summary>
    private const int MostStaleEpochs = 3;

    /// <summary>By slot, in view or not.</summary>
    public readonly TrackedSatellite[] All = new TrackedSatellite[Gnss.Slots];

    /// <summary>The first <see cref="Count"/> are in the latest epoch.</summary>
    public readonly TrackedSatellite[] InView = new TrackedSatellite[Gnss.Slots];

    private int _staleEpochs;

    public Sky()
    {
        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            All[slot] = InView[slot] = new TrackedSatellite(slot);
        }
    }

    public int Count { get; private set; }

    /// <summary>The latest epoch's stamp, by the receiver's clock.</summary>
    public int Week { get; private set; }

    public double SecondS { get; private set; }

    /// <summary>The latest stamp less the one before. It is negative if the receiver's time has jumped back.</summary>
    public double IntervalS { get; private set; }

    /// <summary>A time for book-keeping, which only ever grows. A jump back counts as a long absence.</summary>
    public double ElapsedS { get; private set; }

    /// <returns>False if the epoch repeats the latest or comes late, and was passed over.</returns>
    public bool Update(Epoch epoch)
    {
        double intervalS = GpsWeek.SecondsFrom(Week, epoch.Week, epoch.SecondS) - SecondS;
        if (Scalar.Abs(intervalS) < SameEpochS)
        {
            return false;
        }

        _staleEpochs = intervalS is < 0 and > -AbsenceS && _staleEpochs < MostStaleEpochs ? _staleEpochs + 1 : 0;
        if (_staleEpochs > 0)
        {
            return false;
        }

        for (int i = 0; i < Count; i++)
        {
            InView[i].First.Blank();
            InView[i].Second.Blank();
        }

        double beforeS = ElapsedS;
        ElapsedS += intervalS is > 0 and < 2 * AbsenceS ? intervalS : 2 * AbsenceS;
        IntervalS = intervalS;
        Week = epoch.Week;
        SecondS = epoch.SecondS;
        Count = 0;
        for (int i = 0; i < epoch.Count; i++)
        {
            Observation signal = epoch.Observations[i];
            See(All[signal.Slot]).Offer(signal, ElapsedS, beforeS);
        }

        return true;
    }

    [MethodImpl(Scalar.Inline)]
    private TrackedSatellite See(TrackedSatellite satellite)
    {
        if (satellite.SeenS < ElapsedS - AbsenceS)
        {
            satellite.First.Drop();
            satellite.Second.Drop();
            satellite.RoseS = ElapsedS;
        }

        if (satellite.SeenS != ElapsedS)
        {
            satellite.SeenS = ElapsedS;
            InView[Count++] = satellite;
        }

        return satellite;
    }
}
