using Edge.Physics.Earth;

namespace Edge.Physics.Air;

/// <summary>Outside knowledge of the air: a weather model, a radiosonde, a table or the climatology. Any thread may ask.</summary>
internal abstract class Background
{
    /// <summary>For messages and reports.</summary>
    public abstract string Name { get; }

    /// <summary>Where a sonde was launched; null for what is not tied to one place.</summary>
    public virtual GeoPoint? Place => null;

    /// <summary>A sonde's time, or a model's first valid time; null for what is not tied to a time.</summary>
    public virtual DateTime? FirstUtc => null;

    public virtual DateTime? LastUtc => FirstUtc;

    /// <summary>Whether columns at nearby places differ, so that a cross-section can be cut.</summary>
    public virtual bool VariesHorizontally => false;

    /// <summary>Cheap: nothing is decoded.</summary>
    public bool Covers(GeoPoint? place, DateTime? utc, Reach? reach = null) => WhyNotCovered(place, utc, reach) is null;

    /// <summary>The cause that <see cref="At"/> would give, or null if the place and time are covered.</summary>
    public string? WhyNotCovered(GeoPoint? place, DateTime? utc, Reach? reach = null) => Refusal(place, utc, reach ?? Reach.Usual);

    /// <param name="place">Null if not known. A model needs it, the climatology its latitude, a sonde or a table neither.</param>
    /// <param name="utc">Null if not known. Only a model with several valid times needs it.</param>
    /// <param name="reach">Null for <see cref="Reach.Usual"/>.</param>
    /// <exception cref="InputException">The place or time is not covered, or the data there are damaged.</exception>
    public AirColumn At(GeoPoint? place, DateTime? utc, Reach? reach = null) =>
        WhyNotCovered(place, utc, reach) is string cause ? throw new InputException(cause) : Cut(place, utc, reach ?? Reach.Usual);

    protected abstract string? Refusal(GeoPoint? place, DateTime? utc, Reach reach);

    /// <summary>Called only for what is covered.</summary>
    protected abstract AirColumn Cut(GeoPoint? place, DateTime? utc, Reach reach);

    protected static string Words(DateTime utc) => $"{utc:yyyy-MM-dd HH:mm} UTC";
}

/// <summary>How far from its own place and time a background may serve.</summary>
/// <param name="DistanceDeg">From a sonde, along the great circle. A model serves only within its grid.</param>
/// <param name="Hours">From a sonde's time, or beyond a model's valid times.</param>
internal readonly record struct Reach(double DistanceDeg, double Hours)
{
    public static Reach Usual { get; } = new(4, 6);

    public static Reach Unlimited { get; } = new(double.PositiveInfinity, double.PositiveInfinity);
}
