using Edge.Formats.Recordings;
using Edge.Link.Control;

namespace Edge.Firmware.CortexM7.Tests;

public sealed class BudgetTests(ITestOutputHelper output)
{
    private const int KiB = 1024;

    public static TheoryData<string, int> InstructionBudgets => new()
    {
        { FirmwareImage.Small, 25_000_000 },
        { FirmwareImage.Packets, 120_000_000 },
    };

    [Theory]
    [InlineData(FirmwareImage.Small, 256, 128)]
    [InlineData(FirmwareImage.Packets, 256, 480)]
    [InlineData(FirmwareImage.NucleoPackets, 256, 480)]
    [InlineData(FirmwareImage.Default, 384, 928)]
    [InlineData(FirmwareImage.Nucleo, 384, 928)]
    public void FlashAndAllReservedRamAreWithinBudget(string folder, uint flashKiB, uint ramKiB)
    {
        FirmwareImage image = new(folder);
        output.WriteLine($"{folder}: {image["flash_bytes"]} bytes of flash, {image["ram_bytes"]} of RAM");
        Assert.InRange(image["flash_bytes"], 1u, flashKiB * KiB);
        Assert.InRange(image["ram_bytes"], 1u, ramKiB * KiB);
    }

    [Theory]
    [MemberData(nameof(InstructionBudgets))]
    public void TheRealRecordingIsWithinBudget(string image, int instructions) =>
        AssertWithinBudget(image, instructions, Feeds.Reference("recorded").Single());

    [Theory]
    [MemberData(nameof(InstructionBudgets))]
    public void ASimulatedOccultationIsWithinBudget(string image, int instructions) =>
        AssertWithinBudget(image, instructions, Feeds.Simulated("setting"));

    [Fact]
    public void AnIdleCoreSleeps()
    {
        using EmulatedBench bench = new(FirmwareImage.Small);
        long before = bench.Monitor.CountInstructions();
        int startS = bench.AskHousekeeping()[Housekeeping.UptimeS];
        bench.Command(Opcode.SetParameter, (int)Parameter.HousekeepingPeriodS, 2);
        int idleS = bench.AwaitHousekeeping()[Housekeeping.UptimeS] - startS;

        // Awake, the core would carry out 250 million instructions in each of the board's seconds.
        Assert.InRange((bench.Monitor.CountInstructions() - before) / idleS, 1, 250_000);
    }

    /// <summary>Counts from before the first byte until the profile has been stored and sent.</summary>
    private void AssertWithinBudget(string folder, int mostInstructions, Recording recording)
    {
        using EmulatedBench bench = new(folder);
        FirmwareImage image = bench.Image;
        byte[] feed = Feeds.InTurn(image.LargestMode, recording);
        long before = bench.Monitor.CountInstructions();
        Assert.Single(bench.Replay(feed));
        long instructions = bench.Monitor.CountInstructions() - before;

        bench.Command(Opcode.SetParameter, (int)Parameter.HousekeepingPeriodS, 1);
        int memoryBytes = bench.AwaitHousekeeping()[Housekeeping.MemoryBytes];
        uint stackBytes = bench.MeasureStackBytes();
        output.WriteLine($"{folder}: {instructions} instructions, {memoryBytes} bytes in use, {stackBytes} of stack");

        Assert.InRange(instructions, feed.Length, mostInstructions);
        Assert.InRange(stackBytes, 1u, image["stack_bytes"] * 3 / 4);

        // The sizer's bound on the heap holds, and is close.
        Assert.InRange(image["ram_bytes"] - memoryBytes - (image["stack_bytes"] - stackBytes), 0, 8 * KiB);
    }
}
