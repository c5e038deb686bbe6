namespace Edge.Navigation.Ephemerides;

/// <summary>The latest ephemeris of each satellite.</summary>
internal sealed class EphemerisTable
{
    private readonly Ephemeris[] _bySlot = new Ephemeris[Gnss.Slots];

    public EphemerisTable()
    {
        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            _bySlot[slot] = new Ephemeris();
        }
    }

    /// <summary>The satellite's latest set, fit for use or not. Its slot is <see cref="Gnss.NoSlot"/> if none has come.</summary>
    public Ephemeris this[int slot] => _bySlot[slot];

    /// <returns>False if it cannot be an ephemeris.</returns>
    public bool Add(Ephemeris ephemeris)
    {
        bool possible = ephemeris.IsPossible;
        if (possible)
        {
            _bySlot[ephemeris.Slot].CopyFrom(ephemeris);
        }

        return possible;
    }

    /// <returns>Null unless the satellite is healthy and its set covers the time. The next <see cref="Add"/> may change it.</returns>
    public Ephemeris? Find(int slot, int week, double secondS) =>
        _bySlot[slot].Healthy && _bySlot[slot].Covers(week, secondS) ? _bySlot[slot] : null;
}
