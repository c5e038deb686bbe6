using System.IO.Compression;
using Edge.Formats;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;

namespace Edge.Firmware.Linux.Tests;

public class StreamingTests
{
    [Theory]
    [InlineData(Published.X64)]
    [InlineData(Published.Arm64)]
    public void SimulatedOccultationsGiveTheHostsBytesInEveryMode(string board) =>
        AssertSameAsHost(Published.Launcher(board), [.. Enum.GetValues<RetrievalMode>().SelectMany(Uplink.InMode)]);

    [Theory]
    [InlineData(0)]
    [InlineData(20_000)]
    public void AGzippedLogGivesTheSameBytesAndOneCutShortIsToldAfterWhatItHas(int missingBytes)
    {
        using ScratchFolder folder = new();
        using (GZipStream packed = new(File.Create(folder["log.gz"]), CompressionLevel.Fastest))
        {
            packed.Write(Uplink.All);
        }

        File.WriteAllBytes(folder["log.gz"], File.ReadAllBytes(folder["log.gz"])[..^missingBytes]);
        Outcome outcome = Published.Run([Published.Firmware(), "--receiver", folder["log.gz"], "--downlink", "-"]);

        int whole = missingBytes == 0 ? 10 : 9;
        Assert.Equal(
            missingBytes == 0 ? (0, "") : (1, $"edge-ro-payload: {folder["log.gz"]}: the gzipped data is damaged or cut short\n"),
            (outcome.ExitCode, outcome.Error));
        Assert.Equal(
            Uplink.HostDownlink(Uplink.Join(Uplink.Occultations[..whole])),
            Uplink.Join(Listener.Parse(outcome.Bytes, Apid.Profile)[..whole].Select(frame => frame.Bytes)));
    }

    [Fact]
    public void WithAStoreAFileIsReadNoFasterThanAPipeTakesTheAnswers()
    {
        using ScratchFolder folder = new();
        File.WriteAllBytes(folder["in"], Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 5000)));

        Outcome outcome =
            Published.Run([Published.Firmware(), "--receiver", folder["in"], "--downlink", "-", "--store", folder["store"]]);

        Assert.Equal((0, 5000), (outcome.ExitCode, Listener.Parse(outcome.Bytes, Apid.Answer).Length));
    }

    [Fact]
    public void TheEndOfAPipeFinishesWhatIsOpen()
    {
        using ChildProcess payload = Published.Payload("--receiver", "-", "--downlink", "-");
        payload.Input.Write(Uplink.Unfinished);
        payload.Input.Close();
        AssertFinishedTheOpenOne(payload.Finish());
    }

    [Theory]
    [InlineData(UnixSignal.Terminate)]
    [InlineData(UnixSignal.Interrupt)]
    public void ASignalOnAQuietPipeFinishesWhatIsOpen(UnixSignal signal)
    {
        // A shell starts its background jobs with SIGINT ignored, and the tests may be one.
        using ChildProcess payload =
            Published.Start([Needs.Program("env"), "--default-signal", Published.Firmware(), "--receiver", "-", "--downlink", "-"]);
        payload.Input.Write(Uplink.Command(Opcode.Ping));
        new Listener(payload.Output).Next(Apid.Answer);
        payload.Input.Write(Uplink.Unfinished);
        Assert.True(payload.Send(signal));
        AssertFinishedTheOpenOne(payload.Finish());
    }

    [Fact]
    public void ASignalEndsTheWaitForANamedPipesReader()
    {
        using ScratchFolder folder = new();
        Assert.Equal(0, Published.Run([Needs.Program("mkfifo"), folder["in"], folder["out"]]).ExitCode);
        using ChildProcess payload =
            Published.Payload("--receiver", folder["in"], "--downlink", folder["out"], "--store", folder["store"]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["store"]), Published.Patience));
        Assert.True(payload.Send(UnixSignal.Terminate));
        Outcome outcome = payload.Finish();
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void AStopGivesUpOnADownlinkThatNobodyReads()
    {
        using ChildProcess payload = Published.Payload("--receiver", "-", "--downlink", "-");
        payload.Input.Write(Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 1000)));
        payload.Output.ReadExactly(new byte[1]);
        Assert.True(payload.Send(UnixSignal.Terminate));
        Outcome outcome = payload.Finish(readOutput: false);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("packets were left unsent", outcome.Error);
    }

    [Fact]
    public void ADownlinkThatClosesIsOneLineOfError()
    {
        using ChildProcess payload = Published.Payload("--receiver", "-", "--downlink", "-");
        payload.Output.Close();
        payload.Input.Write(Uplink.Command(Opcode.Ping));
        Outcome outcome = payload.Finish(readOutput: false);
        Assert.Equal((1, "edge-ro-payload: standard output: Broken pipe\n"), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void MemoryIsUnder16MiBAndTheSameAfter300OccultationsAsAfter10()
    {
        using ChildProcess payload = Published.Payload("--receiver", "-", "--downlink", "-");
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

    private static void AssertFinishedTheOpenOne(Outcome outcome)
    {
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Single(Listener.Parse(outcome.Bytes, Apid.Profile));
        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), outcome.Bytes);
    }

    private static void AssertSameAsHost(string[] launcher, byte[][] occultations)
    {
        using ScratchFolder folder = new();
        byte[] input = Uplink.Join(occultations);
        File.WriteAllBytes(folder["in"], input);
        File.WriteAllBytes(folder["out"], input);
        Outcome outcome = Published.Run([.. launcher, "--receiver", folder["in"], "--downlink", folder["out"]]);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        byte[] downlink = File.ReadAllBytes(folder["out"]);
        Assert.Equal(occultations.Length, Listener.Parse(downlink, Apid.Profile).Length);
        Assert.Equal(Uplink.HostDownlink(input), downlink);
    }
}
