using Edge.Link.Control;
using Edge.Payload;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>Each test stops the flight image at a CRC, while it handles a ping, and upsets it from outside.</summary>
public sealed class ResetTests
{
    private const string Victim = "Crc16__Compute";
    private const string Allocator = "FlightPayload___ctor";
    private const ushort UndefinedInstruction = 0xDE00;
    private const ushort BranchToSelf = 0xE7FE;
    private const ushort MaskInterrupts = 0xB672;

    /// <summary>32 ns an instruction, so that the watchdog's seconds pass quickly.</summary>
    private const int SlowCoreShift = 5;

    [Fact]
    public void AnIndexOutOfRangeIsReportedWithItsMethod() =>
        AssertReported(ResetCause.BoundsCheck, Victim, bench => bench.Debugger.SetRegister(3, 100_000));

    [Fact]
    public void ANullReferenceIsReportedWithItsMethod() =>
        AssertReported(ResetCause.Fault, Victim, bench => bench.Debugger.SetRegister(1, 0));

    [Fact]
    public void AnAllocationAfterStartUpIsReportedWithItsMethod() => AssertReported(ResetCause.Allocation, Allocator, bench =>
        bench.Debugger.SetRegister(GdbStub.ProgramCounter, bench.Image.Method(Allocator)));

    [Fact]
    public void ADivisionByZeroIsReported() => AssertReported(ResetCause.Fault, "divide_signed", bench =>
    {
        bench.Debugger.SetRegister(1, 0);
        bench.Debugger.SetRegister(GdbStub.ProgramCounter, bench.Image["divide_signed"]);
    });

    [Fact]
    public void AnUndefinedInstructionIsReportedWithItsAddress() => AssertReportedAt(ResetCause.Fault, 0, UndefinedInstruction);

    [Fact]
    public void AHangIsReportedWithItsAddress() => AssertReportedAt(ResetCause.Watchdog, 0, BranchToSelf);

    [Fact]
    public void AHangWithInterruptsMaskedIsLeftToTheBoardsWatchdog() =>
        AssertReportedAt(ResetCause.Watchdog, 2, MaskInterrupts, BranchToSelf);

    [Fact]
    public void AStackOverflowIsReportedWithAnAddressJustBelowTheStack()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        uint bottom = bench.Image["stack_start"];
        (ResetCause cause, uint address) = Upset(bench, () => bench.Debugger.SetRegister(GdbStub.StackPointer, bottom + 8));

        Assert.Equal(ResetCause.Fault, cause);
        Assert.InRange(address, bottom - 256, bottom - 1);
    }

    [Fact]
    public void ProfilesAndParametersOutlastAFaultAndTheResetButton()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        bench.Command(Opcode.SetParameter, (int)Parameter.TimeoutS, 123);
        byte[][] sent = bench.Replay(Feeds.InTurn(RetrievalMode.Geometric, Feeds.Simulated("setting"), Feeds.Simulated("weak")));
        Assert.Equal(2, sent.Length);

        Assert.Equal(ResetCause.Fault, Upset(bench, () => bench.Debugger.SetRegister(1, 0)).Cause);
        Assert.Equal(sent, bench.ResendAll());
        bench.Command(Opcode.Acknowledge, 0, (sent[0][^2] << 8) | sent[0][^1]);

        bench.Monitor.PressReset();
        Assert.Equal((ResetCause.Requested, 0u), bench.AwaitStart());
        Assert.Equal(sent[1..], bench.ResendAll());
        Assert.Equal(123, bench.Command(Opcode.GetParameter, (int)Parameter.TimeoutS).Value);
    }

    private static void AssertReported(ResetCause expected, string function, Action<EmulatedBench> upset)
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        (ResetCause cause, uint address) = Upset(bench, () => upset(bench));

        Assert.Equal(expected, cause);
        Assert.EndsWith(function, bench.Image.FunctionAt(address), StringComparison.Ordinal);
    }

    private static void AssertReportedAt(ResetCause expected, uint offset, params ushort[] instructions)
    {
        using EmulatedBench bench = new(FirmwareImage.Small, SlowCoreShift);
        uint victim = bench.Image.Method(Victim);
        Assert.Equal((expected, victim + offset), Upset(bench, () => bench.Debugger.Patch(victim, instructions)));
    }

    private static (ResetCause Cause, uint Address) Upset(EmulatedBench bench, Action upset)
    {
        bench.Debugger.Halt();
        bench.Send(LinkPacket.Encode(new CommandPacket { Opcode = Opcode.Ping }));
        bench.Debugger.RunTo(bench.Image.Method("CommandHandler__Handle"));
        bench.Debugger.RunTo(bench.Image.Method(Victim));
        upset();
        bench.Debugger.Resume();
        (ResetCause, uint) report = bench.AwaitStart();

        Assert.Equal(1, bench.AskHousekeeping()[Housekeeping.Healthy]);
        return report;
    }
}
