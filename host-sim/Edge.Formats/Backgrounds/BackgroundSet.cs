using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;

namespace Edge.Formats.Backgrounds;

/// <summary>
/// All the backgrounds of a command line as one. The nearest sonde within reach serves first, then the first model that
/// covers the place and time, then the first table, then the climatology.
/// </summary>
internal sealed class BackgroundSet : Background
{
    private readonly SingleColumn[] _sondes;
    private readonly Background[] _others;

    public BackgroundSet(IReadOnlyList<Background> members)
    {
        static bool IsSonde(Background member) => member is SingleColumn { FirstUtc: not null };
        Members = members;
        _sondes = [.. members.Where(IsSonde).Cast<SingleColumn>().OrderBy(sonde => sonde.FirstUtc)];
        _others = [.. members.Where(member => !IsSonde(member)).OrderBy(member => (member is Climatology, member is SingleColumn))];
    }

    /// <summary>Each sounding and table, each model grid, and the climatology if it was named.</summary>
    public IReadOnlyList<Background> Members { get; }

    /// <summary>The single columns that have a time, in its order.</summary>
    public IReadOnlyList<SingleColumn> Sondes => _sondes;

    public override string Name => Members is [var only] ? only.Name : $"{Members.Count} backgrounds";

    public override GeoPoint? Place => Members is [var only] ? only.Place : null;

    public override DateTime? FirstUtc => Members.Min(member => member.FirstUtc);

    public override DateTime? LastUtc => Members.Max(member => member.LastUtc);

    public override bool VariesHorizontally => _sondes.Length == 0 && _others is [{ VariesHorizontally: true }, ..];

    /// <summary>The member that serves, or null. Cut a cross-section from this, so that it is all from one source.</summary>
    public Background? Choose(GeoPoint? place, DateTime? utc, Reach? reach = null) =>
        (CanTellSondesApart(utc) ? SondesNear(place, utc, reach).FirstOrDefault() : null)
        ?? Array.Find(_others, member => member.Covers(place, utc, reach));

    /// <summary>Those within reach, nearest first, and any without a place last. 6 h count as much as 4°.</summary>
    /// <remarks>A station sends an ascent in parts as it goes on, so of two as near the higher comes first.</remarks>
    public IEnumerable<SingleColumn> SondesNear(GeoPoint? place, DateTime? utc, Reach? reach = null)
    {
        Reach limit = reach ?? Reach.Usual;
        (int first, int end) = utc is { } time
            ? (Bisection.CountWhile(_sondes, sonde => (time - sonde.FirstUtc!.Value).TotalHours > limit.Hours),
                Bisection.CountWhile(_sondes, sonde => (sonde.FirstUtc!.Value - time).TotalHours <= limit.Hours))
            : (0, _sondes.Length);
        return _sondes.Take(first..end)
            .Where(sonde => sonde.IsWithin(place, utc, limit))
            .OrderBy(sonde => (sonde.Place is null, Remoteness(sonde, place, utc), -sonde.Column.TopM));
    }

    protected override string? Refusal(GeoPoint? place, DateTime? utc, Reach reach) =>
        Choose(place, utc, reach) is not null ? null
        : _others is [var first, ..] ? first.WhyNotCovered(place, utc, reach)
        : _sondes is [] ? "there is no background"
        : _sondes is [var only] ? only.WhyNotCovered(place, utc, reach)
        : utc is not { } time ? $"the profile has no time by which to choose among {_sondes.Length} soundings"
        : $"none of the {_sondes.Length} soundings is within {reach.Hours} h of {Words(time)}"
            + (place is null ? "" : $" and {reach.DistanceDeg}° of {place}");

    protected override AirColumn Cut(GeoPoint? place, DateTime? utc, Reach reach) => Choose(place, utc, reach)!.At(place, utc, reach);

    private static double Remoteness(SingleColumn sonde, GeoPoint? place, DateTime? utc) =>
        double.Hypot(sonde.DistanceDeg(place) / Reach.Usual.DistanceDeg, sonde.HoursFrom(utc) / Reach.Usual.Hours);

    private bool CanTellSondesApart(DateTime? utc) => utc is not null || _sondes.Length == 1;
}
