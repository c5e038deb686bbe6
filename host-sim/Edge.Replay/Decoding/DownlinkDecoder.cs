using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Replay.Decoding;

/// <summary>Finds every intact profile in downlink bytes, and counts what it had to skip.</summary>
internal sealed class DownlinkDecoder
{
    private readonly FrameReader _frames = new(new Crc16());
    private readonly ProfileDecoder _profiles = new();

    /// <summary>Markers that no sound frame followed.</summary>
    public int DamagedFrames => _frames.DamagedFrames;

    /// <summary>Bytes that were part of no sound frame.</summary>
    public long SkippedBytes => (uint)_frames.SkippedBytes;

    /// <summary>Profile packets with a sound checksum and a body that cannot be a profile's.</summary>
    public int MalformedPackets { get; private set; }

    /// <summary>Profile packets in a format newer than this program.</summary>
    public int NewerPackets { get; private set; }

    public int LostPackets => DamagedFrames + MalformedPackets + NewerPackets;

    /// <summary>Packets that a receiver sends: the stream is a payload's input, not its output.</summary>
    public int ReceiverPackets { get; private set; }

    /// <summary>Is given each sound frame that is not a profile, such as an event.</summary>
    public Action<byte[]>? OnOtherFrame { get; init; }

    public static IReadOnlyList<Sounding> Decode(byte[] downlink) => [.. new DownlinkDecoder().Read(new MemoryStream(downlink))];

    /// <summary>Reads as it is enumerated, so a downlink of any length takes little memory.</summary>
    public IEnumerable<Sounding> Read(Stream downlink)
    {
        byte[] buffer = new byte[4096];
        int offset = 0;
        int length = 0;
        bool atEnd = false;
        while (!atEnd)
        {
            if (offset == length)
            {
                offset = 0;
                length = downlink.Read(buffer);
                atEnd = length == 0;
            }

            offset += _frames.Fill(buffer, offset, length - offset);
            while (_frames.Next(atEnd))
            {
                if (ReadFrame() is { } sounding)
                {
                    yield return sounding;
                }
            }
        }
    }

    private Sounding? ReadFrame()
    {
        if (!Frame.IsProfile(_frames.Apid))
        {
            ReceiverPackets += _frames.Apid < Apid.Profile ? 1 : 0;
            OnOtherFrame?.Invoke(CopyFrame());
            return null;
        }

        if (_frames.FormatVersion > Frame.FormatVersion)
        {
            NewerPackets++;
            return null;
        }

        bool compact = _frames.Apid == Apid.CompactProfile;
        if (!(compact ? _profiles.ReadCompact(_frames.Body) : _profiles.Read(_frames.Body)))
        {
            MalformedPackets++;
            return null;
        }

        return SoundingBuilder.Build(_profiles.Profile, CopyFrame(), _profiles.HasTrustBlock);
    }

    private byte[] CopyFrame() => _frames.Body.Bytes.AsSpan(_frames.FrameOffset, _frames.FrameLength).ToArray();
}
