using Edge.Formats.Bufr;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>A value of <c>--format</c>, and the files that it adds for a profile that was not rejected.</summary>
internal sealed record ProfileFormat(string Name, bool ByDefault, params OutputKind[] Kinds)
{
    public const string BufrName = "bufr";

    public static ProfileFormat[] All { get; } =
    [
        new(
            "csv",
            ByDefault: true,
            new(".csv", "altitude_m,refractivity,refractivity_sigma,dry_temperature_k,dry_temperature_sigma_k,"u8.ToArray(),
                (stream, sounding, _) => SoundingCsv.WriteLevels(stream, sounding)),
            new(".bending.csv", "impact_parameter_m,impact_height_m,bending_rad,bending_sigma_rad,"u8.ToArray(),
                (stream, sounding, _) => SoundingCsv.WriteBending(stream, sounding))),
        new("netcdf", ByDefault: true, new OutputKind(".profile.nc", "edge-ro on-board retrieval"u8.ToArray(), SoundingNetCdf.Write)),
        Bufr(new BufrIdentity()),
    ];

    public static ProfileFormat[] Defaults { get; } = [.. All.Where(format => format.ByDefault)];

    public static ProfileFormat Bufr(BufrIdentity identity) => new(BufrName, ByDefault: false, new OutputKind(
        ".bufr", BufrWriter.Signature.ToArray(), (stream, sounding, origin) =>
            BufrWriter.Write(stream, WithCentresMark(ObservedProfile.Of(sounding), origin), identity)));

    // The payload never learns of the mark, and BUFR has no room for the warning that the other formats carry.
    private static ObservedProfile WithCentresMark(ObservedProfile profile, SoundingOrigin? origin) =>
        origin?.Warnings.Contains(Recording.MarkedBad) == true
            ? profile with { Quality = SoundingQuality.Degraded, Provenance = new() { ConfidencePercent = 0 } }
            : profile;
}
