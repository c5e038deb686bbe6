using System.Buffers.Binary;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Retrieval;

namespace Edge.Link.Tests.FirstRelease;

/// <summary>Today's default downlink, read as the first release's link.md says. Every number here is from that page.</summary>
public class FirstReleaseReaderTests
{
    private static readonly string[] Events =
    [
        "Started", "ChannelsBusy", "TimedOut", "ProfileStored", "StoreFull", "ProfileDropped", "StorageFault", "Upset",
        "SelfTestFailed",
    ];

    private static readonly string[] Items =
    [
        "UptimeS", "MemoryBytes", "TemperatureMilliC", "SupplyMilliV", "SupplyMilliA", "Healthy", "Channels", "ChannelsBusy",
        "StoreSlots", "StoreSlotsUsed", "BytesOverrun", "BytesSkipped", "FramesSound", "FramesDamaged", "FramesOfOtherVersion",
        "FramesOfUnknownKind", "FramesMalformed", "FramesOrphaned", "FramesOutOfPlace", "OccultationsStarted",
        "OccultationsRefused", "OccultationsTimedOut", "OccultationsEmpty", "ProfilesGood", "ProfilesDegraded",
        "RejectedUnsupportedSignal", "RejectedImpossibleOrbit", "RejectedTooLittleCoverage", "RejectedNoSecondCarrier",
        "RejectedUnphysical", "ProfilesNotStored", "ProfilesDropped", "StorageFaults", "CommandsDone", "CommandsRefused",
        "Upsets",
    ];

    [Theory]
    [InlineData("slips", RetrievalMode.Geometric)]
    [InlineData("date-line", RetrievalMode.Economy)]
    [InlineData("drift", RetrievalMode.Wave)]
    public void ItReadsTheProfileOfARecording(string preset, RetrievalMode mode) =>
        AssertRead(Flight.Replay(Flight.Preset(preset).Recording, mode));

    [Fact]
    public void ItReadsTheProfilesOfAReceiversLog()
    {
        FlownPass flown = new(FlownPass.Quick);

        Assert.All(flown.Soundings, AssertRead);
        Assert.Equal(flown.Soundings.Count, flown.Bench.Sent.Select(Open).Count(packet => packet.Apid == 0x200));
    }

    [Fact]
    public void ItReadsEventsHousekeepingAndAnswers()
    {
        Bench bench = new(new PayloadSettings { Storage = new MemoryStorage(2) });
        byte[] profile = bench.Receive(Flight.Frames("rising")).SentAs(Apid.Profile).Single();
        HousekeepingPacket status = bench.Status();
        bench.Receive(Convert.FromHexString("1ACFFC1D1180C000000B01000100000000000007" + "4BF2"));

        ILookup<int, byte[]> bodies = bench.Sent.Select(Open).ToLookup(packet => packet.Apid, packet => packet.Body);

        Assert.Equal([0x200, 0x201, 0x202, 0x203], bodies.Select(kind => kind.Key).Order());
        Assert.Contains(
            ("ProfileStored", Wire.SequenceCountOf(profile), Wire.CrcOf(profile)),
            bodies[0x201].Select(body => (Events.ElementAtOrDefault(body[0]), I32(body, 1), I32(body, 5))));
        Assert.Equal(Items.Select(item => status[Enum.Parse<Housekeeping>(item)]),
            Items.Select((_, i) => I32(bodies[0x202].Last(), 4 * i)));
        Assert.Equal(1, I32(bodies[0x202].Last(), 4 * 23));
        Assert.Equal("00010000000000000700", Convert.ToHexString(bodies[0x203].Last()[..10]));
    }

    [Fact]
    public void ItsNumbersKeepTheirMeanings()
    {
        Assert.Equal(Events, Enum.GetNames<EventCode>()[..Events.Length]);
        Assert.Equal(Items, Enum.GetNames<Housekeeping>()[..Items.Length]);
    }

    private static int I32(byte[] body, int offset) => BinaryPrimitives.ReadInt32BigEndian(body.AsSpan(offset));

    /// <summary>Its reader skips other format versions, so every frame must still be of the first.</summary>
    private static (int Apid, byte[] Body) Open(byte[] frame)
    {
        Assert.Equal((0x1ACFFC1D, 0, 3, 1), (I32(frame, 0), frame[4] >> 3, frame[6] >> 6, (int)frame[10]));
        Assert.Equal(frame.Length - 11, frame[8] << 8 | frame[9]);
        Assert.InRange(frame.Length, 13, 1024);
        Assert.Equal(0, string.Concat(frame[4..].Select(value => $"{value:B8}"))
            .Aggregate(0xFFFF, (crc, bit) => (crc << 1 & 0xFFFF) ^ (crc >> 15 == bit - '0' ? 0 : 0x1021)));
        return (frame[4] << 8 | frame[5], frame[11..^2]);
    }

    private static void AssertRead(Sounding sounding)
    {
        FrozenDecoder read = new(sounding.Packet);

        SoundingPlace place = sounding.Place!;
        SoundingQuality quality = (read.Flags >> 22 & 0x1FF) != 0 ? SoundingQuality.Rejected
            : (read.Flags >> 8 & 0x3FFF) != 0 ? SoundingQuality.Degraded
            : SoundingQuality.Good;
        Assert.Equal((sounding.Quality, place.Rising ? 2 : 1), (quality, read.Direction));
        Assert.Equal([sounding.Transmitter.System, sounding.Transmitter.Number], read.Identity[2..4]);
        Assert.Equal(GpsTime.FromUtc(sounding.TimeUtc), read.GpsS, 1e-5);
        Assert.NotEmpty(sounding.Levels);
        AssertSame([place.LatitudeDeg, place.LongitudeDeg, place.AzimuthDeg, place.RadiusOfCurvatureM], read.Place[..4]);
        AssertSame(
            sounding.Levels.SelectMany(at => (double[])[
                at.AltitudeM + place.UndulationM, at.Refractivity, at.RefractivitySigma, at.DryTemperatureK, at.DryTemperatureSigmaK,
                at.DryPressureHpa]),
            read.Levels.Where(level => level[0] >= place.UndulationM).SelectMany(level => level[..6]));
        AssertSame(
            sounding.Bending.SelectMany(at => (double[])[at.ImpactHeightM, at.BendingRad, at.BendingSigmaRad]),
            read.Bending.SelectMany(level => level[..3]));
    }

    private static void AssertSame(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-6 * Math.Abs(a));
}
