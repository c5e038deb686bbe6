using System.Reflection;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Store;
using Edge.Payload.Tracking;
using Edge.Replay.Feeds;
using Edge.Retrieval;

namespace Edge.Payload.Tests;

public class MemoryTests
{
    [Theory]
    [InlineData(RetrievalMode.Wave, 296)]
    [InlineData(RetrievalMode.Geometric, 96)]
    [InlineData(RetrievalMode.Economy, 64)]
    public void AWholePayloadWithOneChannelFitsItsBudget(RetrievalMode mode, int budgetKiB)
    {
        PayloadSettings settings = new() { LargestMode = mode, Storage = new MemoryStorage(32) };
        CountingDownlink downlink = new();
        _ = new FlightPayload(settings, downlink);

        long bytes = Traffic.AllocatedBy(() => _ = new FlightPayload(settings, downlink));

        Figures.Note($"{mode}: {bytes} bytes, and {Traffic.AllocatedBy(() => _ = new Channel(mode))} for each further channel");
        Assert.InRange(bytes, 512 * budgetKiB, 1024 * budgetKiB);
    }

    [Fact]
    public void NothingIsAllocatedAfterStartUp()
    {
        Random random = new(1);
        byte[] input =
        [
            .. ReceiverFeed.Join(Traffic.Overlap(
                9, Flight.Frames("slips", 1), Flight.Frames("rising", 2, RetrievalMode.Wave), Flight.Frames("setting", 3))),
            .. ReceiverFeed.Join(Flight.Frames("slow", 4, RetrievalMode.Economy)),
            .. Enumerable.Range(0, 8)
                .SelectMany(opcode => Enumerable.Range(0, 8).SelectMany(key => Wire.Command((Opcode)opcode, key, 1))),
            .. Wire.Command(Opcode.Resend, CommandPacket.AllProfiles),
            .. ReceiverFeed.Join([.. Flight.Frames("gap", 5).Without(Apid.OccultationEnd)]),
        ];
        Array.ForEach([.. Enumerable.Range(0, 10)], _ => input[random.Next(100_000)] ^= 1);
        CountingDownlink downlink = new();

        long Run()
        {
            FlightPayload payload =
                new(new() { Channels = 2, LargestMode = RetrievalMode.Wave, Storage = new MemoryStorage(2) }, downlink);
            ushort[] crcTable = payload.Part<Crc16>().Part<ushort[]>();
            return Traffic.AllocatedBy(() =>
            {
                payload.ReportStart(ResetCause.PowerOn, 0);
                payload.Receive(input, 0, input.Length);
                crcTable[3] ^= 1;
                for (int second = 0; second < 70; second++)
                {
                    payload.Tick(1000);
                }

                payload.Receive(input, 0, 9999);
                payload.Flush();
            });
        }

        // The first run is for the runtime's sake, which allocates as it loads code. The second payload is as new.
        Run();
        Assert.Equal(0, Run());
        Assert.InRange(downlink.Profiles, 10, 30);
    }

    [Fact]
    public void AWeekOfTrafficWrapsEveryCounterAndAllocatesNothing()
    {
        const int Occultations = 5000;
        const int FirstSerial = int.MaxValue - Occultations / 2;
        const int FirstCount = int.MaxValue - 100;
        CountingDownlink downlink = new();
        FlightPayload payload = Aged(downlink, FirstSerial, FirstCount);
        IReadOnlyList<TimedFrame>[] feeds = [.. Enumerable.Range(80, 3).Select(Traffic.Brief)];
        string[] bodies = [.. feeds.Select(Traffic.Alone)];
        Assert.All(feeds, feed => Assert.Empty(new Bench().Receive(feed).Soundings[0].FlagNames()));
        Queue<byte[]> unacknowledged = [];
        long allocated = 0;
        void Send(byte[] bytes) => allocated += Traffic.AllocatedBy(() => payload.Receive(bytes, 0, bytes.Length));

        for (int i = 0; i < Occultations; i++)
        {
            int number = (63000 + i) & 0xFFFF;
            Send(feeds[i % feeds.Length].Renumbered(number));

            byte[] profile = downlink.LastProfile;
            Assert.Equal($"{number:X4}{bodies[i % feeds.Length][4..]}", Convert.ToHexString(Wire.BodyBytes(profile)));
            Assert.Equal((FirstSerial + i) & Frame.SequenceMask, Wire.SequenceCountOf(profile));
            Send(Wire.Command(Opcode.Resend, CommandPacket.AllProfiles));
            Assert.Equal(profile, downlink.LastProfile);
            unacknowledged.Enqueue(profile);
            while (unacknowledged.Count > i % 5 && unacknowledged.Dequeue() is { } oldest)
            {
                Send(Wire.Command(Opcode.Acknowledge, Wire.SequenceCountOf(oldest), Wire.CrcOf(oldest)));
            }

            allocated += Traffic.AllocatedBy(() => payload.Tick(121_000));

            // The runtime allocates as it first loads code.
            allocated = i < 10 ? 0 : allocated;
        }

        HousekeepingPacket status = payload.Part<HousekeepingPacket>();
        Assert.Equal(0, allocated);
        Assert.Equal(Occultations, status[Housekeeping.ProfilesGood] - FirstCount);
        Assert.Equal(121 * Occultations, status[Housekeeping.UptimeS] - FirstCount);
        Assert.Equal((FirstCount, FirstCount), (status[Housekeeping.CommandsRefused], status[Housekeeping.ProfilesNotStored]));
        Assert.Equal(unacknowledged.Count, status[Housekeeping.StoreSlotsUsed]);
    }

    [Fact]
    public void TheStoreKeepsItsOrderOverAResetAsSerialNumbersWrap()
    {
        MemoryStorage storage = UsedUpTo(int.MaxValue - 1);
        byte[][] profiles = [.. Traffic.WithStorage(storage).MakeProfiles(3), .. Traffic.WithStorage(storage).MakeProfiles(1)];

        Assert.Equal([16382, 16383, 0, 1], profiles.Select(Wire.SequenceCountOf));
        Assert.Equal(profiles, Traffic.WithStorage(storage).Resend());
    }

    private static MemoryStorage UsedUpTo(int nextSerial)
    {
        MemoryStorage storage = new(8);
        ProfileStore store = Traffic.WithStorage(storage).Payload.Part<ProfileStore>();
        byte[] frame = Wire.Seal(Apid.Profile, []);
        Assert.True(store.Free(store.Add(nextSerial - 1, frame, frame.Length)));
        return storage;
    }

    /// <summary>A payload as it would be after years.</summary>
    private static FlightPayload Aged(Downlink downlink, int nextSerial, int count)
    {
        FlightPayload payload = new(new() { Storage = UsedUpTo(nextSerial) }, downlink);
        Telemetry telemetry = payload.Part<Telemetry>();
        Array.Fill(telemetry.Status.Part<int[]>(), count);
        foreach (FieldInfo counter in Traffic.Fields(telemetry).Where(field => field.Name is "_events" or "_reports" or "_answers"))
        {
            counter.SetValue(telemetry, count);
        }

        return payload;
    }

    /// <summary>A downlink that allocates nothing itself.</summary>
    private sealed class CountingDownlink : Downlink
    {
        private readonly byte[] _profile = new byte[Frame.LongestBytes];
        private int _length;

        public int Profiles { get; private set; }

        public byte[] LastProfile => _profile[.._length];

        public override void Send(byte[] frame, int length)
        {
            if (Wire.ApidOf(frame) == Apid.Profile)
            {
                Profiles++;
                _length = length;
                Array.Copy(frame, _profile, length);
            }
        }
    }
}
