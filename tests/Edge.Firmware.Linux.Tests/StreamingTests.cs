using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;

namespace Edge.Firmware.Linux.Tests;

public class StreamingTests
{
    [Theory]
    [InlineData(Child.X64)]
    [InlineData(Child.Arm64)]
    public void SimulatedOccultationsGiveTheHostsBytesInEveryMode(string board) =>
        AssertSameAsHost(Child.Launcher(board), [.. Enum.GetValues<RetrievalMode>().SelectMany(Uplink.InMode)]);

    [Fact]
    public void TheEndOfAPipeFinishesWhatIsOpen()
    {
        using Child payload = Child.Payload("--receiver", "-", "--downlink", "-");
        payload.Input.Write(Uplink.Unfinished);
        payload.Input.Close();
        AssertFinishedTheOpenOne(payload.Finish());
    }

    [Theory]
    [InlineData(Child.Terminate)]
    [InlineData(Child.Interrupt)]
    public void ASignalOnAQuietPipeFinishesWhatIsOpen(int signal)
    {
        // A shell starts its background jobs with SIGINT ignored, and the tests may be one.
        using Child payload = new([Child.Tool("env"), "--default-signal", Child.Firmware(), "--receiver", "-", "--downlink", "-"]);
        payload.Input.Write(Uplink.Command(Opcode.Ping));
        new Listener(payload.Output).Next(Apid.Answer);
        payload.Input.Write(Uplink.Unfinished);
        payload.Signal(signal);
        AssertFinishedTheOpenOne(payload.Finish());
    }

    [Fact]
    public void ASignalEndsTheWaitForANamedPipesReader()
    {
        using ScratchFolder folder = new();
        Assert.Equal(0, Child.Run([Child.Tool("mkfifo"), folder["in"], folder["out"]]).Status);
        using Child payload = Child.Payload("--receiver", folder["in"], "--downlink", folder["out"], "--store", folder["store"]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["store"]), Child.Patience));
        payload.Signal(Child.Terminate);
        ChildOutcome outcome = payload.Finish();
        Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
    }

    [Fact]
    public void AStopGivesUpOnADownlinkThatNobodyReads()
    {
        using Child payload = Child.Payload("--receiver", "-", "--downlink", "-");
        payload.Input.Write(Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 1000)));
        payload.Output.ReadExactly(new byte[1]);
        payload.Signal(Child.Terminate);
        ChildOutcome outcome = payload.Finish(readOutput: false);
        Assert.Equal(1, outcome.Status);
        Assert.Contains("packets were left unsent", outcome.Errors);
    }

    [Fact]
    public void ADownlinkThatClosesIsOneLineOfError()
    {
        using Child payload = Child.Payload("--receiver", "-", "--downlink", "-");
        payload.Output.Close();
        payload.Input.Write(Uplink.Command(Opcode.Ping));
        ChildOutcome outcome = payload.Finish(readOutput: false);
        Assert.Equal((1, "edge-ro-payload: standard output: Broken pipe\n"), (outcome.Status, outcome.Errors));
    }

    [Fact]
    public void MemoryIsUnder16MiBAndTheSameAfter300OccultationsAsAfter10()
    {
        using Child payload = Child.Payload("--receiver", "-", "--downlink", "-");
        Listener downlink = new(payload.Output);
        (long All, long Own) ResidentAfter(int rounds)
        {
            for (int round = 0; round < rounds; round++)
            {
                payload.Input.Write([.. Uplink.All, .. Uplink.Command(Opcode.Ping)]);
                IEnumerable<Apid> kinds = downlink.Frames().Select(frame => frame.Apid).TakeWhile(kind => kind != Apid.Answer);
                Assert.Equal(Enumerable.Repeat(Apid.Profile, 10), kinds.ToArray());
            }

            string[] status = File.ReadAllLines($"/proc/{payload.Id}/status");
            long KiB(string name) =>
                long.Parse(status.Single(line => line.StartsWith(name, StringComparison.Ordinal))[name.Length..^2], null);
            return (KiB("VmHWM:"), KiB("RssAnon:"));
        }

        (_, long early) = ResidentAfter(1);
        (long peak, long late) = ResidentAfter(29);
        Assert.InRange(peak, 1024, 16 * 1024);

        // The first tick may touch a page or two of stack.
        Assert.InRange(late - early, -16, 16);
    }

    private static void AssertFinishedTheOpenOne(ChildOutcome outcome)
    {
        Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
        Assert.Single(Listener.Parse(outcome.Output, Apid.Profile));
        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), outcome.Output);
    }

    private static void AssertSameAsHost(string[] launcher, byte[][] occultations)
    {
        using ScratchFolder folder = new();
        byte[] input = Uplink.Join(occultations);
        File.WriteAllBytes(folder["in"], input);
        File.WriteAllBytes(folder["out"], input);
        ChildOutcome outcome = Child.Run([.. launcher, "--receiver", folder["in"], "--downlink", folder["out"]]);
        Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
        byte[] downlink = File.ReadAllBytes(folder["out"]);
        Assert.Equal(occultations.Length, Listener.Parse(downlink, Apid.Profile).Length);
        Assert.Equal(Uplink.HostDownlink(input), downlink);
    }
}
