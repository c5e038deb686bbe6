using Edge.Formats;
using Edge.Formats.Profiles;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;

namespace Edge.Reports.Replay;

/// <summary>What a single occultation and a batch must word alike.</summary>
internal static class SoundingWords
{
    public static Html Badge(SoundingQuality quality) => quality switch
    {
        SoundingQuality.Good => Blocks.Badge("good", Tone.Fine),
        SoundingQuality.Degraded => Blocks.Badge("degraded", Tone.Caution),
        _ => Blocks.Badge("rejected", Tone.Bad),
    };

    /// <summary>A flag that costs no quality is only a note.</summary>
    public static Html Badge(SoundingFlag flag) =>
        flag.Effect == SoundingQuality.Good ? Blocks.Badge("note", Tone.Plain) : Badge(flag.Effect);

    public static string Direction(bool rising) => rising ? "rising" : "setting";

    public static string Transmitter(SatelliteId satellite, bool? rising) =>
        (satellite == default ? "unknown" : satellite.ToString()) + (rising is { } known ? $", {Direction(known)}" : "");

    public static Fact Traffic(long? receiverBytes, long packetBytes) => receiverBytes is { } bytesIn && packetBytes > 0
        ? new Fact(
            "Bytes in → bytes out",
            $"{Words.Bytes(bytesIn)} → {Words.Bytes(packetBytes)}",
            $"receiver to downlink, {Words.Number((double)bytesIn / packetBytes)} to 1")
        : new Fact("Bytes out", Words.Bytes(packetBytes), "on the downlink");
}
