using Edge.Ground.Forward;
using Edge.Ground.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Ground;

/// <summary>A profile from the payload or from another processor. What its source lacks is null or empty.</summary>
public sealed class OccultationProfile
{
    private readonly string _name;
    private readonly ObservedProfile _profile;

    internal OccultationProfile(string name, ObservedProfile profile)
    {
        (_name, _profile) = (name, profile);
        Flags = [.. profile.Flags];
        Warnings = [.. profile.Caveats];
        Levels = [.. profile.Levels.Select(level => new ProfileLevel(level))];
        Rays = [.. profile.Bending.Select(ray => new ProfileRay(ray))];
    }

    /// <summary>The time of the occultation.</summary>
    public DateTime? TimeUtc => _profile.TimeUtc;

    /// <summary>Of the occultation point, geodetic.</summary>
    public double? LatitudeDeg => _profile.Place?.LatitudeDeg;

    /// <summary>Of the occultation point, east.</summary>
    public double? LongitudeDeg => ObservedProfile.Known(_profile.Place?.LongitudeDeg);

    /// <summary>From transmitter to receiver, clockwise from north.</summary>
    public double? AzimuthDeg => _profile.AzimuthDeg;

    /// <summary>Of the ellipsoid, along the azimuth.</summary>
    public double? RadiusOfCurvatureM => _profile.RadiusOfCurvatureM;

    /// <summary>The height of the geoid above the ellipsoid.</summary>
    public double? UndulationM => _profile.UndulationM;

    /// <summary>The occulted satellite as RINEX names it, such as <c>G05</c>.</summary>
    public string? Transmitter => _profile.Transmitter?.ToString();

    /// <summary>Whether the profile can be trusted. <see cref="Flags"/> gives the reasons.</summary>
    public ProfileQuality Quality => _profile.Quality switch
    {
        SoundingQuality.Good => ProfileQuality.Good,
        SoundingQuality.Degraded => ProfileQuality.Degraded,
        SoundingQuality.Rejected => ProfileQuality.Rejected,
        _ => ProfileQuality.Unknown,
    };

    /// <summary>The names of the quality flags that are set. Later versions may add names.</summary>
    public IReadOnlyList<string> Flags { get; }

    /// <summary>The confidence of the centre that retrieved it, from 0 to 100. Less than 100 makes it degraded.</summary>
    public int? ConfidencePercent => _profile.Provenance.ConfidencePercent;

    /// <summary>What to tell whoever uses it, in words: that it is degraded or airborne, or that its rays are derived.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Refractivity and dry temperature, from the ground up.</summary>
    public IReadOnlyList<ProfileLevel> Levels { get; }

    /// <summary>Bending angles, from the ground up.</summary>
    public IReadOnlyList<ProfileRay> Rays { get; }

    /// <summary>
    /// Whether <see cref="Rays"/> were computed from <see cref="Levels"/>, as those of a compact profile are. They are then no
    /// measurement: assimilate the refractivity.
    /// </summary>
    public bool HasDerivedBending => _profile.HasDerivedBending;

    /// <summary>Reads a packet, CSV, netCDF or BUFR file, which it tells by the content.</summary>
    /// <exception cref="BadInputException">The path cannot be read, or does not hold exactly one sound profile.</exception>
    public static OccultationProfile Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, BadInputException.Naming(path, () => ProfileSource.ReadOne(path)));
    }

    /// <summary>Reads every profile in a file, a folder or a tar archive, as it is enumerated.</summary>
    /// <param name="path">Within a folder or an archive, files that are no profiles are passed over.</param>
    /// <param name="onBadInput">Is told of each input that cannot be read, and reading goes on. If null, the first is thrown.</param>
    /// <exception cref="BadInputException">An input cannot be read, and <paramref name="onBadInput"/> is null.</exception>
    public static IEnumerable<OccultationProfile> ReadAll(string path, Action<BadInputException>? onBadInput = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return ProfileSource.Find(path).Select(item =>
        {
            try
            {
                return BadInputException.Naming(item.Name, item.Read) is { } found ? new OccultationProfile(item.Name, found) : null;
            }
            catch (BadInputException fault) when (onBadInput is not null)
            {
                onBadInput(fault);
                return null;
            }
        }).OfType<OccultationProfile>();
    }

    /// <summary>The levels as an atmosphere for the forward operators.</summary>
    /// <exception cref="BadInputException">There are fewer than two levels.</exception>
    /// <exception cref="UnusableInputException">A value is not physical.</exception>
    public RefractivityProfile ToAtmosphere() => RefractivityProfile.Of(BadInputException.Naming(_name, _profile.RequireLevels));

    /// <summary>Gives an atmosphere's bending at each of <see cref="Rays"/>. An unknown undulation counts as zero.</summary>
    /// <exception cref="BadInputException">There is no radius of curvature, or there are fewer than two rays.</exception>
    /// <exception cref="UnusableInputException">The radius is not the Earth's.</exception>
    public BendingOperator ToBendingOperator() => BadInputException.Naming(_name, () => new BendingOperator(
        _profile.RequireRadiusOfCurvatureM() + (UndulationM ?? 0), _profile.RequireBending().Select(ray => ray.ImpactParameterM)));
}
