using System.Runtime.CompilerServices;
using Edge.Numerics;

namespace Edge.Navigation.Observations;

/// <summary>All that a receiver measured of GPS and Galileo at one moment.</summary>
internal sealed class Epoch
{
    /// <summary>Thirty-two satellites with four signals each.</summary>
    public const int Capacity = 128;

    public readonly Observation[] Observations = new Observation[Capacity];
    public int Count;

    /// <summary>By the receiver's clock: see <see cref="GpsWeek"/>.</summary>
    public int Week;
    public double SecondS;

    public Epoch()
    {
        for (int i = 0; i < Capacity; i++)
        {
            Observations[i] = new Observation();
        }
    }

    public void Begin(int week, double secondS)
    {
        Week = week;
        SecondS = secondS;
        Count = 0;
    }

    /// <returns>A blank observation to fill; null if the satellite or the band is not used, or the epoch is full.</returns>
    [MethodImpl(Scalar.Inline)]
    public Observation? Add(int system, int number, int band, int attribute)
    {
        int slot = Gnss.SlotOf(system, number);
        if (slot == Gnss.NoSlot || Gnss.FrequencyHz(band) == 0 || Count == Capacity)
        {
            return null;
        }

        Observation added = Observations[Count++];
        added.Slot = slot;
        added.Band = band;
        added.Attribute = attribute;
        added.PseudorangeM = added.PhaseCycles = added.Cn0DbHz = added.LockTimeS = Scalar.Missing;
        added.LostLock = added.HalfCycleUnknown = false;
        return added;
    }
}
