using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Link.Tests;

public class FrameTests
{
    private static readonly byte[] Marker = [0x1A, 0xCF, 0xFC, 0x1D];

    [Fact]
    public void ThePrimaryHeaderIsThatOfASpacePacket()
    {
        Assert.Equal("1ACFFC1D" + "0201" + "D234" + "0004" + "01" + "ABCD",
            Convert.ToHexString(Wire.Seal(Apid.Event, [0xAB, 0xCD], 0x5234)[..^2]));
        Assert.Equal("1180", Convert.ToHexString(Wire.Command(Opcode.Ping)[4..6]));
    }

    [Fact]
    public void FramesComeBackWholeUnderAnySplit()
    {
        Random random = new(1);
        for (int round = 0; round < 300; round++)
        {
            byte[][] frames = Draw(random, 10);

            (List<byte[]> found, FrameReader reader) = Read([.. frames.SelectMany(frame => frame)], random);

            Assert.Equal(frames, found);
            Assert.Equal((0, 0), (reader.DamagedFrames, reader.SkippedBytes));
        }
    }

    [Fact]
    public void DamageCostsNoFrameButItsOwnAndEveryByteIsAccountedFor()
    {
        Random random = new(2);
        for (int round = 0; round < 500; round++)
        {
            List<byte[]> intact = [];
            List<byte> stream = [];
            foreach (byte[] frame in Draw(random, 10))
            {
                bool spared = random.Next(2) == 0;
                intact.AddRange(spared ? [frame] : []);
                stream.AddRange(spared ? frame : Damage(frame, random));
            }

            (List<byte[]> found, FrameReader reader) = Read([.. stream], random);

            Assert.Equal(intact, found);
            Assert.Equal(stream.Count - intact.Sum(frame => frame.Length), reader.SkippedBytes);
        }
    }

    [Fact]
    public void EverySingleFlippedBitIsCaught()
    {
        Random random = new(3);
        byte[] frame = Wire.Seal(Apid.Samples, new byte[60]);

        Assert.All(Enumerable.Range(0, 8 * frame.Length), bit =>
        {
            (List<byte[]> found, FrameReader reader) = Read([.. Flip(frame, bit), .. frame], random);
            Assert.Equal([frame], found);
            Assert.Equal(bit < 32 ? 0 : 1, reader.DamagedFrames);
        });
    }

    [Fact]
    public void AFrameInsideASoundFrameIsOnlyItsBody()
    {
        byte[] outer = Wire.Seal(Apid.Samples, Wire.Command(Opcode.Ping));

        Assert.Equal([outer], Read(outer, new Random(4)).Found);
    }

    private static byte[][] Draw(Random random, int count) =>
    [
        .. Enumerable.Range(0, count).Select(_ =>
        {
            const int Longest = Frame.LongestBytes - Frame.OverheadBytes;
            byte[] body = new byte[random.GetItems([0, 1, random.Next(40), random.Next(Longest), Longest], 1)[0]];
            random.NextBytes(body);
            return Wire.Seal(random.GetItems(Enum.GetValues<Apid>(), 1)[0], body, random.Next());
        }),
    ];

    private static byte[] Flip(byte[] frame, int bit) =>
        [.. frame[..(bit / 8)], (byte)(frame[bit / 8] ^ (1 << (bit % 8))), .. frame[(bit / 8 + 1)..]];

    private static byte[] Damage(byte[] frame, Random random) => random.Next(5) switch
    {
        0 => Flip(frame, random.Next(8 * frame.Length)),
        1 => Flip(frame, 64 + random.Next(16)),
        2 => frame[..random.Next(frame.Length - 1)],
        3 => frame[random.Next(Frame.BodyOffset, frame.Length)..],
        _ => [.. Enumerable.Range(0, random.Next(50)).SelectMany(_ => Marker.Take(random.Next(5)).Append((byte)random.Next(3)))],
    };

    private static (List<byte[]> Found, FrameReader Reader) Read(byte[] stream, Random random)
    {
        FrameReader reader = new(new Crc16());
        List<byte[]> found = [];
        int longestPiece = 1 << random.Next(13);
        for (int offset = 0; offset < stream.Length;)
        {
            offset += reader.Fill(stream, offset, Math.Min(random.Next(1, longestPiece + 1), stream.Length - offset));
            while (reader.Next(offset == stream.Length))
            {
                byte[] frame = reader.Body.Bytes[reader.FrameOffset..(reader.FrameOffset + reader.FrameLength)];
                Assert.Equal((Wire.ApidOf(frame), Wire.SequenceCountOf(frame)), (reader.Apid, reader.SequenceCount));
                found.Add(frame);
            }
        }

        return (found, reader);
    }
}
