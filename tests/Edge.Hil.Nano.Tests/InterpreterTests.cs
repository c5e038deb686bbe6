using Edge.Firmware.Esp32;
using Edge.Formats.Recordings;
using Edge.Hil.NanoHarness;
using Edge.Link.Control;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Hil.Nano.Tests;

/// <summary>These run the real interpreter, and are skipped without it.</summary>
public sealed class InterpreterTests
{
    private readonly NanoClrRunner _runner;

    public InterpreterTests()
    {
        NanoClrSettings? settings = NanoClrSettings.FromEnvironment();
        Needs.NanoClr(settings is not null, NanoClrSettings.WhyAbsent);
        _runner = new NanoClrRunner(settings);
    }

    [Fact]
    public void SimulatedScenariosGiveTheBytesOfTheHost() =>
        Array.ForEach([.. Scenarios.Names.Chunk(12)], names => AssertSameAsHost(HostLine.Simulated(names)));

    [Theory]
    [InlineData("data/recorded")]
    [InlineData("data/simulated")]
    public void ReferenceRecordingsGiveTheBytesOfTheHost(string folder) => AssertSameAsHost(
    [
        .. Directory.GetFiles(Repository.Reference(folder), "*.nc").Order().SelectMany((path, number) =>
            ReceiverFeed.Bytes(RecordingReader.Read(File.ReadAllBytes(path)), new FeedOptions(RetrievalMode.Economy, number))),
    ]);

    [Fact]
    public void MutatedOccultationsGiveTheBytesOfTheHost()
    {
        Recording recording = Simulator.Run(Scenarios.Named("setting")).Recording;
        IEnumerable<byte> Mutated(int seed)
        {
            FeedEditor feed = new(ReceiverFeed.Frames(recording, new FeedOptions(Number: seed)).Select(frame => frame.Bytes));
            new Mutations(feed, new Random(seed)).Apply();
            return feed.ToBytes();
        }

        AssertSameAsHost([.. Enumerable.Range(0, 100).SelectMany(Mutated).Take(NanoClrRunner.LargestInputBytes)]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(150)]
    [InlineData(int.MaxValue)]
    public void StoreGivesTheBytesOfTheHostWheneverItsFlashFails(int soundOperations)
    {
        byte[] received = [.. HostLine.Simulated("setting"), .. Wire.Command(Opcode.Resend, CommandPacket.AllProfiles)];

        Assert.Equal(
            HostLine.DownlinkOf(received, new FlashModel { SoundOperations = soundOperations }),
            _runner.RunWithStore(received, soundOperations));
    }

    [Fact]
    public void NoInputGivesNoDownlink() => Assert.Empty(_runner.Run([]));

    [Fact]
    public void HeapHoldsThePayloadAndDoesNotGrow()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        PayloadLoop.NewPayload(new HostLine([]));
        long onDesktop = GC.GetAllocatedBytesForCurrentThread() - before;

        NanoClrFigures figures = _runner.Measure(HostLine.Simulated("setting"));

        // Arrays are the same size on both, and every field is larger on nanoCLR.
        Assert.InRange(figures.HeapTakenBytes, onDesktop, 2 * onDesktop);
        Assert.Equal(0, figures.HeapGrowthBytes);
    }

    private void AssertSameAsHost(byte[] received) => Assert.Equal(HostLine.DownlinkOf(received), _runner.Run(received));
}
