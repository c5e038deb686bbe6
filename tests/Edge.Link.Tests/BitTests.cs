using System.Text;
using Edge.Link.Framing;
using Edge.Link.Profiles;

namespace Edge.Link.Tests;

public class BitTests
{
    [Fact]
    public void TheCrcHasTheCheckValueOfCcittFalse() =>
        Assert.Equal(0x29B1, new Crc16().Compute(Encoding.ASCII.GetBytes("123456789"), 0, 9));

    [Fact]
    public void SmallCrcTableIsIntactAndGivesWhatTheLargeOneDoes()
    {
        Crc16 small = new(isSmall: true);
        Crc16 large = new();
        byte[] bytes = new byte[300];
        new Random(1).NextBytes(bytes);

        Assert.True(small.IsIntact());
        Assert.All(Enumerable.Range(0, bytes.Length), end => Assert.Equal(large.Compute(bytes, 0, end), small.Compute(bytes, 0, end)));
    }

    [Fact]
    public void FieldsOfAnyWidthArePackedMostSignificantBitFirstAndComeBack()
    {
        Random random = new(1);
        for (int round = 0; round < 500; round++)
        {
            (int Value, int Bits)[] fields =
                [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => ((int)random.NextInt64(), random.Next(1, 33)))];
            string[] digits = [.. fields.Select(field => $"{field.Value:B32}"[^field.Bits..])];

            byte[] frame = Wire.Seal(Apid.Event, body => Array.ForEach(fields, field => body.Write(field.Value, field.Bits)));

            string written = string.Concat(Wire.BodyBytes(frame).Select(value => $"{value:B8}"));
            Assert.Equal(string.Concat(digits).PadRight((digits.Sum(text => text.Length) + 7) / 8 * 8, '0'), written);
            BitReader unsigned = Wire.BodyOf(frame);
            BitReader signed = Wire.BodyOf(frame);
            Assert.All(digits, text => Assert.Equal(Convert.ToInt32(text, 2), unsigned.Read(text.Length)));
            Assert.All(digits, text => Assert.Equal(Convert.ToInt32(text.PadLeft(32, text[0]), 2), signed.ReadSigned(text.Length)));
            Assert.False(unsigned.Overran);
        }
    }

    [Fact]
    public void WideFieldsHoldFortyEightBits()
    {
        Random random = new(2);
        foreach (long value in Enumerable.Range(0, 5000).Select(i => random.NextInt64(-(1L << (i % 47)), 1L << (i % 47))))
        {
            byte[] frame = Wire.Seal(Apid.Event, body => body.WriteWide(0.25 * (value + 0.4), 0.25));

            Assert.Equal($"{value:X16}"[4..], Convert.ToHexString(Wire.BodyBytes(frame)));
            Assert.Equal(value, Wire.BodyOf(frame).ReadWide());
        }
    }

    [Fact]
    public void ValuesTooLargeForTheirFieldsSaturate()
    {
        BitReader body = Wire.BodyOf(Wire.Seal(Apid.Event, writer =>
        {
            writer.WriteUnsigned(1e300, 1, 16);
            writer.WriteUnsigned(-5, 1, 16);
            writer.WriteSigned(-1e300, 1, 16);
            writer.WriteSigned(1e300, 1, 32);
            writer.WriteWide(-1e300, 1);
        }));

        Assert.Equal((65535, 0, -32767, 1 << 30, -1.4e14),
            (body.Read(16), body.Read(16), body.ReadSigned(16), body.Read(32), body.ReadWide()));
    }

    [Fact]
    public void NothingIsWrittenOrReadPastTheEnd()
    {
        byte[] bytes = [0, 0, 0x55];
        BitWriter writer = new(bytes);
        BitReader reader = new(bytes);
        writer.Reset(0, 2);
        reader.Reset(0, 2);

        writer.Write(-1, 12);
        writer.Write(-1, 5);

        Assert.Equal([0xFF, 0xF0, 0x55], bytes);
        Assert.Equal(
            (true, 0xFFF, false, 0, true), (writer.Overflowed, reader.Read(12), reader.Overran, reader.Read(5), reader.Overran));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TheRiceCodeIsLosslessForAnySeries(int order)
    {
        Random random = new(order);
        for (int round = 0; round < 3000; round++)
        {
            int spread = (1 << random.Next(22)) - 1;
            int wildOneIn = random.Next(1, 30);
            int[] values =
            [
                .. Enumerable.Range(0, random.Next(1, 190))
                    .Select(
                        i => random.Next(wildOneIn) == 0 ? (i % 2 * 2 - 1) * RiceCode.Largest : random.Next(-spread, spread + 1)),
            ];
            int[] decoded = new int[values.Length];

            BitReader body =
                Wire.BodyOf(Wire.Seal(Apid.Profile, writer => RiceCode.Write(writer, [.. values], values.Length, order)));
            RiceCode.Read(body, decoded, decoded.Length, order);

            Assert.Equal(values, decoded);
            Assert.Equal((false, 0), (body.Overran, body.BytesLeft));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(300)]
    public void TheRiceCodeIsWithinOneBitOfTheEntropyOfGaussianSteps(double sigma)
    {
        Random random = new(3);
        int level = 0;
        int[] values = [.. Enumerable.Range(0, 600)
            .Select(_ => level += (int)Math.Round(MathNet.Numerics.Distributions.Normal.Sample(random, 0, sigma)))];

        int bytes = Wire.BodyBytes(Wire.Seal(Apid.Profile, writer => RiceCode.Write(writer, values, values.Length, 1))).Length;

        Assert.InRange(8.0 * bytes / values.Length - Math.Log2(sigma * Math.Sqrt(Math.Tau * Math.E)), 0, 1);
    }
}
