using Edge.Hil.Emulation;
using Edge.Link.Control;
using Edge.Payload;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>The store and the downlink in the flight image, over the stand-in flash.</summary>
public sealed class EmulatedStoreTests
{
    private const ushort Return = 0x4770;
    private const ushort ZeroResult = 0x2000;

    private static byte[] TwoOccultations =>
        Feeds.InTurn(RetrievalMode.Geometric, Feeds.Simulated("setting"), Feeds.Simulated("weak"));

    [Fact]
    public void ProfilesAndParametersOutlastTheEmulatorAndAChangeOfImage()
    {
        using ScratchFolder folder = new();
        string[] flash = QemuMailbox.KeepPsramIn(folder["psram"]);
        byte[][] sent;
        using (EmulatedBench bench = new(FirmwareImage.Small, more: flash))
        {
            bench.Command(Opcode.SetParameter, (int)Parameter.TimeoutS, 123);
            sent = bench.Replay(TwoOccultations);
        }

        using EmulatedBench again = new(FirmwareImage.Default, more: flash);
        Assert.Equal(2, sent.Length);
        Assert.Equal(sent, again.ResendAll());
        Assert.Equal(123, again.Command(Opcode.GetParameter, (int)Parameter.TimeoutS).Value);
        Assert.Equal(0, again.AskHousekeeping()[Housekeeping.StorageFaults]);
    }

    /// <summary>One read at start-up is sent to an address that faults, as a torn word does.</summary>
    [Fact]
    public void AFaultOnReadingFlashIsToldAndDoesNotResetTheBoard()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        bench.Debugger.Halt();
        bench.Monitor.PressReset();
        bench.Debugger.RunTo(bench.Image.Method("FlashStorage__ReadKeptRun"));
        bench.Debugger.RunTo(bench.Image["try_load"]);
        bench.Debugger.SetRegister(0, 0x70000000);
        bench.Debugger.Resume();

        Assert.Equal((ResetCause.Requested, 0u), bench.AwaitStart());
        Assert.Equal((int)StoreTrouble.Shortened, bench.AwaitEvent(EventCode.StorageFault).Detail);
    }

    [Fact]
    public void FlashThatTakesNoWriteIsToldAndProfilesStillGoDown()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        bench.Debugger.Halt();
        bench.Debugger.Patch(bench.Image.Method("StandInFlash__Program"), ZeroResult, Return);
        bench.Debugger.Resume();
        bench.Send(LinkPacket.Encode(new CommandPacket { Opcode = Opcode.SetParameter, Key = (int)Parameter.TimeoutS, Value = 123 }));

        Assert.Equal((int)StoreTrouble.Unwritable, bench.AwaitEvent(EventCode.StorageFault).Detail);
        Assert.Equal(2, bench.Replay(TwoOccultations).Length);
        Assert.Equal(0, bench.AskHousekeeping()[Housekeeping.Healthy]);
    }

    /// <summary>More profiles than the downlink's ring holds, while the transmitter takes nothing.</summary>
    [Fact]
    public async Task AStalledTransmitterStopsNeitherRetrievalNorStoring()
    {
        byte[] feed = Feeds.InTurn(RetrievalMode.Geometric, [.. Enumerable.Repeat(Feeds.Simulated("setting"), 6)]);
        using EmulatedBench bench = new(FirmwareImage.Small, mailbox: true);
        uint transmit = bench.Image.Method("CmsdkUart__Transmit");
        bench.Debugger.Halt();
        ushort original = (ushort)bench.Debugger.ReadWord(transmit);
        bench.Debugger.Patch(transmit, Return);
        Task sending = Task.Run(() => bench.Send([.. feed, .. Feeds.Finish]), TestContext.Current.CancellationToken);
        bench.Debugger.RunTo(bench.Image.Method("CommandHandler__Handle"));
        await sending;
        bench.Debugger.Patch(transmit, original);
        bench.Debugger.Resume();

        Assert.Equal(Feeds.HostProfiles(bench.Image, feed), bench.Replay([]));
        Assert.Equal(6, bench.ResendAll().Length);
    }
}
