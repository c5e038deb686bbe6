using Edge.Physics.Earth;

namespace Edge.Physics.Profiles;

/// <summary>
/// A profile from any processor, or a simulation's truth. A part that it lacks is null or empty, and within a level NaN.
/// The <c>Require</c> methods give a part or throw an <see cref="InputException"/> that says what is missing.
/// </summary>
internal sealed record ObservedProfile
{
    public const string DerivedBending = "its bending is derived from its refractivity, and is no measurement";

    private const string AirborneBending = "the receiver was airborne, so its rays end within the air and bend less than those that "
        + "reach a satellite";

    /// <summary>The format in words.</summary>
    public required string Format { get; init; }

    public DateTime? TimeUtc { get; init; }

    public GeoPoint? Place { get; init; }

    /// <summary>From transmitter to receiver, clockwise from north, 0 to 360.</summary>
    public double? AzimuthDeg { get; init; }

    public bool? Rising { get; init; }

    public double? RadiusOfCurvatureM { get; init; }

    /// <summary>The geoid above the ellipsoid.</summary>
    public double? UndulationM { get; init; }

    public SatelliteId? Transmitter { get; init; }

    /// <summary>The receiving satellite, as the file names or numbers it.</summary>
    public string? Receiver { get; init; }

    /// <summary>Another centre's mark of a bad profile is <c>Degraded</c> if its levels are still there.</summary>
    public SoundingQuality? Quality { get; init; }

    /// <summary>The names of the flags that are set.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    public CentreRecord Provenance { get; init; } = new();

    /// <summary>The receiver was within the air. Readers then leave out its bending, which no operator here simulates.</summary>
    public bool IsAirborne { get; init; }

    /// <summary>Its bending was computed from its refractivity, as that of a compact profile is.</summary>
    public bool HasDerivedBending { get; init; }

    /// <summary>That it is degraded, and why, in words; null if it is not.</summary>
    public string? BadMark => Quality != SoundingQuality.Degraded ? null
        : "the profile is marked as degraded" + (Flags.Count > 0 ? $" ({string.Join(", ", Flags)})" : "");

    /// <summary>What anyone who simulates or assimilates it must be told.</summary>
    public IEnumerable<string> Caveats =>
        new[]
        {
            BadMark,
            IsAirborne ? $"its refractivity is used and its bending is not: {AirborneBending}" : null,
            HasDerivedBending ? DerivedBending : null,
        }.OfType<string>();

    /// <summary>Strictly rising, each with a height and a positive refractivity: setting it sorts and leaves out the rest.</summary>
    public IReadOnlyList<RefractivityLevel> Levels
    {
        get;
        init => field = Sorted(
            value.Where(level => level.Refractivity > 0)
                .Select(level => level.DryTemperatureK > 0 ? level : level with { DryTemperatureK = double.NaN }),
            level => level.AltitudeM);
    } = [];

    /// <summary>
    /// Corrected for the ionosphere, and not optimised where the file has both. Strictly rising, each with an impact parameter
    /// and an angle. Impact height is NaN without a radius of curvature.
    /// </summary>
    public IReadOnlyList<BendingLevel> Bending
    {
        get;
        init => field = Sorted(value.Where(ray => double.IsFinite(ray.BendingRad)), ray => ray.ImpactParameterM);
    } = [];

    /// <summary>All that the packet told, when the profile came from one of ours.</summary>
    public Sounding? Sounding { get; init; }

    public static ObservedProfile Of(Sounding sounding) => new()
    {
        Format = "edge-ro packet",
        TimeUtc = sounding.TimeUtc,
        Place = sounding.Place is { } place ? new GeoPoint(place.LatitudeDeg, place.LongitudeDeg) : null,
        AzimuthDeg = sounding.Place?.AzimuthDeg,
        Rising = sounding.Place?.Rising,
        RadiusOfCurvatureM = sounding.Place?.RadiusOfCurvatureM,
        UndulationM = sounding.Place?.UndulationM,
        Transmitter = Known(sounding.Transmitter),
        Receiver = ReceiverNumbered(sounding.ReceiverId),
        Quality = sounding.Quality,
        Flags = [.. sounding.Flags.Select(flag => flag.Name)],
        Levels = sounding.Levels,
        Bending = sounding.Bending,
        HasDerivedBending = sounding is { IsCompact: true, Bending.Count: > 0 },
        Sounding = sounding,
    };

    public static double? Known(double? value) => double.IsFinite(value ?? double.NaN) ? value : null;

    public static SatelliteId? Known(SatelliteId satellite) => satellite == default ? null : satellite;

    public static string? ReceiverNumbered(double? number) => number > 0 ? $"{number}" : null;

    public DateTime RequireTime() => TimeUtc ?? throw Lacks("time");

    /// <summary>With its longitude.</summary>
    public GeoPoint RequirePlace() => Place is { HasLongitude: true } place ? place : throw Lacks("latitude and longitude");

    public double RequireAzimuthDeg() => AzimuthDeg ?? throw Lacks("azimuth");

    public double RequireRadiusOfCurvatureM() => RadiusOfCurvatureM ?? throw Lacks("radius of curvature");

    /// <summary>At least two.</summary>
    public IReadOnlyList<RefractivityLevel> RequireLevels() => Levels.Count >= 2 ? Levels : throw Lacks("refractivity");

    /// <summary>At least two.</summary>
    public IReadOnlyList<BendingLevel> RequireBending() => Bending.Count >= 2 ? Bending
        : throw (IsAirborne ? new InputException($"only its refractivity can be used: {AirborneBending}") : Lacks("bending angles"));

    private static T[] Sorted<T>(IEnumerable<T> levels, Func<T, double> height)
    {
        T[] known = [.. levels.Where(level => double.IsFinite(height(level)))];
        bool rising = Enumerable.Range(1, Math.Max(0, known.Length - 1)).All(i => height(known[i]) > height(known[i - 1]));
        return rising ? known : [.. known.DistinctBy(height).OrderBy(height)];
    }

    private InputException Lacks(string part) => new(Quality == SoundingQuality.Rejected
        ? $"the occultation was rejected ({string.Join(", ", Flags)}), so it has no {part}"
        : $"the profile ({Format}) has no {part}");
}
