using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Store;

namespace Edge.Payload.Tests;

public class StoreTests
{
    private const int FrameInSlot = 1 + StoreLayout.RecordBytes;

    private readonly MemoryStorage _storage = new(3);

    [Fact]
    public void ProfilesWaitOldestFirstUntilAcknowledgedAndOverAReset()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] profiles = bench.MakeProfiles(3);
        Assert.Equal(CommandStatus.Done, bench.Acknowledge(profiles[0]));
        byte[] fourth = bench.MakeProfiles(1)[0];

        Bench restarted = Traffic.WithStorage(_storage);

        Assert.Equal([0, 1, 2, 3], bench.Events(EventCode.ProfileStored));
        Assert.Equal(Wire.CrcOf(fourth), Wire.EventIn(bench.Sent[^1]).Detail);
        Assert.Equal([profiles[1], profiles[2], fourth], restarted.Resend());
        Assert.Equal(4, Wire.SequenceCountOf(restarted.MakeProfiles(1)[0]));
    }

    [Fact]
    public void OneProfileIsResentByItsCountAndDeletedOnlyWithItsCrc()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] profiles = bench.MakeProfiles(2);

        Assert.Equal(CommandStatus.NotFound, bench.Command(Opcode.Acknowledge, 1, Wire.CrcOf(profiles[0])).Status);
        Assert.Equal(1, bench.Command(Opcode.Resend, 1).Value);
        Assert.Equal(profiles[1], bench.Sent[^2]);
        Assert.Equal(CommandStatus.Done, bench.Acknowledge(profiles[1]));
        Assert.Equal(CommandStatus.NotFound, bench.Acknowledge(profiles[1]));
        Assert.Equal(CommandStatus.NotFound, bench.Command(Opcode.Resend, 1).Status);
    }

    [Fact]
    public void AFullStoreKeepsWhatItHasAndStillSendsTheRest()
    {
        Bench bench = Traffic.WithStorage(_storage);

        byte[][] profiles = bench.MakeProfiles(5);

        Assert.Equal([3, 4], bench.Events(EventCode.StoreFull));
        Assert.Equal(profiles[..3], bench.Resend());
        Assert.Equal(2, bench.Status()[Housekeeping.ProfilesNotStored]);
    }

    [Fact]
    public void AFullStoreDropsItsOldestIfToldTo()
    {
        Bench bench = Traffic.WithStorage(_storage);
        bench.Set(Parameter.DropOldest, 1);

        byte[][] profiles = bench.MakeProfiles(5);

        Assert.Equal([0, 1], bench.Events(EventCode.ProfileDropped));
        Assert.Equal(profiles[2..], bench.Resend());
        Assert.Equal(2, bench.Status()[Housekeeping.ProfilesDropped]);
    }

    [Fact]
    public void StorageWithRoomOnlyForParametersIsNoStore()
    {
        Bench bench = Traffic.WithStorage(new MemoryStorage(0));

        Assert.Single(bench.Receive(Flight.Frames("setting")).Sent);
        Assert.Equal(CommandStatus.NoStore, bench.Command(Opcode.Resend, CommandPacket.AllProfiles).Status);
    }

    [Fact]
    public void AFailedWriteIsReportedAndLosesNothingThatWasStored()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] stored = bench.MakeProfiles(1);
        _storage.FailsToWrite = true;

        bench.MakeProfiles(1);

        Assert.Equal(2, bench.Soundings.Count);
        Assert.Equal([1], bench.Events(EventCode.StorageFault));
        Assert.Equal(CommandStatus.StorageFault, bench.Acknowledge(stored[0]));
        Assert.Equal(stored, bench.Resend());
    }

    [Fact]
    public void AFailedReadIsNotAnsweredAsIfTheProfileWereGone()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] stored = bench.MakeProfiles(1);

        _storage.FailsToRead = true;
        Assert.Equal(CommandStatus.StorageFault, bench.Acknowledge(stored[0]));
        Assert.Equal(CommandStatus.StorageFault, bench.Command(Opcode.Resend, 0).Status);
        Assert.Equal(CommandStatus.StorageFault, bench.Command(Opcode.Resend, CommandPacket.AllProfiles).Status);
        _storage.FailsToRead = false;

        Assert.Equal(stored, bench.Resend());
    }

    [Fact]
    public void AProfileThatCouldNotBeReadAtStartIsNotWrittenOver()
    {
        byte[][] stored = Traffic.WithStorage(_storage).MakeProfiles(2);
        _storage.FailsToRead = true;
        Bench blind = Traffic.WithStorage(_storage);
        blind.MakeProfiles(1);
        _storage.FailsToRead = false;

        byte[][] later = blind.MakeProfiles(1);

        Assert.Equal([.. stored, .. later], blind.Resend());
        Assert.Equal([.. stored, .. later], Traffic.WithStorage(_storage).Resend());
    }

    [Fact]
    public void AFrameThatDecayedIsReportedAndGivesUpItsSlot()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] stored = bench.MakeProfiles(3);
        _storage.Bytes[StoreLayout.SlotOffset(1) + FrameInSlot + 100] ^= 1;

        Assert.Equal([stored[0], stored[2]], bench.Resend());
        Assert.Equal([1], bench.Events(EventCode.StorageFault));
        Assert.Equal(2, bench.Status()[Housekeeping.StoreSlotsUsed]);
    }

    [Fact]
    public void AMarkerThatDecayedIsMended()
    {
        Bench bench = Traffic.WithStorage(_storage);
        byte[][] stored = bench.MakeProfiles(1);
        _storage.Bytes[StoreLayout.SlotOffset(0) + FrameInSlot + 2] ^= 1;

        Assert.Equal(stored, bench.Resend());
    }

    [Fact]
    public void AThousandPowerCutsLoseNoProfileThatWasReportedStoredAndNoParameter()
    {
        Random random = new(1);
        MemoryStorage storage = new(4);
        HashSet<string> owed = [];
        HashSet<string> acknowledged = [];
        int[] possibleTimeouts = [30];
        int checks = 0;
        int number = 0;
        for (int cut = 0; cut < 1000; cut++)
        {
            Bench bench = Traffic.WithStorage(storage);
            List<byte[]> waiting = [.. bench.Resend()];
            Assert.Subset(waiting.Select(Convert.ToHexString).ToHashSet(), owed);
            Assert.DoesNotContain(waiting.Select(Convert.ToHexString), acknowledged.Contains);
            Assert.Equal(waiting.Count, bench.Soundings.Count);
            Assert.Empty(bench.Events(EventCode.StorageFault));
            Assert.Contains(bench.Get(Parameter.TimeoutS), possibleTimeouts);
            checks += owed.Count;

            storage.WritesUntilCut = random.Next(10);
            Assert.Throws<OperationCanceledException>(void () =>
            {
                while (true)
                {
                    Step(bench, waiting);
                }
            });
        }

        Figures.Note($"{acknowledged.Count} profiles stored and acknowledged; {checks} were waiting at a cut");
        Assert.InRange(checks, 1000, 4000);

        void Step(Bench bench, List<byte[]> waiting)
        {
            if (random.Next(4) == 0)
            {
                possibleTimeouts = [bench.Get(Parameter.TimeoutS), random.Next(5, 600)];
                bench.Set(Parameter.TimeoutS, possibleTimeouts[1]);
                possibleTimeouts = possibleTimeouts[1..];
            }
            else if (random.Next(4) < waiting.Count - 1 || waiting.Count == 4)
            {
                // Once the ground has sent this, either outcome is right.
                byte[] profile = waiting[random.Next(waiting.Count)];
                waiting.Remove(profile);
                owed.Remove(Convert.ToHexString(profile));
                Assert.Equal(CommandStatus.Done, bench.Acknowledge(profile));
                acknowledged.Add(Convert.ToHexString(profile));
            }
            else
            {
                waiting.AddRange(bench.MakeProfiles(1, number++));
                Assert.Equal(EventCode.ProfileStored, Wire.EventIn(bench.SentAs(Apid.Event).Last()).Code);
                owed.Add(Convert.ToHexString(waiting[^1]));
            }
        }
    }
}
