using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Store;
using Edge.Physics.Profiles;

namespace Edge.Payload.Tests;

/// <summary>Every loss from the store is told and counted, and nothing else is.</summary>
public class StoreDamageTests
{
    private const int Slots = 40;
    private const int PageBytes = 4096;

    /// <summary>Twenty profiles, which reach past the first slots to be marked, and one parameter.</summary>
    private static readonly Lazy<(byte[] Bytes, byte[][] Profiles)> Filled = new(() =>
    {
        MemoryStorage storage = new(Slots);
        Bench bench = Traffic.WithStorage(storage);
        bench.Set(Parameter.TimeoutS, 77);
        return (storage.Bytes, bench.MakeProfiles(20));
    });

    private readonly MemoryStorage _storage = new(Filled.Value.Bytes);

    private static byte[][] Profiles => Filled.Value.Profiles;

    [Theory]
    [InlineData(0)]
    [InlineData(0xFF)]
    [InlineData(StoreLayout.Waiting)]
    [InlineData(null)]
    public void BlankStorageRaisesNoAlarmWhereverThePowerFailsInItsFirstStart(int? filler)
    {
        for (int writes = 0; writes < 24; writes++)
        {
            MemoryStorage storage = new(Slots, seed: writes) { WritesUntilCut = writes };
            storage.Bytes.AsSpan(0, filler is null ? 0 : storage.Size).Fill((byte)(filler ?? 0));
            Assert.Equal(writes < 21, Record.Exception(() => Traffic.WithStorage(storage)) is OperationCanceledException);
            storage.WritesUntilCut = -1;

            AssertSound(Traffic.WithStorage(storage));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(19)]
    public void EveryFlippedBitOfAStateOrRecordIsToldOnceAndTheProfileRecovered(int slot)
    {
        for (int bit = 0; bit < 8 * (1 + StoreLayout.RecordBytes); bit++)
        {
            _storage.Bytes[StoreLayout.SlotOffset(slot) + bit / 8] ^= (byte)(1 << (bit % 8));
            Bench bench = Traffic.WithStorage(_storage);
            HousekeepingPacket status = bench.Status();

            Assert.Equal([(StoreTrouble.Recovered, slot)], bench.Troubles());
            Assert.Equal(
                (0, 1, 1), (status[Housekeeping.Healthy], status[Housekeeping.StorageFaults], status[Housekeeping.ProfilesRecovered]));
            Assert.Equal(Profiles, bench.Resend());
            Assert.Equal(Filled.Value.Bytes, _storage.Bytes);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0xFF)]
    public void EveryProfileInAWipedPageIsCounted(byte filler)
    {
        for (int page = 0; page < 6; page++)
        {
            MemoryStorage storage = new(_storage.Bytes);
            storage.Bytes.AsSpan(page * PageBytes, PageBytes).Fill(filler);
            byte[][] whole = [.. Profiles.Where(frame => storage.Bytes.AsSpan().IndexOf(frame.AsSpan(Frame.MarkerBytes)) >= 0)];
            Bench bench = Traffic.WithStorage(storage);
            HousekeepingPacket status = bench.Status();

            Assert.Equal((0, bench.Troubles().Length), (status[Housekeeping.Healthy], status[Housekeeping.StorageFaults]));
            Assert.InRange(status[Housekeeping.SlotsLost], Math.Max(1, Profiles.Length - whole.Length), 5);
            Assert.Equal(page == 0, bench.Troubles().Contains((StoreTrouble.ParametersLost, -1)));
            Assert.Equal(whole, bench.Resend());
            AssertSound(Traffic.WithStorage(storage));
        }
    }

    [Theory]
    [InlineData(Slots - 1, 0)]
    [InlineData(5, 15)]
    public void AStoreThatWasCutShortIsToldEvenIfItHasGrownAgain(int slotsLeft, int lost)
    {
        byte[] left = _storage.Bytes[..Storage.BytesFor(slotsLeft)];
        foreach (byte[] bytes in new[] { left, [.. left, .. new byte[_storage.Size - left.Length]] })
        {
            Bench bench = Traffic.WithStorage(new MemoryStorage(bytes));

            Assert.Equal(0, bench.Status()[Housekeeping.Healthy]);
            Assert.NotEmpty(bench.Troubles());
            Assert.InRange(bench.Status()[Housekeeping.SlotsLost], lost, Slots - slotsLeft);
            Assert.Equal(Profiles[..^lost], bench.Resend());
        }
    }

    [Fact]
    public void DamageToEitherCopyOfTheParametersLosesNothingAndToBothIsTold()
    {
        foreach (int copy in new[] { 0, 1, 0 })
        {
            _storage.Bytes[copy * StoreLayout.ParameterBytes + 10] ^= 1;
            Assert.Equal(77, Traffic.WithStorage(_storage).Get(Parameter.TimeoutS));
        }

        _storage.Bytes[10] ^= 1;
        _storage.Bytes[StoreLayout.ParameterBytes + 10] ^= 1;
        Bench bench = Traffic.WithStorage(_storage);

        Assert.Equal((30, 0), (bench.Get(Parameter.TimeoutS), bench.Status()[Housekeeping.Healthy]));
        Assert.Equal([(StoreTrouble.ParametersLost, -1)], bench.Troubles());
        Assert.Equal(Profiles, bench.Resend());
    }

    [Fact]
    public void DamageThatAStalledDownlinkLeftUntoldIsToldAfterAReset()
    {
        _storage.Bytes[StoreLayout.SlotOffset(3) + 100] ^= 1;
        Bench stalled = Traffic.WithStorage(_storage);
        stalled.Room = 0;
        stalled.Wait(5);

        Bench bench = Traffic.WithStorage(_storage);
        bench.Payload.ReportStart(ResetCause.PowerOn, 0);

        Assert.Equal(EventCode.Started, Wire.EventIn(bench.Sent[0]).Code);
        Assert.Equal([(StoreTrouble.Profile, 3)], bench.Troubles());
    }

    [Fact]
    public void WithoutItsStoreThePayloadGoesOnUntilACheckFindsItAgain()
    {
        _storage.FailsToOpen = true;
        Bench bench = Traffic.WithStorage(_storage);
        bench.Set(Parameter.TimeoutS, 9);
        bench.Receive(Flight.Frames("setting"));

        Assert.Equal(SoundingQuality.Good, Assert.Single(bench.Soundings).Quality);
        Assert.Equal([(StoreTrouble.Unusable, -1)], bench.Troubles());
        Assert.Equal((0, 0), (bench.Status()[Housekeeping.Healthy], bench.Status()[Housekeeping.StoreSlots]));
        Assert.Equal(CommandStatus.StorageFault, bench.Command(Opcode.CheckStore).Status);
        Assert.Equal(Filled.Value.Bytes, _storage.Bytes);

        _storage.FailsToOpen = false;
        Assert.Equal(CommandStatus.Done, bench.Command(Opcode.CheckStore).Status);
        Assert.Equal((1, 77), (bench.Status()[Housekeeping.Healthy], bench.Get(Parameter.TimeoutS)));
        Assert.Equal(Profiles, bench.Resend());
    }

    [Fact]
    public void ARenewedStoreIsEmptyAndKeepsTheParameters()
    {
        CommandPacket answer = Traffic.WithStorage(_storage).Command(Opcode.RenewStore);
        Bench bench = Traffic.WithStorage(_storage);

        Assert.Equal((CommandStatus.Done, 20, 77), (answer.Status, answer.Value, bench.Get(Parameter.TimeoutS)));
        Assert.Empty(bench.Resend());
        AssertSound(bench);
    }

    [Fact]
    public void AFlippedBitOfTheIndexIsToldAndMended()
    {
        Bench bench = Traffic.WithStorage(_storage);
        SlotIndex index = bench.Payload.Part<SlotIndex>();
        (byte[] states, int[] serials) = (index.Part<byte[]>(), index.Part<int[]>());

        for (int bit = 0; bit < 40; bit++)
        {
            states[bit] ^= (byte)(bit < 8 ? 1 << bit : 0);
            serials[bit % 20] ^= bit < 8 ? 0 : 1 << (bit - 8);
            Assert.Equal(Profiles, bench.Resend());
        }

        Assert.Equal(Enumerable.Repeat((int)GuardedTable.StoreIndex, 40), bench.Events(EventCode.Upset));
        Assert.Equal(20, Wire.SequenceCountOf(bench.MakeProfiles(1)[0]));
    }

    private static void AssertSound(Bench bench)
    {
        Assert.Equal(1, bench.Status()[Housekeeping.Healthy]);
        Assert.Empty(bench.Troubles());
    }
}
