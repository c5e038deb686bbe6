using System.Reflection;
using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Receivers.Decoding;
using Edge.Receivers.NovAtel;
using Edge.Replay.Logs;

namespace Edge.Receivers.Tests;

public sealed class ReceiverStreamTests
{
    private readonly Random _random = new(1);

    public static TheoryData<string> Writers => [.. MakerLogs.Writers.Keys];

    [Theory]
    [MemberData(nameof(Writers))]
    public void NoSplitChangesWhatIsReadOfASoundOrADamagedLog(string writer)
    {
        byte[] sound = [.. MakerLogs.FewMessages(writer).SelectMany(message => message)];
        for (int trial = 0; trial < 200; trial++)
        {
            byte[] log = trial == 0 ? sound : MakerLogs.Spoil(sound, _random)[_random.Next(100)..^_random.Next(100)];
            log[_random.Next(log.Length)] ^= (byte)(trial % 2);
            double[] whole = [.. Reception.Of(log).Numbers];

            Assert.Equal(whole, Reception.Of(log.Chunk(1)).Numbers);
            Assert.Equal(whole, Reception.Of(log.Chunk(_random.Next(2, 600))).Numbers);
            Assert.All(whole, number => Assert.True(double.IsFinite(number)));
        }
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public void AFlippedBitOrACutCostsOnlyItsOwnMessage(string writer)
    {
        byte[][] messages = MakerLogs.FewMessages(writer);
        for (int trial = 0; trial < 500; trial++)
        {
            int hit = _random.Next(1, messages.Length), at = _random.Next(messages[hit].Length - 2);
            byte[] damaged = trial % 2 == 0 ? messages[hit][..at] : [.. messages[hit]];
            if (trial % 2 == 1)
            {
                damaged[at] ^= (byte)(1 << _random.Next(8));
            }

            Reception heard = Reception.Of([.. messages[..hit], damaged, .. messages[(hit + 1)..]]);

            Assert.Equal(messages.Length - 1, heard.Stream.SoundMessages);
            Assert.True(at < 10 || heard.Stream.DamagedMessages > 0);
        }
    }

    [Theory]
    [InlineData("AA44121C8C00002000300000")]
    [InlineData("24400000BB0F0030")]
    [InlineData("B56202150030")]
    public void MessagesBehindAFalseHeaderComeWhenItIsRefutedOrGivenUp(string header) => Assert.All(MakerLogs.Writers.Keys, writer =>
    {
        byte[][] messages = MakerLogs.FewMessages(writer);
        byte[] log = [.. Convert.FromHexString(header), .. messages.SelectMany(message => message)];
        Reception waiting = new();

        waiting.Stream.Receive([.. log, .. new byte[0x3020]], 0, log.Length + 0x3020);

        Assert.Equal(messages.Length, waiting.Stream.SoundMessages);
        Assert.Equal(messages.Length, Reception.Of(log).Stream.SoundMessages);
    });

    [Fact]
    public void TheLinksOwnFramesAreNeitherAProtocolNorDamage()
    {
        byte[] Frame()
        {
            byte[] body = new byte[1000];
            _random.NextBytes(body);
            Convert.FromHexString("B56200000000000024400000000000000000AA44121C").CopyTo(body, 500);
            return Wire.Seal(Apid.Samples, body);
        }

        ReceiverStream stream = Reception.Of(Enumerable.Range(0, 1000).Select(_ => Frame())).Stream;

        Assert.Equal((ReceiverProtocol.None, 0, 0), (stream.Protocol, stream.SoundMessages, stream.DamagedMessages));
    }

    [Fact]
    public void TheProtocolIsToldFromTheStreamAndMayChange()
    {
        byte[] unknown = Examples.Messages("UBX")[0].With(3, 0x77);
        ReceiverProtocol After(params IEnumerable<byte[]> messages) => Reception.Of(messages).Stream.Protocol;

        Assert.Equal(ReceiverProtocol.NovAtel, After([.. Examples.Messages("RANGE"), unknown]));
        Assert.Equal(ReceiverProtocol.Septentrio, After([.. Examples.Messages("RANGE"), .. Examples.Messages("SBF")]));
        Assert.Equal(ReceiverProtocol.Ublox, After(unknown, unknown));
    }

    [Theory]
    [InlineData("RANGE", "NovAtel", "RANGE GPSEPHEM GALINAVEPHEMERIS BESTXYZ")]
    [InlineData("RANGECMP2", "NovAtel", "RANGECMP2 RAWEPHEM GALINAVEPHEMERIS BESTXYZ")]
    [InlineData("SBF", "Septentrio SBF", "MeasEpoch GPSNav GALNav PVTCartesian")]
    [InlineData("UBX", "u-blox UBX", "RXM-RAWX RXM-SFRBX NAV-POSECEF")]
    public void AMonitorLearnsEachMessageAndUnusedSignalByName(string writer, string protocol, string names)
    {
        byte[] log = [.. MakerLogs.FewMessages(writer).SelectMany(message => message)];
        Census census = new();
        ReceiverStream stream = new Reception(census).Stream;

        stream.Receive(log, 0, log.Length);

        Assert.Equal((protocol, log.Length, log.Length), (ReceiverNames.OfProtocol(stream.Protocol), stream.SoundBytes, census.Bytes));
        Assert.Equal(stream.UnusedMessages, census.Unused);
        Assert.Equal(names.Split(' ').Order(), census.Messages.Order());
        Assert.Equal(["GLONASS L1 C/A", "GLONASS L2 C/A"], census.Signals.Order());
    }

    [Fact]
    public void IeeeFieldsAreExactAndNeverNaN()
    {
        byte[] bytes = new byte[8];
        static double Tamed(double value) => Math.Abs(value) switch
        {
            var size when size < Math.ScaleB(1, -120) => 0,
            var size when size < Math.ScaleB(1, 61) => value,
            _ => Scalar.Missing,
        };
        for (int trial = 0; trial < 100_000; trial++)
        {
            _random.NextBytes(bytes);

            Assert.Equal(Tamed(BitConverter.ToDouble(bytes)), ByteFields.Binary64(bytes, 0));
            Assert.Equal(Tamed(BitConverter.ToSingle(bytes)), ByteFields.Binary32(bytes, 0));
        }
    }

    [Fact]
    public void AnUpsetInTheCrcsTableIsFoundAndMended()
    {
        static T Inner<T>(object owner) =>
            owner.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Select(field => field.GetValue(owner))
                .OfType<T>().Single();
        ReceiverStream stream = new Reception().Stream;
        uint[] table = Inner<uint[]>(Inner<Crc32>(stream));
        for (int index = 0; index < table.Length; index++)
        {
            table[index] ^= 1u << index;
            Assert.False(stream.IsIntact());

            stream.Rebuild();
            Assert.True(stream.IsIntact());
        }
    }

    private sealed class Census : ReceiverMonitor
    {
        public HashSet<string> Messages { get; } = [];

        public HashSet<string> Signals { get; } = [];

        public int Bytes { get; private set; }

        public int Unused { get; private set; }

        public override void OnMessage(ReceiverProtocol protocol, int id, int lengthBytes, bool used)
        {
            Messages.Add(ReceiverNames.OfMessage(protocol, id));
            Bytes += lengthBytes;
            Unused += used ? 0 : 1;
        }

        public override void OnUnusedObservation(ReceiverProtocol protocol, int system, int signal) =>
            Signals.Add(ReceiverNames.OfSignal(protocol, system, signal));
    }
}
