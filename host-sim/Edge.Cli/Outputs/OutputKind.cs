using Edge.Formats.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>One of the files of a sounding.</summary>
/// <param name="Ending">What follows the stem.</param>
/// <param name="Signature">Bytes near the start by which such a file is known to be ours.</param>
/// <param name="Write">Writes the content.</param>
internal sealed record OutputKind(string Ending, byte[] Signature, Action<Stream, Sounding, SoundingOrigin?> Write)
{
    public static OutputKind Packet { get; } =
        new(".pkt", [0x1A, 0xCF, 0xFC, 0x1D], (stream, sounding, _) => stream.Write(sounding.Packet));

    /// <summary>The compact packet of a profile that came in full too.</summary>
    public static OutputKind CompactTwin { get; } =
        new(".cpkt", Packet.Signature, (stream, sounding, _) => stream.Write(sounding.CompactTwin));

    public static OutputKind Json { get; } = new(".json", "\"flag_meanings\":"u8.ToArray(), SoundingJson.Write);

    /// <summary>Every file that a stem can have, asked for or not.</summary>
    public static IEnumerable<OutputKind> All => [.. ProfileFormat.All.SelectMany(format => format.Kinds), Json, CompactTwin, Packet];

    public static string[] Endings => [.. All.Select(kind => kind.Ending)];

    /// <summary>The files of a sounding. The packet comes last, so that where it is, the rest is too.</summary>
    public static OutputKind[] Of(Sounding sounding, IEnumerable<ProfileFormat> formats) =>
    [
        .. sounding.Quality == SoundingQuality.Rejected ? [] : formats.SelectMany(format => format.Kinds),
        Json,
        .. sounding.CompactTwin is null ? Array.Empty<OutputKind>() : [CompactTwin],
        Packet,
    ];
}
