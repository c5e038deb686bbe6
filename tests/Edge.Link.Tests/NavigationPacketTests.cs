using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Payload;
using Edge.Payload.Input;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Link.Tests;

public sealed class NavigationPacketTests
{
    /// <summary>
    /// Written from docs/link.md: G07 2W at 20,000 km and 81,896,656.5 cycles, 45 dB-Hz, locked for 1.5 s, parity unknown.
    /// </summary>
    private const string EpochBody =
        "0960" + "0918516D9080" + "000101" + "470702572F" + "00E8D4A51000" + "00BEAE361088" + "1194" + "05DC";

    private readonly Random _random = new(1);

    [Fact]
    public void AnEpochWrittenFromThePageIsRead()
    {
        HeardEpoch epoch = Assert.Single(Read([Wire.Seal(Apid.Epoch, Convert.FromHexString(EpochBody))]).Epochs);

        Assert.Equal((2400, 100000.5), (epoch.Week, epoch.SecondS));
        Assert.Equal([new HeardSignal("G07 2W", 2e7, 81896656.5, 45, 1.5, false, true)], epoch.Signals, Alike);
    }

    [Fact]
    public void EpochsOfEverySizeComeBackInAnyOrderOfParts() => Assert.All(Enumerable.Range(0, Epoch.Capacity + 1), count =>
    {
        Epoch epoch = Draw(count, _random.Next(604800) + 1e-7 * _random.Next(10_000_000));
        Reception sent = new();
        sent.OnEpoch(epoch);
        byte[][] frames = Frames(writer => writer.SendEpoch(epoch));
        _random.Shuffle(frames);

        HeardEpoch found = Assert.Single(Read([.. frames, .. frames]).Epochs);

        Assert.Equal(epoch.Week, found.Week);
        Assert.Equal(epoch.SecondS, found.SecondS, 1e-9);
        Assert.Equal(sent.Epochs[0].Signals.OrderBy(signal => signal.Name), found.Signals.OrderBy(signal => signal.Name), Alike);
    });

    [Theory]
    [InlineData(0, 81)]
    [InlineData(1, 81)]
    [InlineData(2, 94)]
    public void ALostPartSpoilsNothingElse(int lost, int left)
    {
        byte[][] first = Frames(writer => writer.SendEpoch(Draw(128, 604799.99)));
        byte[][] next = Frames(writer => writer.SendEpoch(Draw(128, 604800.01)));

        Reception heard = Read([.. first.Where((_, part) => part != lost), next[0], first[lost], .. next[1..]]);

        Assert.Equal([(2400, 604799.99, left), (2401, 0.01, 128)],
            heard.Epochs.Select(epoch => (epoch.Week, epoch.SecondS, epoch.Signals.Count)));
    }

    [Fact]
    public void TheTimeMayJumpBackAndAnUnfinishedEpochIsGivenAtTheEnd()
    {
        byte[][] frames = [.. Frames(writer => writer.SendEpoch(Draw(2, 100))), Frames(writer => writer.SendEpoch(Draw(50, 90)))[0]];

        Assert.Equal([(100.0, 2), (90.0, 47)], Read(frames).Epochs.Select(epoch => (epoch.SecondS, epoch.Signals.Count)));
    }

    [Theory]
    [InlineData(0, "0000")]
    [InlineData(2, "FF")]
    [InlineData(2, "40")]
    [InlineData(8, "01")]
    [InlineData(9, "11")]
    [InlineData(10, "02")]
    public void AMalformedPartIsRefused(int at, string bytes)
    {
        byte[] body = Convert.FromHexString(EpochBody);
        Convert.FromHexString(bytes).CopyTo(body, at);

        Assert.False(new EpochPacket().Read(Wire.BodyOf(Wire.Seal(Apid.Epoch, body)), new Reception()));
    }

    [Fact]
    public void AnotherSystemIsCounted()
    {
        byte[] body = Convert.FromHexString(EpochBody);
        body[11] = (byte)'R';
        EpochPacket packet = new();

        Assert.True(packet.Read(Wire.BodyOf(Wire.Seal(Apid.Epoch, body)), new Reception()));
        Assert.Equal(1, packet.UnusedObservations);
    }

    [Fact]
    public void AnEphemerisComesBackAndIsLaidOutAsThePageSays() => Assert.All(Broadcasts(), broadcast =>
    {
        int[] exponents = [-50, -62, -62, -33, -62, -44, -44, -44, -44, -33, -44, -44, -44, -44, -33, -44, -62, -62];
        Ephemeris sent = new(), found = new();
        SimulatedPass.Fill(sent, broadcast with { Healthy = _random.Next(2) == 0 });
        sent.ClockTimeS = sent.OrbitTimeS - 16;
        byte[] frame = Assert.Single(Frames(writer => writer.SendEphemeris(sent))), body = Wire.BodyBytes(frame);
        long Field(int at, int bytes) =>
            body[(at + 1)..(at + bytes)].Aggregate((long)(sbyte)body[at], (sum, value) => sum << 8 | value);
        double[] byThePage =
        [
            Gnss.SlotOf(body[0], body[1]), Field(2, 2), body[4], Field(5, 2), Field(7, 4) / 1e3, Field(11, 4) / 1e3,
            .. exponents.Select((exponent, index) => Math.ScaleB(Field(15 + 6 * index, 6), exponent)),
        ];

        Assert.True(EphemerisPacket.Read(Wire.BodyOf(frame), found));

        Assert.Equal(byThePage, Reception.NumbersOf(found));
        Assert.Equal(Reception.NumbersOf(sent)[..6], byThePage[..6]);
        Assert.All(exponents, (exponent, index) =>
            Assert.Equal(sent[(Element)index], found[(Element)index], Math.ScaleB(0.6, exponent)));
        Assert.False(EphemerisPacket.Read(Wire.BodyOf(Wire.Seal(Apid.Ephemeris, body[..^1])), found));
    });

    private static IEnumerable<BroadcastSet> Broadcasts() => MakerLogs.MinutesEpochs.SelectMany(epoch => epoch.Ephemerides);

    private static bool Alike(HeardSignal sent, HeardSignal found) =>
        (sent.Name, sent.LostLock, sent.HalfCycleUnknown) == (found.Name, found.LostLock, found.HalfCycleUnknown)
        && Math.Abs(sent.PseudorangeM - found.PseudorangeM) < 1.1e-5 && Math.Abs(sent.PhaseCycles - found.PhaseCycles) < 5.5e-5
        && Math.Abs(sent.Cn0DbHz - found.Cn0DbHz) < 0.0051
        && Math.Abs((sent.LockTimeS == Scalar.Missing ? sent.LockTimeS : Math.Min(sent.LockTimeS, 65.535)) - found.LockTimeS)
            < 5.1e-4;

    private static byte[][] Frames(Action<UplinkWriter> send)
    {
        SentFrames line = new();
        send(new UplinkWriter(line));
        return [.. line.Frames];
    }

    private static Reception Read(byte[][] frames)
    {
        (Reception heard, EpochPacket packet) = (new(), new());
        Assert.All(frames, frame => Assert.True(packet.Read(Wire.BodyOf(frame), heard)));
        packet.Flush(heard);
        return heard;
    }

    private Epoch Draw(int count, double secondS)
    {
        double Maybe(double least, double most) =>
            _random.Next(5) == 0 ? Scalar.Missing : least + (most - least) * _random.NextDouble();
        Epoch epoch = new();
        epoch.Begin(2400, secondS);
        for (int i = 0; i < count; i++)
        {
            Observation signal = epoch.Add(Gnss.SystemOf(i / 2), Gnss.NumberOf(i / 2), i % 2 == 0 ? 1 : 5, 'Q')!;
            (signal.PseudorangeM, signal.PhaseCycles, signal.Cn0DbHz, signal.LockTimeS) =
                (Maybe(0, 1e8), Maybe(-1e10, 1e10), Maybe(0, 60), Maybe(0, 99));
            (signal.LostLock, signal.HalfCycleUnknown) = (_random.Next(2) == 0, _random.Next(2) == 0);
        }

        return epoch;
    }

    private sealed class SentFrames : Downlink
    {
        public List<byte[]> Frames { get; } = [];

        public override void Send(byte[] frame, int length) => Frames.Add(frame[..length]);
    }
}
