namespace Edge.Codes.Tests;

public sealed class ProtocolTests
{
    [Fact]
    public void ARequestArrivesAsItWasSent()
    {
        Random random = new(1);
        T[] Some<T>(Func<T> draw) => [.. Enumerable.Range(0, random.Next(6)).Select(_ => draw())];
        string Text() => random.GetString("key#1é", random.Next(200));
        double Value() => random.Next(4) == 0 ? double.NaN : random.NextDouble();
        for (int trial = 0; trial < 100; trial++)
        {
            CodesSetting[] settings = Some(() => new CodesSetting(Text(), random.Next(2) == 0, Some(Value)));
            CodesRequest sent = new(Text(), Some(() => (byte)random.Next(256)), settings, Some(Text));
            CodesRequest got = Carried(sent.Write, wire => wire.ReadBoolean() ? CodesRequest.Read(wire) : throw new IOException());

            Assert.Equal([sent.Sample, .. sent.Keys], got.Keys.Prepend(got.Sample));
            Assert.Equal(sent.Message, got.Message);
            Assert.Equal(settings.Select(each => (each.Key, each.Whole)), got.Settings.Select(each => (each.Key, each.Whole)));
            Assert.Equal(settings.Select(each => each.Values), got.Settings.Select(each => each.Values));
        }
    }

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
