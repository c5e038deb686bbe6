using Edge.Hil.NanoHarness;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.Esp32.Tests;

public sealed class FlashFileTests
{
    private static readonly byte[] Received = HostLine.Simulated("setting");

    [Fact]
    public void ProfileAndParametersOutlastARestart()
    {
        FlashModel flash = new();
        Bench first = Start(flash).Receive(Received);
        first.Set(Parameter.TimeoutS, 17);

        Bench second = Restart(flash);

        Assert.Equal([Assert.Single(first.SentAs(Apid.Profile))], second.Resend());
        Assert.Equal((17, 16), (second.Get(Parameter.TimeoutS), second.Status()[Housekeeping.StoreSlots]));
        Assert.Empty(first.Troubles().Concat(second.Troubles()));
    }

    [Fact]
    public void FlashThatFailsAtAnyOperationIsToldOfAndStopsNothing()
    {
        FlashModel sound = new();
        byte[] profile = Start(sound).Receive(Received).SentAs(Apid.Profile).Single();
        int operations = int.MaxValue - sound.SoundOperations;

        for (int failure = 0; failure < operations; failure++)
        {
            FlashModel flash = new() { SoundOperations = failure };
            Bench failing = Start(flash).Receive(Received);
            Bench recovered = Restart(flash);

            Assert.Equal([profile], failing.SentAs(Apid.Profile));
            Assert.NotEmpty(failing.Troubles());
            Assert.DoesNotContain(recovered.Resend(), resent => !resent.SequenceEqual(profile));
            Assert.Empty(recovered.Troubles());
        }
    }

    [Fact]
    public void WriteThatIsLostWithoutAnErrorIsToldOf()
    {
        FlashModel flash = new();
        Bench bench = Start(flash);
        flash.LosesWrites = true;

        bench.Receive(Received);

        Assert.Equal([(StoreTrouble.Profile, 0)], bench.Troubles());
        Assert.Empty(bench.Events(EventCode.ProfileStored));
    }

    [Fact]
    public void FileThatWasCutShortIsToldOfOnceAndKeepsWhatIsLeft()
    {
        FlashModel flash = new();
        byte[] profile = Start(flash).Receive(Received).SentAs(Apid.Profile).Single();
        flash.Committed = flash.Committed[..Storage.BytesFor(3)];

        Bench bench = Start(flash);

        Assert.Equal([profile], bench.Resend());
        Assert.Contains((StoreTrouble.Shortened, -1), bench.Troubles());
        Assert.Empty(Restart(flash).Troubles());
    }

    [Fact]
    public void FileThatVanishesIsToldOf()
    {
        FlashModel flash = new();
        Bench bench = Start(flash);
        flash.Committed = [];

        Assert.Equal(CommandStatus.StorageFault, bench.Command(Opcode.CheckStore).Status);
        Assert.Contains((StoreTrouble.Shortened, -1), bench.Troubles());
    }

    [Fact]
    public void FileThatCannotBeOpenedIsLeftAloneUntilTheGroundRenewsIt()
    {
        FlashModel flash = new() { Committed = [1, 2, 3], IsCorrupt = true };
        Bench bench = Start(flash).Receive(Received);
        Assert.Equal([1, 2, 3], flash.Committed);

        Assert.Equal(CommandStatus.Done, bench.Command(Opcode.RenewStore).Status);
        bench.Receive(HostLine.Simulated("rising", "rising"));

        Assert.Equal([(StoreTrouble.Unusable, -1)], bench.Troubles());
        Assert.NotEmpty(Restart(flash).Resend());
    }

    [Fact]
    public void StoreOfTheFirstReleaseOpensWhole()
    {
        byte[] stored = File.ReadAllBytes(Path.Join(Repository.Root, "tests/Edge.Firmware.Esp32.Tests/Samples/v1/store.bin"));
        MemoryStorage plain = new(16);
        plain.Write(0, stored, 0, stored.Length);

        // That release made the file a multiple of 256 bytes long.
        Array.Resize(ref stored, 16896);
        Bench bench = Start(new FlashModel { Committed = stored });

        Assert.NotEmpty(bench.Resend());
        Assert.Equal(Start(plain).Resend(), bench.Resend());
        Assert.Empty(bench.Troubles());
    }

    private static Bench Restart(FlashModel flash) => Start(new FlashModel { Committed = flash.Committed });

    private static Bench Start(Storage storage)
    {
        Bench bench = new(new PayloadSettings { LargestMode = RetrievalMode.Economy, Storage = storage });
        bench.Payload.SendWaiting();
        return bench;
    }
}
