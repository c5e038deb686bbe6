using Edge.Formats.Recordings;
using Edge.Link.Packets;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;

namespace Edge.Retrieval.Tests.Calibration;

internal static class Checks
{
    /// <summary>Within 0.1 % and 0.3 K RMS at 8–25 km.</summary>
    public static void AssertOnTarget(Sounding sounding, ObservedProfile truth)
    {
        (double percent, double kelvin) = sounding.CoreError(truth);
        Assert.InRange(percent, 0, 0.1);
        Assert.InRange(kelvin, 0, 0.3);
    }

    /// <summary>As the payload reads it from the feed's first frame.</summary>
    public static OccultationHeader HeaderOf(Recording recording)
    {
        var header = new OccultationHeader();
        Assert.True(StartPacket.Read(Wire.BodyOf(ReceiverFeed.Frames(recording, new())[0].Bytes), header, out _));
        return header;
    }
}
