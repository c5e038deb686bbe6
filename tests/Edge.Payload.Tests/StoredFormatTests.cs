using System.Globalization;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Navigation.Finding;
using Edge.Payload.Store;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Payload.Tests;

/// <summary>What users have stored must open in every later release. The samples are simulated, and are never made again.</summary>
public class StoredFormatTests
{
    [Fact]
    public void ADownlinkOfVersion1DecodesToTheSameNumbers()
    {
        IReadOnlyList<Sounding> soundings = DownlinkDecoder.Decode(Bytes("downlink.bin"));

        Assert.Equal(["wave", "geometric", "economy"], soundings.Select(sounding => sounding.Mode));
        Assert.Equal(["no_l2"], soundings[2].FlagNames());
        double[][] decoded =
        [
            .. soundings.SelectMany(sounding => sounding.Levels.Zip(sounding.Bending.Reverse(), (level, ray) => (double[])
            [
                level.AltitudeM, level.Refractivity, level.RefractivitySigma, level.DryTemperatureK, level.DryTemperatureSigmaK,
                level.LatitudeDeg, level.LongitudeDeg, ray.ImpactParameterM, ray.BendingRad, ray.BendingSigmaRad,
            ])),
        ];
        double[][] expected = Table("downlink.csv");
        Assert.Equal(expected.Length, decoded.Length);
        Assert.All(
            expected.SelectMany(row => row).Zip(decoded.SelectMany(row => row)),
            pair => Assert.Equal(pair.First, pair.Second, 1e-6 * Math.Abs(pair.First)));
    }

    [Fact]
    public void CompactProfilesOfVersion1DecodeToTheSameNumbers()
    {
        IReadOnlyList<Sounding> soundings = DownlinkDecoder.Decode(Bytes("compact.bin"));

        Assert.Equal([true, true], soundings.Select(sounding => sounding.IsCompact));
        Assert.Equal(["no_l2"], soundings[1].FlagNames());
        double[][] expected = Table("compact.csv");
        Assert.Equal(expected.Length, soundings[0].Levels.Count);
        foreach ((double[] row, RefractivityLevel level) in expected.Zip(soundings[0].Levels))
        {
            // The table has centimetres, and four digits of each sigma.
            Assert.Equal(row[0], level.AltitudeM, 0.006);
            Assert.Equal(
                [row[1], row[3], row[6], row[7]],
                [level.Refractivity, level.DryTemperatureK, level.LatitudeDeg, level.LongitudeDeg],
                (a, b) => Math.Abs(a - b) <= 1e-6 * Math.Abs(a));
            Assert.Equal(
                [row[2], row[4]], [level.RefractivitySigma, level.DryTemperatureSigmaK], (a, b) => Math.Abs(a / b - 1) < 6e-4);
        }
    }

    [Fact]
    public void AFoundProfileOfVersion1KeepsItsTrustBlockAndItsProvenance()
    {
        (ProfileDecoder decoder, Provenance found) = (new(), new());
        BitReader body = new LinkPacket(Bytes("found.bin")).Body;

        Assert.True(decoder.Read(body) && ProvenanceBlock.Read(body, found, decoder.Profile.Header.StartGpsS));
        Assert.Equal(
            [0.0, 0.00084, 1389345045, 56, 16, 0, 0.6674 - ProvenanceBlock.NodePeriodM, 2.288e-06, 0.6299605249],
            [
                decoder.Profile.Diagnostics.S4, decoder.Profile.Header.ReceiverVelocitySigmaMPerS, found.StartGpsS, found.Issue,
                found.TermCount, found.Terms[0].Slot, found.NodesM[1].Z, found.Aids.BlockBendingRad[0], found.Aids.PreciseShares[^1],
            ],
            (expected, actual) => Math.Abs(actual - expected) <= 1e-9 * Math.Abs(expected));
    }

    [Theory]
    [InlineData("excess")]
    [InlineData("raw")]
    public void AReceiverCaptureOfVersion1StillGivesItsTruth(string name)
    {
        Bench bench = new Bench(new PayloadSettings { LargestMode = RetrievalMode.Wave }).Receive(Bytes($"{name}.receiver.bin"));
        double[][] truth = Table($"{name}.reference.csv");
        double[] Column(int index) => Array.ConvertAll(truth, row => row[index]);

        Sounding sounding = Assert.Single(bench.Soundings);
        Assert.Equal(SoundingQuality.Good, sounding.Quality);
        Assert.InRange(sounding.CoreError(ProfileColumns.Join(Column(0), Column(1), Column(2))).Percent, 0, 0.05);
    }

    [Fact]
    public void AStoreOfVersion1KeepsItsParametersAndItsWaitingProfiles()
    {
        MemoryStorage storage = new(profiles: 4);
        Bytes("store.bin").CopyTo(storage.Bytes, 0);
        Bench bench = new(new PayloadSettings { Storage = storage });
        byte[][] sent = [.. DownlinkDecoder.Decode(Bytes("downlink.bin")).Select(sounding => sounding.Packet)];

        Assert.Equal(77, bench.Get(Parameter.TimeoutS));
        Assert.Equal([sent[0], sent[2]], bench.Resend());
    }

    [Fact]
    public void AStoreOfVersion1IsBroughtUpToDateWholeThroughAnyTwoPowerCuts()
    {
        byte[][] sent = [.. DownlinkDecoder.Decode(Bytes("downlink.bin")).Select(sounding => sounding.Packet)];
        int cuts = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            // The whole migration is seven writes.
            MemoryStorage storage = new(Bytes("store.bin"), seed);
            foreach (int writes in new[] { seed % 8, seed / 8 % 8 })
            {
                storage.WritesUntilCut = writes;
                cuts += Record.Exception(() => Traffic.WithStorage(storage)) is OperationCanceledException ? 1 : 0;
            }

            storage.WritesUntilCut = -1;
            Bench bench = Traffic.WithStorage(storage);
            Assert.Equal(77, bench.Get(Parameter.TimeoutS));
            Assert.Equal([sent[0], sent[2]], bench.Resend());
            Assert.Empty(bench.Troubles());
            Assert.Equal(StoreLayout.Version, storage.Bytes[StoreLayout.ExtentOffset]);
        }

        Assert.InRange(cuts, 400, 800);
    }

    [Fact]
    public void AStoreOfVersion2KeepsItsParametersAndItsWaitingProfilesAndIsNotWritten()
    {
        Bench bench = Traffic.WithStorage(new MemoryStorage(Bytes("../v2/store.bin")) { FailsToWrite = true });
        byte[][] sent = [.. DownlinkDecoder.Decode(Bytes("downlink.bin")).Select(sounding => sounding.Packet)];

        Assert.Equal(77, bench.Get(Parameter.TimeoutS));
        Assert.Equal([sent[0], sent[2]], bench.Resend());
        Assert.Empty(bench.Troubles());
    }

    [Fact]
    public void EventsAndHousekeepingOfVersion1DecodeWithNoTime()
    {
        List<LinkPacket> packets = LinkPacket.Split(Bytes("downlink.bin"), out _);

        Assert.All(packets.Where(packet => packet.Apid != Apid.Profile), packet => Assert.NotNull(TelemetryJson.Line(packet, "")));
        Assert.Equal([0], packets.Select(packet => packet.Event?.GpsTimeS).OfType<int>().Distinct());
        Assert.Equal([0], packets.Select(packet => packet.Housekeeping?[Housekeeping.GpsTimeS]).OfType<int>().Distinct());
    }

    private static string PathOf(string name) => Path.Combine(Repository.Root, "tests/Edge.Payload.Tests/Samples/v1", name);

    private static byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    private static double[][] Table(string name) =>
    [
        .. File.ReadLines(PathOf(name)).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture))),
    ];
}
