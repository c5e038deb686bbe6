using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Firmware.Linux.Tests.Rig;

/// <summary>One frame from the payload.</summary>
internal sealed record Heard(Apid Apid, int SequenceCount, byte[] Bytes)
{
    public EventPacket Event => Parse<EventPacket>(Apid.Event, (packet, body) => packet.Read(body));

    public HousekeepingPacket Status => Parse<HousekeepingPacket>(Apid.Housekeeping, (packet, body) => packet.Read(body));

    public CommandPacket Answer => Parse<CommandPacket>(Apid.Answer, (packet, body) => packet.ReadAnswer(body));

    private T Parse<T>(Apid kind, Func<T, BitReader, bool> read)
        where T : new()
    {
        BitReader body = new(Bytes);
        body.Reset(Frame.BodyOffset, Bytes.Length - Frame.CrcBytes);
        T packet = new();
        Assert.True(Apid == kind && read(packet, body), $"{Apid} came, not {kind}.");
        return packet;
    }
}

/// <summary>Takes a downlink apart as it comes.</summary>
/// <param name="read">Fills a buffer, and gives zero at the end.</param>
internal sealed class Listener(Func<byte[], int> read)
{
    private readonly FrameReader _frames = new(new Crc16());
    private readonly byte[] _buffer = new byte[4096];
    private int _offset;
    private int _length;

    public Listener(Stream downlink)
        : this(buffer => downlink.Read(buffer))
    {
    }

    public Listener(PseudoTerminal port)
        : this(buffer => port.Read(buffer, Published.Patience))
    {
    }

    public static IEnumerable<Heard> Parse(byte[] bytes) => new Listener(new MemoryStream(bytes)).Frames();

    public static Heard[] Parse(byte[] bytes, Apid kind) => [.. Parse(bytes).Where(frame => frame.Apid == kind)];

    /// <summary>Passes over frames of other kinds.</summary>
    public Heard Next(Apid kind) => Frames().First(frame => frame.Apid == kind);

    public IEnumerable<Heard> Frames()
    {
        do
        {
            _offset += _frames.Fill(_buffer, _offset, _length - _offset);
            while (_frames.Next(false))
            {
                byte[] bytes = _frames.Body.Bytes.AsSpan(_frames.FrameOffset, _frames.FrameLength).ToArray();
                yield return new Heard(_frames.Apid, _frames.SequenceCount, bytes);
            }

            if (_offset == _length)
            {
                (_offset, _length) = (0, read(_buffer));
            }
        }
        while (_length > 0);
    }
}
