using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>One frame from a payload.</summary>
internal sealed record Packet(Apid Apid, byte[] Bytes)
{
    /// <summary>The whole frames that a reader has, once it is given more bytes.</summary>
    public static IEnumerable<Packet> Split(FrameReader reader, byte[] bytes, int count)
    {
        for (int offset = 0; offset < count;)
        {
            offset += reader.Fill(bytes, offset, count - offset);
            while (reader.Next(atEnd: false))
            {
                yield return new Packet(reader.Apid, reader.Body.Bytes.AsSpan(reader.FrameOffset, reader.FrameLength).ToArray());
            }
        }
    }

    public static byte[] Command(Opcode opcode, int key, int value)
    {
        FrameWriter frame = new(new Crc16());
        frame.Begin();
        new CommandPacket { Opcode = opcode, Key = key, Value = value }.WriteCommand(frame.Body);
        frame.Seal(Apid.Command, 0);
        return frame.Bytes[..frame.Length];
    }

    public EventPacket AsEvent() => Read<EventPacket>((packet, body) => packet.Read(body));

    public CommandPacket AsAnswer() => Read<CommandPacket>((packet, body) => packet.ReadAnswer(body));

    public HousekeepingPacket AsHousekeeping() => Read<HousekeepingPacket>((packet, body) => packet.Read(body));

    private T Read<T>(Func<T, BitReader, bool> read)
        where T : new()
    {
        BitReader body = new(Bytes);
        body.Reset(Frame.BodyOffset, Bytes.Length - Frame.CrcBytes);
        T packet = new();
        Assert.True(read(packet, body));
        return packet;
    }
}
