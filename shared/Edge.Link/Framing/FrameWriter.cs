namespace Edge.Link.Framing;

/// <summary>Builds one frame at a time: begin, write the body, seal.</summary>
internal sealed class FrameWriter
{
    public readonly byte[] Bytes = new byte[Frame.LongestBytes];
    public readonly BitWriter Body;

    private readonly Crc16 _crc;

    public FrameWriter(Crc16 crc)
    {
        _crc = crc;
        Body = new BitWriter(Bytes);
    }

    /// <summary>Of the frame that was last sealed.</summary>
    public int Length { get; private set; }

    public void Begin() => Body.Reset(Frame.BodyOffset, Frame.LongestBytes - Frame.CrcBytes);

    public void Seal(Apid apid, int sequenceCount)
    {
        int crcOffset = Body.EndByte;
        Length = crcOffset + Frame.CrcBytes;

        Body.Reset(0, Frame.BodyOffset);
        Body.Write(Frame.Marker, 32);

        // Packet version 0, the type, and no secondary header.
        Body.Write(0, 3);
        Body.Write(apid == Apid.Command ? 1 : 0, 1);
        Body.Write(0, 1);
        Body.Write((int)apid, 11);
        Body.Write(Frame.Unsegmented, 2);
        Body.Write(sequenceCount, 14);
        Body.Write(Length - Frame.MarkerBytes - Frame.PrimaryHeaderBytes - 1, 16);
        Body.Write(Frame.FormatVersion, 8);

        Body.Reset(crcOffset, Length);
        Body.Write(_crc.Compute(Bytes, Frame.MarkerBytes, crcOffset), 16);
    }
}
