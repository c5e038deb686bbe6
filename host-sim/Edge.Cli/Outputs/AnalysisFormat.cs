using Edge.Cli.Options;
using Edge.Formats.Bufr;
using Edge.Ground.Assimilation.Files;
using Edge.Ground.Assimilation.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>One of the files of an analysis.</summary>
/// <param name="Name">Its value of <c>--format</c>.</param>
/// <param name="Ending">What follows the stem.</param>
/// <param name="Signature">Bytes near the start by which such a file is known to be ours.</param>
/// <param name="Write">Writes the content.</param>
internal sealed record AnalysisFormat(string Name, string Ending, byte[] Signature, Action<Stream, AssimilatedProfile> Write)
{
    /// <summary>The only one that is written for a rejected analysis, since it says that it was rejected.</summary>
    public static AnalysisFormat NetCdf { get; } =
        new("netcdf", ".analysis.nc", "edge-ro analysis"u8.ToArray(), AnalysisNetCdf.Write);

    public static AnalysisFormat Csv { get; } =
        new(
            "csv",
            ".analysis.csv",
            "altitude_m,pressure_hpa,temperature_k,temperature_sigma_k,"u8.ToArray(),
            Tables.WriteAnalysis);

    public static AnalysisFormat[] All { get; } = [Csv, NetCdf, Bufr(new BufrIdentity())];

    public static AnalysisFormat[] Defaults { get; } = [Csv, NetCdf];

    /// <summary>What the user must know of this file of an analysis; null if nothing.</summary>
    public Func<AssimilatedProfile, string?> Warning { get; private init; } = _ => null;

    public static AnalysisFormat Bufr(BufrIdentity identity) => new(
        ProfileFormat.BufrName,
        ".analysis.bufr",
        BufrWriter.Signature.ToArray(),
        (stream, result) => BufrWriter.Write(stream, result.Profile, identity, AnalysisBufr.MeteorologyOf(result.Analysis)))
    {
        Warning = result => identity.Over(result.Profile.Provenance).Satellite is null ? BufrOptions.NoSatellite : null,
    };

    /// <summary>Whether a file is an analysis that an earlier run wrote.</summary>
    public static bool Wrote(string file) =>
        All.Any(format => file.EndsWith(format.Ending, StringComparison.Ordinal) && ExistingFile.Bears(file, format.Signature));
}
