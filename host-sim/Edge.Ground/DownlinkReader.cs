using Edge.Physics.Profiles;
using Edge.Replay.Decoding;

namespace Edge.Ground;

/// <summary>Finds every intact profile in a downlink, and counts what it had to skip. It serves one thread.</summary>
/// <param name="downlink">A file, a port or any other stream. It is left open.</param>
public sealed class DownlinkReader(Stream downlink)
{
    private readonly Stream _downlink = downlink ?? throw new ArgumentNullException(nameof(downlink));
    private readonly DownlinkDecoder _decoder = new();

    /// <summary>The packets so far that were damaged, cut short, or of a format newer than this library.</summary>
    public int LostPackets => _decoder.LostPackets;

    /// <summary>Reads to the end of the stream as it is enumerated, so enumerate it once. Damage throws nothing.</summary>
    /// <remarks>Each packet is given as it arrives, so a payload that sends both products gives each occultation twice.</remarks>
    public IEnumerable<OccultationProfile> ReadProfiles() =>
        _decoder.Read(_downlink).Select(sounding => new OccultationProfile("the downlink", ObservedProfile.Of(sounding)));
}
