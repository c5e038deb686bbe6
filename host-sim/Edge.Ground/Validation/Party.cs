using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>What is known of one side of a comparison besides its levels.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Stem">Pairs a profile with its reference.</param>
/// <param name="Place">Null if not known.</param>
/// <param name="TimeUtc">Null if not known.</param>
/// <param name="Rising">Null if not known.</param>
internal sealed record Party(string Name, string Stem, GeoPoint? Place, DateTime? TimeUtc, bool? Rising = null)
{
    public const string ReferenceEnding = ".reference";

    /// <summary>Null if its source gives none.</summary>
    public SoundingQuality? Quality { get; init; }

    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>Its refractivity is not its own, but inverted from its bending.</summary>
    public bool IsInverted { get; init; }

    public bool IsReference => Stem.EndsWith(ReferenceEnding, StringComparison.Ordinal);

    public bool CanBeCollocated => Place is { HasLongitude: true } && TimeUtc is not null && !IsReference;

    public static Party Of(string name, string stem, ObservedProfile profile) =>
        new(name, stem, profile.Place, profile.TimeUtc, profile.Rising)
        {
            Quality = profile.Quality,
            Flags = profile.Flags,
            IsInverted = profile.Levels.Count < 2,
        };

    /// <summary>NaN if either place is not known.</summary>
    public double DistanceDeg(Party other) => Place is { } here && other.Place is { } there ? here.DistanceDeg(there) : double.NaN;

    /// <summary>NaN if either time is not known.</summary>
    public double HoursFrom(Party other) => Math.Abs((TimeUtc - other.TimeUtc)?.TotalHours ?? double.NaN);
}

internal sealed record Partner(Party Party, IReadOnlyList<RefractivityLevel> Levels);
