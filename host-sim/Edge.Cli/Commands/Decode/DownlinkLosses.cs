using Edge.Replay.Decoding;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Decode;

internal static class DownlinkLosses
{
    /// <summary>What a decoder skipped, or why it found no profile, in one line. Null for a sound downlink.</summary>
    public static string? Describe(DownlinkDecoder decoder, int profiles, bool hadTelemetry)
    {
        string where = decoder.DamagedFrames > 0 ? $" with {Words.Count(decoder.DamagedFrames, "damaged frame")}" : " outside any frame";
        (long Count, string Noun, string Detail)[] losses =
        [
            (decoder.SkippedBytes, "byte", where),
            (decoder.MalformedPackets, "malformed packet", ""),
            (decoder.NewerPackets, "packet", " in a format that needs a newer edge-ro"),
            (decoder.ReceiverPackets, "receiver packet", ""),
        ];
        string skipped = string.Join(
            ", ", losses.Where(loss => loss.Count > 0).Select(loss => Words.Count(loss.Count, loss.Noun) + loss.Detail));
        return (profiles, skipped) switch
        {
            (0, _) when decoder.ReceiverPackets > 0 =>
                "these are receiver bytes, which go into the payload; decode reads what comes out",
            (0, "") => hadTelemetry ? null : "there is no profile in it",
            (0, _) => $"there is no profile in it; skipped {skipped}",
            (_, "") => null,
            _ => $"skipped {skipped}; found {Words.Count(profiles, "intact profile")}",
        };
    }
}
