using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Signal;

namespace Edge.TestSupport;

/// <summary>
/// Changes what a receiver's frames say and seals them again, so that the CRC protects the payload from none of it.
/// </summary>
internal sealed class FeedEditor(IEnumerable<byte[]> frames)
{
    private readonly Crc16 _crc = new();

    public List<byte[]> Frames { get; } = [.. frames.Select(frame => frame.ToArray())];

    public static Apid ApidOf(byte[] frame) => (Apid)(((frame[Frame.MarkerBytes] & 7) << 8) | frame[Frame.MarkerBytes + 1]);

    public byte[] ToBytes() => [.. Frames.SelectMany(frame => frame)];

    public void EditHeaders(Action<OccultationHeader> edit) => Rewrite(Apid.OccultationStart, (from, to) =>
    {
        OccultationHeader header = new();
        StartPacket.Read(from, header, out int elapsedS);
        edit(header);
        StartPacket.Write(to, header, elapsedS);
    });

    public void EditStates(Action<OrbitPacket> edit) => Rewrite(Apid.OrbitState, (from, to) =>
    {
        OrbitPacket state = new();
        int number = from.Read(Units.NumberBits);
        state.Read(from);
        edit(state);
        state.Write(to, number);
    });

    public void EditBlocks(Action<SampleBlock> edit) => Rewrite(Apid.Samples, (from, to) =>
    {
        SampleBlock block = new();
        int number = from.Read(Units.NumberBits);
        SamplesPacket.Read(from, block);
        edit(block);
        SamplesPacket.Write(to, number, block);
    });

    /// <summary>Turns each orbit state into the state that goes with raw phase.</summary>
    public void MakeStatesRaw(Func<OrbitPacket, RawState> convert) => Rewrite(Apid.OrbitState, Apid.RawState, (from, to) =>
    {
        OrbitPacket state = new();
        int number = from.Read(Units.NumberBits);
        state.Read(from);
        RawStatePacket.Write(to, number, convert(state));
    });

    public void Insert(int index, Apid apid, byte[] body)
    {
        FrameWriter writer = new(_crc);
        writer.Begin();
        Array.ForEach(body, value => writer.Body.Write(value, 8));
        writer.Seal(apid, 0);
        Frames.Insert(index, writer.Bytes[..writer.Length]);
    }

    /// <summary>Sets one byte of a frame's body.</summary>
    public void Poke(byte[] frame, int bodyIndex, byte value)
    {
        int crcOffset = frame.Length - Frame.CrcBytes;
        frame[Frame.BodyOffset + bodyIndex % (crcOffset - Frame.BodyOffset)] = value;
        int crc = _crc.Compute(frame, Frame.MarkerBytes, crcOffset);
        frame[crcOffset] = (byte)(crc >> 8);
        frame[crcOffset + 1] = (byte)crc;
    }

    private void Rewrite(Apid apid, Action<BitReader, BitWriter> rewrite) => Rewrite(apid, apid, rewrite);

    private void Rewrite(Apid apid, Apid newApid, Action<BitReader, BitWriter> rewrite)
    {
        FrameWriter writer = new(_crc);
        for (int i = 0; i < Frames.Count; i++)
        {
            if (ApidOf(Frames[i]) == apid)
            {
                BitReader body = new(Frames[i]);
                body.Reset(Frame.BodyOffset, Frames[i].Length - Frame.CrcBytes);
                writer.Begin();
                rewrite(body, writer.Body);
                writer.Seal(newApid, i);
                Frames[i] = writer.Bytes[..writer.Length];
            }
        }
    }
}
