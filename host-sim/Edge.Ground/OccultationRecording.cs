using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;

namespace Edge.Ground;

/// <summary>One occultation as a receiver tracked it: phase, signal strength and orbits. Threads may share one.</summary>
public sealed class OccultationRecording
{
    private readonly string _path;
    private readonly Recording _recording;

    private OccultationRecording(string path, Recording recording) => (_path, _recording) = (path, recording);

    /// <summary>The time of the first sample.</summary>
    public DateTime StartUtc => GpsTime.ToUtc(_recording.StartGpsS + _recording.TimesS[0]);

    /// <summary>The occulted satellite as RINEX names it, such as <c>G05</c>; null if not known.</summary>
    public string? Transmitter => ObservedProfile.Known(_recording.Transmitter)?.ToString();

    /// <summary>What the reader noticed and the user should know, a sentence each.</summary>
    public IReadOnlyList<string> Warnings => [.. _recording.Warnings];

    /// <summary>Reads a recording in any supported layout, gzipped or not. The layout is told by the content.</summary>
    /// <exception cref="BadInputException">The path cannot be read, or does not hold exactly one sound recording.</exception>
    public static OccultationRecording Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return BadInputException.Naming(path, () =>
            InputDiscovery.Find([path]).Select(item => item.ReadRecording()).OfType<Recording>().Take(2).ToArray() switch
            {
                [var only] => new OccultationRecording(path, only),
                [] => throw new InputException("it holds no recording"),
                _ => throw new InputException("it holds several recordings, where one is needed"),
            });
    }

    /// <summary>The frames that a receiver would have sent to the payload while it tracked this occultation.</summary>
    /// <exception cref="BadInputException">The samples are not on an even clock.</exception>
    public byte[] ToReceiverBytes(ReplayOptions? options = null) => ReceiverFeed.Join(Frames(options ?? new()));

    /// <summary>Plays the receiver's bytes to a fresh payload in this process.</summary>
    /// <returns>The downlink of the profile, for a <see cref="DownlinkReader"/>. A rejected occultation has one too.</returns>
    /// <exception cref="BadInputException">The samples are not on an even clock.</exception>
    public byte[] Replay(ReplayOptions? options = null)
    {
        options ??= new();
        Target host = Target.BareHost(options.Mode, options.Compact ? Product.Compact : null);
        return BadInputException.Naming(_path, host.Use(station => station.Track(Frames(options))).Decode).Packet;
    }

    private IReadOnlyList<TimedFrame> Frames(ReplayOptions options) => BadInputException.Naming(
        _path, () => ReceiverFeed.Frames(_recording, new FeedOptions(options.Mode, options.OccultationNumber, options.ReceiverId)));
}
