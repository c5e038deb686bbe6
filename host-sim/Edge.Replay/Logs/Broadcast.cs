using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Physics;

namespace Edge.Replay.Logs;

/// <summary>The ephemerides of any number of navigation files. Once they are read, any thread may ask.</summary>
internal sealed class Broadcast
{
    private readonly List<(double SentGpsS, Ephemeris Set)>[] _bySlot =
        [.. Enumerable.Range(0, Gnss.Slots).Select(_ => new List<(double, Ephemeris)>())];

    public bool IsEmpty => Array.TrueForAll(_bySlot, sets => sets.Count == 0);

    /// <exception cref="InputException">It is not a RINEX navigation file, or has no ephemeris that can be used.</exception>
    public Omissions Read(Stream content)
    {
        RinexNavigation reader = new(content);
        bool any = false;
        for (Ephemeris set = new(); reader.Next(set); set = new())
        {
            if (set.IsPossible)
            {
                _bySlot[set.Slot].Add((reader.SentGpsS, set));
                any = true;
            }
        }

        return any ? new(reader.DamagedLines, reader.FirstDamage) : throw new InputException("it has no ephemeris of GPS or Galileo");
    }

    /// <summary>The set that a receiver would have had: the last one sent, or the nearest if the files know of none by then.</summary>
    public Ephemeris? InUse(int slot, int week, double secondS)
    {
        double gpsS = GpsWeek.SecondsFrom(0, week, secondS);
        var covering = _bySlot[slot].Where(each => each.Set.Covers(week, secondS)).ToList();
        return covering.Where(each => each.SentGpsS <= gpsS).OrderBy(each => each.SentGpsS).Select(each => each.Set).LastOrDefault()
            ?? covering.Select(each => each.Set).MinBy(set => Math.Abs(set.AgeS(week, secondS)));
    }

    /// <summary>The set of one issue that covers a time. Issues come round again, but not within a set's reach.</summary>
    public Ephemeris? Issued(int slot, int issue, int week, double secondS) =>
        _bySlot[slot].Select(each => each.Set).FirstOrDefault(set => set.Issue == issue && set.Covers(week, secondS));
}
