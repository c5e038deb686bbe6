using Edge.Formats.Inputs;
using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Recordings;

/// <summary>Says what a file is when it is not a recording.</summary>
internal static class ForeignContent
{
    // A WMO bulletin heading may come before a BUFR message.
    private const int BulletinHeadingBytes = 128;

    public static NotARecordingException Describe(ReadOnlyMemory<byte> head) => head.Span switch
    {
        [] => new("the file is empty", recognised: false),
        [0, 5, 0x16, 7, ..] => new("this is macOS metadata, not a recording", recognised: true),
        [(byte)'P', (byte)'K', 3, 4, ..] => new("this is a zip archive: unpack it, or use .tar.gz", recognised: false),
        [0x1A, 0xCF, 0xFC, 0x1D, ..] =>
            new("these are frames of the link, not a recording", recognised: true) { Remedy = Remedy.DecodeInstead },
        [(byte)'#', >= (byte)'a' and <= (byte)'d', (byte)'P' or (byte)'V', >= (byte)'0' and <= (byte)'9', ..] => Other("SP3 orbits"),
        var bytes when HasLabel(bytes, "RINEX VERSION"u8) => Other("RINEX"),
        var bytes when HasLabel(bytes, "ANTEX VERSION"u8) => Other("ANTEX antenna offsets"),
        var bytes when LogContent.Recognises(bytes) => Other("a receiver's log"),
        var bytes when IsBufr(bytes) => NotARecordingException.Profile("BUFR"),
        _ when TextTable.HasColumns(head, "altitude_m", "refractivity") => NotARecordingException.Profile("refractivity in CSV"),
        _ when TextTable.HasColumns(head, "impact_parameter_m", "bending_rad") =>
            NotARecordingException.Profile("bending in CSV"),
        _ when TextTable.WhyTooWide(head) is string cause => new(cause, recognised: false),
        _ => new("not a recording: neither netCDF nor CSV with the columns time_s and phase1_m", recognised: false),
    };

    public static InputException Describe(NetCdfFile file) =>
        file.Find(ProfileNetCdf.ElectronDensity) is not null
            ? new NotARecordingException($"{ProfileNetCdf.Ionospheric}, not a recording", recognised: true)
        : file.FindAny("MSL_alt", "Bend_ang") is not null ? NotARecordingException.Profile("CDAAC atmPrf or wetPrf")
        : file.Attribute("format")?.Text == SoundingNetCdf.Format ? NotARecordingException.Profile("from edge-ro")
        : file.FindAny("refrac", "bangle") is not null ? NotARecordingException.Profile("ROPP layout without excess phase")
        : file.FindAny("refractivity", "bendingAngle", "bending_angle", "post_Abel/refractivity") is not null
            ? NotARecordingException.Profile("AWS refractivityRetrieval")
        : file.FindAny("xLeo", "xLeoLR", "positionGNSS", "transmitter_orbit", "r_gns") is not null
            ? new InputException(
                "no first-carrier phase: the file has orbits, but no exL1, excessPhase, excess_phase or phase_L1")
        : OtherNetCdf();

    public static NotARecordingException OtherNetCdf() =>
        new("not a recording: a netCDF file without excess phase", recognised: true);

    private static NotARecordingException Other(string kind) => new($"this is {kind}, not a recording", recognised: true);

    // RINEX and its kin label a line from its 61st column on.
    private static bool HasLabel(ReadOnlySpan<byte> head, ReadOnlySpan<byte> label) =>
        head.Length > 60 && head[60..].StartsWith(label);

    private static bool IsBufr(ReadOnlySpan<byte> head) =>
        head[..Math.Min(head.Length, BulletinHeadingBytes)].IndexOf("BUFR"u8) is var start and >= 0
        && head[start..] is [_, _, _, _, _, _, _, >= 2 and <= 4, ..];
}
