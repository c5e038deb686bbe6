using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests;

/// <summary>Each packet has the length that the link's page gives, comes back within its units, and is refused when cut.</summary>
public class PacketTests
{
    private const int Rounds = 200;
    private const double HalfUnitM = 1.01e-5;

    private readonly Random _random = new(1);

    [Fact]
    public void AStartComesBack() => Repeat(() =>
    {
        OccultationHeader sent = new()
        {
            Number = _random.Next(65536),
            ReceiverId = _random.Next(65536),
            TransmitterSystem = _random.Next(256),
            TransmitterNumber = _random.Next(256),
            Mode = (RetrievalMode)_random.Next(3),
            StartGpsS = _random.NextInt64(7_000_000_000_000) * 1e-3,
            SampleIntervalS = _random.Next(1_000_000_000) * 1e-9,
            FirstFrequencyHz = Frequency(),
            SecondFrequencyHz = Frequency(),
            Phase = (PhaseKind)_random.Next(3),
            FirstHasBits = _random.Next(2) == 0,
            SecondHasBits = _random.Next(2) == 0,
            ReferenceFirstFrequencyHz = Frequency(),
            ReferenceSecondFrequencyHz = Frequency(),
            BroadcastOrbits = _random.Next(2) == 0,
        };
        sent.ReferenceClockShare = sent.Phase == PhaseKind.RawWithReference ? 1 : 0;
        OccultationHeader found = new();
        OccultationHeader copy = new();
        int sentS = _random.Next(65536);
        int foundS = 0;

        Exchange(37, body => StartPacket.Write(body, sent, sentS), body => StartPacket.Read(body, found, out foundS));
        copy.CopyFrom(found);

        Assert.Equivalent(sent, copy, strict: true);
        Assert.Equal(sentS, foundS);
    });

    [Fact]
    public void AnOrbitStateComesBack() => Repeat(() =>
    {
        OrbitPacket sent = new() { TimeS = Within(660) };
        OrbitPacket found = new();
        Draw(5e7, sent.ReceiverM, sent.TransmitterM);

        Exchange(42, body => sent.Write(body, 40000), body => body.Read(16) == 40000 && found.Read(body));

        Assert.Equal(sent.TimeS, found.TimeS, 5.1e-7);
        AssertNear(sent.ReceiverM, found.ReceiverM);
        AssertNear(sent.TransmitterM, found.TransmitterM);
    });

    [Fact]
    public void ARawStateComesBack() => Repeat(() =>
    {
        RawState sent = new() { TimeS = Within(660), ReceiverClockM = Within(3e8) };
        RawState found = new();
        Draw(5e7, sent.ReceiverM, sent.Occulted.PositionM, sent.Reference.PositionM);
        Draw(1e4, sent.Occulted.VelocityMPerS, sent.Reference.VelocityMPerS);
        (sent.Occulted.ClockM, sent.Reference.ClockM) = (Within(3e6), Within(3e6));

        Exchange(102, body => RawStatePacket.Write(body, 7, sent), body => body.Read(16) == 7 && RawStatePacket.Read(body, found));

        Assert.Equal(sent.TimeS, found.TimeS, 5.1e-7);
        Assert.Equal(sent.ReceiverClockM, found.ReceiverClockM, HalfUnitM);
        AssertNear(sent.ReceiverM, found.ReceiverM);
        (TransmitterState, TransmitterState)[] pairs = [(sent.Occulted, found.Occulted), (sent.Reference, found.Reference)];
        foreach ((TransmitterState expected, TransmitterState actual) in pairs)
        {
            AssertNear(expected.PositionM, actual.PositionM);
            AssertNear(expected.VelocityMPerS, actual.VelocityMPerS);
            Assert.Equal(expected.ClockM, actual.ClockM, HalfUnitM);
        }
    });

    [Fact]
    public void SamplesOfAnyTracksComeBackWithTheirGaps() => Repeat(() =>
    {
        SampleBlock sent = new() { FirstIndex = _random.Next(1 << 24), Count = _random.Next(SampleBlock.Capacity + 1) };
        SampleBlock found = new();
        foreach (CarrierSamples track in sent.Tracks)
        {
            double baseM = Within(4e7);
            track.Present = track == sent.First || track == sent.Second || _random.Next(2) == 0;
            track.TrendM = Within(900);
            for (int i = 0; i < sent.Count; i++)
            {
                track.PhaseM[i] =
                    _random.Next(5) == 0 ? Scalar.Missing : baseM + i * track.TrendM + Within(SamplesPacket.ReachM / 2);
                track.SnrTenths[i] = _random.Next(65536);
            }
        }

        int bytes = 7 + sent.Tracks.Count(track => track.Present) * (10 + 5 * sent.Count);
        Exchange(bytes, body => SamplesPacket.Write(body, 7, sent), body => body.Read(16) == 7 && SamplesPacket.Read(body, found));

        Assert.Equal((sent.FirstIndex, sent.Count), (found.FirstIndex, found.Count));
        Assert.Equal(sent.Tracks.Select(track => track.Present), found.Tracks.Select(track => track.Present));
        Assert.All(sent.Tracks.Zip(found.Tracks).Where(pair => pair.First.Present), pair =>
        {
            Assert.Equal(pair.First.PhaseM, pair.Second.PhaseM, (a, b) => Math.Abs(a - b) < HalfUnitM);
            Assert.Equal(pair.First.SnrTenths, pair.Second.SnrTenths);
        });
    });

    [Theory]
    [InlineData(26, 3)]
    [InlineData(5, 1)]
    [InlineData(5, 2)]
    public void TooManySamplesOrOneCarrierAloneAreRefused(byte count, byte tracks) =>
        Assert.False(SamplesPacket.Read(
            Wire.BodyOf(Wire.Seal(Apid.Samples, [0, 0, 0, count, tracks, .. new byte[900]])), new SampleBlock()));

    [Fact]
    public void ACommandAndItsAnswerComeBack() => Repeat(() =>
    {
        CommandPacket sent =
            new() { Tag = _random.Next(65536), Opcode = (Opcode)_random.Next(256), Key = _random.Next(65536), Value = Word() };
        CommandPacket found = new();

        Exchange(9, sent.WriteCommand, found.ReadCommand);
        Assert.Equivalent(sent, found, strict: true);

        sent.Status = (CommandStatus)_random.Next(256);
        Exchange(10, sent.WriteAnswer, found.ReadAnswer);
        Assert.Equivalent(sent, found, strict: true);
    });

    [Fact]
    public void AnEventComesBack() => Repeat(() =>
    {
        EventPacket sent = new() { Code = (EventCode)_random.Next(256), Value = Word(), Detail = Word(), GpsTimeS = Word() };
        EventPacket found = new();

        Exchange(13, sent.Write, found.Read, fewestBytes: 9);

        Assert.Equivalent(sent, found, strict: true);
    });

    [Fact]
    public void HousekeepingComesBack()
    {
        Housekeeping[] items = Enum.GetValues<Housekeeping>();
        HousekeepingPacket sent = new();
        HousekeepingPacket found = new();
        Array.ForEach(items, item => sent[item] = Word());

        Exchange(4 * items.Length, sent.Write, found.Read, fewestBytes: 4 * HousekeepingPacket.FewestItems);

        Assert.All(items, item => Assert.Equal(sent[item], found[item]));
    }

    private static void Repeat(Action round)
    {
        for (int i = 0; i < Rounds; i++)
        {
            round();
        }
    }

    private static void AssertNear(Vector expected, Vector actual) =>
        Assert.Equal([expected.X, expected.Y, expected.Z], [actual.X, actual.Y, actual.Z], (a, b) => Math.Abs(a - b) < HalfUnitM);

    private void Exchange(int bodyBytes, Action<BitWriter> write, Func<BitReader, bool> read, int? fewestBytes = null)
    {
        byte[] body = Wire.BodyBytes(Wire.Seal(Apid.Event, write));

        Assert.Equal(bodyBytes, body.Length);
        Assert.False(read(Wire.BodyOf(Wire.Seal(Apid.Event, body[.._random.Next(fewestBytes ?? bodyBytes)]))));
        Assert.True(read(Wire.BodyOf(Wire.Seal(Apid.Event, [.. body, 0xFF]))));
        Assert.True(read(Wire.BodyOf(Wire.Seal(Apid.Event, body))));
    }

    private double Within(double size) => size * (2 * _random.NextDouble() - 1);

    private double Frequency() => 10.0 * _random.Next(300_000_000);

    private int Word() => (int)_random.NextInt64();

    private void Draw(double size, params Vector[] vectors) =>
        Array.ForEach(vectors, vector => vector.Set(Within(size), Within(size), Within(size)));
}
