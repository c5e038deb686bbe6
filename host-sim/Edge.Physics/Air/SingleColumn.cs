using Edge.Physics.Earth;

namespace Edge.Physics.Air;

/// <summary>One radiosonde ascent or one table. Without a place and a time it serves everywhere and always.</summary>
internal sealed class SingleColumn(string name, AirColumn column, GeoPoint? launchPlace = null, DateTime? launchUtc = null) : Background
{
    public override string Name => name;

    public override GeoPoint? Place => launchPlace;

    public override DateTime? FirstUtc => launchUtc;

    public AirColumn Column => column;

    /// <summary>Zero if either place is not known.</summary>
    public double DistanceDeg(GeoPoint? place) => place is { } there && launchPlace is { } here ? here.DistanceDeg(there) : 0;

    /// <summary>Zero if either time is not known.</summary>
    public double HoursFrom(DateTime? utc) => Math.Abs((utc - launchUtc)?.TotalHours ?? 0);

    public bool IsWithin(GeoPoint? place, DateTime? utc, Reach reach) =>
        HoursFrom(utc) <= reach.Hours && DistanceDeg(place) <= reach.DistanceDeg;

    protected override string? Refusal(GeoPoint? place, DateTime? utc, Reach reach) =>
        IsWithin(place, utc, reach) ? null
        : HoursFrom(utc) > reach.Hours ? $"the sounding {name} is more than {reach.Hours} h from {Words(utc!.Value)}"
        : $"the sounding {name} at {launchPlace} is more than {reach.DistanceDeg}° from {place}";

    protected override AirColumn Cut(GeoPoint? place, DateTime? utc, Reach reach) => column;
}
