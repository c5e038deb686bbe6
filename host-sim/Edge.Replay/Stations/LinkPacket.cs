using System.Buffers.Binary;
using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Replay.Stations;

/// <summary>One sound frame, as the ground sees it.</summary>
internal sealed class LinkPacket(byte[] bytes)
{
    private const int SequenceOffset = Frame.MarkerBytes + 2;

    private static readonly Crc16 Checksum = new();

    public byte[] Bytes => bytes;

    public Apid Apid => Frame.ApidOf(bytes);

    /// <summary>Full or compact.</summary>
    public bool IsProfile => Frame.IsProfile(Apid);

    public int SequenceCount => Frame.SequenceCountOf(bytes);

    public int Crc => Frame.CrcOf(bytes, bytes.Length);

    /// <summary>Of a profile, or of any packet from the receiver.</summary>
    public int OccultationNumber => Word(Frame.BodyOffset);

    public BitReader Body
    {
        get
        {
            BitReader body = new(bytes);
            body.Reset(Frame.BodyOffset, bytes.Length - Frame.CrcBytes);
            return body;
        }
    }

    /// <summary>Null, as are the next two, for a packet of another kind or version, or one that is too short.</summary>
    public EventPacket? Event => Read<EventPacket>(Apid.Event, (packet, body) => packet.Read(body));

    public HousekeepingPacket? Housekeeping => Read<HousekeepingPacket>(Apid.Housekeeping, (packet, body) => packet.Read(body));

    public CommandPacket? Answer => Read<CommandPacket>(Apid.Answer, (packet, body) => packet.ReadAnswer(body));

    public static byte[] Encode(CommandPacket command)
    {
        FrameWriter frame = new(Checksum);
        frame.Begin();
        command.WriteCommand(frame.Body);
        frame.Seal(Apid.Command, command.Tag & Frame.SequenceMask);
        return frame.Bytes[..frame.Length];
    }

    /// <summary>Every whole frame in some bytes, even one behind the start of a frame that was cut short.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="end">Where the last frame ends, or 0.</param>
    public static List<LinkPacket> Split(byte[] stream, out int end)
    {
        FrameReader reader = new(Checksum);
        List<LinkPacket> packets = [];
        end = 0;
        for (int offset = 0, framed = 0; offset < stream.Length;)
        {
            offset += reader.Fill(stream, offset, stream.Length - offset);
            while (reader.Next(atEnd: offset == stream.Length))
            {
                packets.Add(new LinkPacket(reader.Body.Bytes.AsSpan(reader.FrameOffset, reader.FrameLength).ToArray()));
                framed += reader.FrameLength;
                end = framed + reader.SkippedBytes;
            }
        }

        return packets;
    }

    public CommandPacket Acknowledgement() => new() { Opcode = Opcode.Acknowledge, Key = SequenceCount, Value = Crc };

    /// <summary>The first byte that differs, bar the sequence count and the CRC, which are the board's; null if none does.</summary>
    public int? FirstDifference(LinkPacket other)
    {
        int shorter = Math.Min(bytes.Length, other.Bytes.Length) - Frame.CrcBytes;
        for (int at = 0; at < shorter; at++)
        {
            if (bytes[at] != other.Bytes[at] && at is not (SequenceOffset or SequenceOffset + 1))
            {
                return at;
            }
        }

        return null;
    }

    private int Word(int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(offset));

    private T? Read<T>(Apid kind, Func<T, BitReader, bool> read)
        where T : class, new()
    {
        if (Apid != kind || bytes[Frame.BodyOffset - 1] != Frame.FormatVersion)
        {
            return null;
        }

        T packet = new();
        return read(packet, Body) ? packet : null;
    }
}
