using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Ground.Validation;

/// <summary>
/// The profiles of the other side, by stem and by cells of latitude and time. Only their names, places and times are in memory.
/// One thread adds; then any may search.
/// </summary>
internal sealed class ProfileIndex(Reach reach) : IDisposable
{
    private readonly ProfileSpool _spool = new();
    private readonly Dictionary<string, List<Listing>> _byStem = [];
    private readonly Dictionary<(long Latitude, long Time), List<Listing>> _byCell = [];
    private readonly double _leastCosine = double.CosPi(Math.Min(180, reach.DistanceDeg) / 180) - 1e-12;
    private Listing? _first;

    public int Count { get; private set; }

    /// <summary>How many have a place and a time.</summary>
    public int Collocatable { get; private set; }

    public DateTime? FirstUtc { get; private set; }

    public DateTime? LastUtc { get; private set; }

    public void Add(Partner profile)
    {
        Party party = profile.Party;
        Listing entry = new(party, party.Place?.Up() ?? default, _spool.Put(profile.Levels));
        _first ??= entry;
        Count++;
        Append(_byStem, party.IsReference ? party.Stem[..^Party.ReferenceEnding.Length] : party.Stem, entry);
        if (party.CanBeCollocated)
        {
            Collocatable++;
            Append(_byCell, Cell(party), entry);
            FirstUtc = FirstUtc < party.TimeUtc ? FirstUtc : party.TimeUtc;
            LastUtc = LastUtc > party.TimeUtc ? LastUtc : party.TimeUtc;
        }
    }

    /// <summary>
    /// The profile's reference; else the nearest within reach; else, where a place or time is lacking, the one of the same stem,
    /// or the only one that there is.
    /// </summary>
    /// <param name="party">The profile.</param>
    /// <param name="othersOnly">Whether a profile is kept from pairing with itself.</param>
    public Partner? Find(Party party, bool othersOnly)
    {
        bool MayServe(Listing entry) => !othersOnly || entry.Party.Name != party.Name;
        bool MayBeNear(Listing entry) => MayServe(entry) && !entry.Party.IsReference
            && !(party.DistanceDeg(entry.Party) > reach.DistanceDeg || party.HoursFrom(entry.Party) > reach.Hours);
        List<Listing> namesakes = _byStem.GetValueOrDefault(party.Stem, []);
        Listing? found = Unambiguous(namesakes.FindAll(entry => entry.Party.IsReference), party)
            ?? Neighbours(party).Where(MayServe).MinBy(entry => (Remoteness(party, entry.Party), entry.Party.Stem != party.Stem))
            ?? Unambiguous(namesakes.FindAll(MayBeNear), party)
            ?? (Count == 1 && MayBeNear(_first!) ? _first : null);
        return found is null ? null : new Partner(found.Party, _spool.Get(found.Ticket));
    }

    public void Dispose() => _spool.Dispose();

    private static void Append<TKey>(Dictionary<TKey, List<Listing>> lists, TKey key, Listing entry)
        where TKey : notnull
    {
        lists.TryAdd(key, []);
        lists[key].Add(entry);
    }

    private static Listing? Unambiguous(List<Listing> namesakes, Party party) => namesakes is [var only]
        ? only
        : namesakes.Find(entry => Path.GetDirectoryName(entry.Party.Name) == Path.GetDirectoryName(party.Name));

    /// <summary>An hour counts as much as two thirds of a degree, as it does among sondes.</summary>
    private static double Remoteness(Party party, Party other) =>
        double.Hypot(party.DistanceDeg(other) / Reach.Usual.DistanceDeg, party.HoursFrom(other) / Reach.Usual.Hours);

    // A cell is at least as large as the reach, so all that is within reach lies in the nine around.
    private (long Latitude, long Time) Cell(Party party) => (
        (long)Math.Floor(party.Place!.Value.LatitudeDeg / Math.Max(1, reach.DistanceDeg)),
        (long)Math.Floor((party.TimeUtc!.Value - DateTime.UnixEpoch).TotalHours / Math.Max(1, reach.Hours)));

    private IEnumerable<Listing> Neighbours(Party party)
    {
        if (party is not { CanBeCollocated: true, Place: GeoPoint place })
        {
            return [];
        }

        Vector3D up = place.Up();
        (long latitude, long time) = Cell(party);
        return Enumerable.Range(0, 9)
            .SelectMany(cell => _byCell.GetValueOrDefault((latitude + cell / 3 - 1, time + cell % 3 - 1), []))
            .Where(entry => entry.Up.Dot(up) >= _leastCosine && party.HoursFrom(entry.Party) <= reach.Hours);
    }

    private sealed record Listing(Party Party, Vector3D Up, ProfileSpool.Ticket Ticket);
}
