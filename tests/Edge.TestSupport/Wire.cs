using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.TestSupport;

/// <summary>Makes single frames, and takes them apart.</summary>
internal static class Wire
{
    private static readonly Crc16 Crc = new();

    public static byte[] Seal(Apid apid, Action<BitWriter> write, int sequenceCount = 0)
    {
        FrameWriter writer = new(Crc);
        writer.Begin();
        write(writer.Body);
        writer.Seal(apid, sequenceCount);
        return writer.Bytes[..writer.Length];
    }

    public static byte[] Seal(Apid apid, byte[] body, int sequenceCount = 0) =>
        Seal(apid, writer => Array.ForEach(body, value => writer.Write(value, 8)), sequenceCount);

    public static byte[] Command(Opcode opcode, int key = 0, int value = 0, int tag = 0) =>
        Seal(Apid.Command, new CommandPacket { Tag = tag, Opcode = opcode, Key = key, Value = value }.WriteCommand);

    /// <summary>Makes the CRC right again, in place, after a frame was changed.</summary>
    public static byte[] Reseal(byte[] frame)
    {
        int crc = Crc.Compute(frame, Frame.MarkerBytes, frame.Length - Frame.CrcBytes);
        (frame[^2], frame[^1]) = ((byte)(crc >> 8), (byte)crc);
        return frame;
    }

    public static byte[] InVersion(byte[] frame, byte version) =>
        Reseal([.. frame[..(Frame.BodyOffset - 1)], version, .. frame[Frame.BodyOffset..]]);

    public static Apid ApidOf(byte[] frame) => (Apid)(((frame[4] & 7) << 8) | frame[5]);

    public static int SequenceCountOf(byte[] frame) => ((frame[6] & 0x3F) << 8) | frame[7];

    public static int CrcOf(byte[] frame) => (frame[^2] << 8) | frame[^1];

    public static byte[] BodyBytes(byte[] frame) => frame[Frame.BodyOffset..^Frame.CrcBytes];

    public static BitReader BodyOf(byte[] frame)
    {
        BitReader body = new(frame);
        body.Reset(Frame.BodyOffset, frame.Length - Frame.CrcBytes);
        return body;
    }

    public static EventPacket EventIn(byte[] frame)
    {
        EventPacket sent = new();
        Assert.True(sent.Read(BodyOf(frame)));
        return sent;
    }
}
