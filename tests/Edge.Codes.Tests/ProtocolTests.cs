using CsCheck;

namespace Edge.Codes.Tests;

public sealed class ProtocolTests
{
    private static readonly Gen<string> Text = Gen.String[Gen.Char[' ', 'ÿ'], 0, 200];
    private static readonly Gen<double[]> Values = Gen.OneOf(Gen.Double, Gen.Const(double.NaN)).Array[0, 20];

    [Fact]
    public void ARequestArrivesAsItWasSent() => Gen.Select(
        Text,
        Gen.Byte.Array,
        Gen.Select(Text, Gen.Bool, Values, (key, whole, values) => new CodesSetting(key, whole, values)).Array[0, 5],
        Text.Array[0, 5],
        (sample, message, settings, keys) => new CodesRequest(sample, message, settings, keys))
        .Sample(
            sent => Assert.Equivalent(sent, Carried(sent.Write, wire => wire.ReadBoolean() ? CodesRequest.Read(wire) : null), true),
            seed: "0000000000001",
            threads: 1);

    [Fact]
    public void AReplyArrivesWholeOrAsTheEndOfTheStream()
    {
        CodesReply sent = new("é", [[1.5, double.NaN], []], [7, 8, 9]);
        CodesReply got = Carried(sent.Write, CodesReply.Read);

        Assert.Equal(sent.Failure, got.Failure);
        Assert.Equal(sent.Values, got.Values);
        Assert.Equal(sent.Message, got.Message);

        // A worker may die at any byte, and its parent waits for this exception.
        Assert.All(Enumerable.Range(1, 38), lost =>
            Assert.Throws<EndOfStreamException>(() => Carried(sent.Write, CodesReply.Read, lost)));
    }

    private static T Carried<T>(Action<BinaryWriter> write, Func<BinaryReader, T> read, int lostBytes = 0)
    {
        using MemoryStream pipe = new();
        write(new BinaryWriter(pipe));
        pipe.SetLength(pipe.Length - lostBytes);
        pipe.Position = 0;
        T value = read(new BinaryReader(pipe));
        Assert.Equal(pipe.Length, pipe.Position);
        return value;
    }
}
