using Edge.Formats;
using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Firmware.Linux.Tests;

public class SerialPortTests
{
    [Theory]
    [InlineData(Published.X64)]
    [InlineData(Published.Arm64)]
    public void ACopyOfTheProgramAloneServesOnePortBothWays(string board)
    {
        using ScratchFolder folder = new();
        File.Copy(Published.Firmware(board), folder["payload"]);
        using PseudoTerminal port = new();
        File.CreateSymbolicLink(folder["alias"], port.Path);
        using ChildProcess payload = Published.Start(
            [.. Published.Launcher(board, folder["payload"]), "--receiver", port.Path, "--downlink", folder["alias"]]);
        Listener downlink = new(port);
        Assert.Equal(EventCode.Started, downlink.Next(Apid.Event).Event.Code);

        byte[] input = [.. Uplink.Occultations[1], .. Uplink.Unfinished];
        port.Write([.. input, .. Uplink.Command(Opcode.Ping)]);
        Heard first = downlink.Next(Apid.Profile);
        downlink.Next(Apid.Answer);
        Assert.True(payload.Send(UnixSignal.Terminate));
        Heard second = downlink.Next(Apid.Profile);

        Assert.Equal(Uplink.HostDownlink(input), Uplink.Join([first.Bytes, second.Bytes]));
        Outcome outcome = payload.Finish();
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public async Task ThePortIsStillReadWhileTheMainLoopIsHeldUp()
    {
        using ScratchFolder folder = new();
        using PseudoTerminal port = new();

        // The 30th write to the store is of the first profile or the second, and takes two seconds.
        using ChildProcess payload = Published.Start(
        [
            Needs.Program("strace"), "-o", folder["trace"], "-e", "trace=fdatasync",
            "-e", "inject=fdatasync:delay_exit=2000000:when=30",
            Published.Firmware(), "--receiver", port.Path, "--receiver-baud", "921600", "--downlink", "-", "--store", folder["store"],
        ]);
        Listener downlink = new(payload.Output);
        Needs.That(downlink.Frames().Any(), "Tracing is not allowed here.");

        // More than a terminal holds, and less than the backlog of 4 MiB.
        byte[] input = Uplink.Join(Enumerable.Repeat(Uplink.All, 3));
        Assert.InRange(input.Length, 100_000, 4 << 20);
        CancellationToken cancel = TestContext.Current.CancellationToken;
        await Task.Run(() => port.Write(input), cancel).WaitAsync(Published.Patience, cancel);

        Assert.All(
            Listener.Parse(Uplink.HostDownlink(input), Apid.Profile),
            expected => Assert.Equal(expected.Bytes, downlink.Next(Apid.Profile).Bytes));
        port.Dispose();
        payload.Finish();
        Assert.Contains("DELAYED", File.ReadAllText(folder["trace"]));
    }

    [Fact]
    public void CommandsOnTheDownlinksPortAreAnsweredInTheMiddleOfTheReceiversFrames()
    {
        using PseudoTerminal receiver = new();
        using PseudoTerminal radio = new();
        using ChildProcess payload =
            Published.Payload("--receiver", receiver.Path, "--receiver-baud", "921600", "--downlink", radio.Path, "--baud", "9600");
        Listener downlink = new(radio);
        downlink.Next(Apid.Event);

        foreach (byte[] piece in Uplink.Occultations[0][..^100].Chunk(9999))
        {
            receiver.Write(piece);
            radio.Write(Uplink.Command(Opcode.Ping));
            Assert.Equal(CommandStatus.Done, downlink.Next(Apid.Answer).Answer.Status);
        }

        receiver.Write(Uplink.Occultations[0].AsSpan(^100));
        Assert.Equal(Uplink.HostDownlink(Uplink.Occultations[0]), downlink.Next(Apid.Profile).Bytes);
        Assert.True(payload.Send(UnixSignal.Terminate));
        Assert.Equal(0, payload.Finish().ExitCode);
        Assert.Equal(
            ["921600\n", "9600\n"],
            new[] { receiver, radio }.Select(port => Published.Run([Needs.Program("stty"), "-F", port.Path, "speed"]).Output));
    }

    [Fact]
    public void ProfilesMadeWhileTheDownlinkIsUnpluggedComeWhenItIsBack()
    {
        using ScratchFolder folder = new();
        using PseudoTerminal receiver = new();
        using PseudoTerminal first = new();
        using PseudoTerminal second = new();
        File.CreateSymbolicLink(folder["radio"], first.Path);
        using ChildProcess payload =
            Published.Payload("--receiver", receiver.Path, "--downlink", folder["radio"], "--store", folder["store"]);
        new Listener(first).Next(Apid.Event);
        File.Delete(folder["radio"]);
        first.Dispose();

        // These are more than the downlink's queue holds.
        byte[] input = Uplink.Join(Enumerable.Repeat(Uplink.All, 4));
        Heard[] expected = Listener.Parse(Uplink.HostDownlink(input), Apid.Profile);
        receiver.Write(input);
        Assert.True(SpinWait.SpinUntil(
            () => UnlockedFile.ReadAllBytes(folder["store"]).AsSpan().IndexOf(expected[^1].Bytes) >= 0, Published.Patience));
        File.CreateSymbolicLink(folder["radio"], second.Path);

        Listener downlink = new(second);
        List<Heard> heard = [];
        while (heard.Count(frame => frame.Apid == Apid.Profile) < expected.Length
            || !heard.Any(frame => frame is { Apid: Apid.Event, Event.Code: EventCode.PortReopened }))
        {
            heard.Add(downlink.Frames().First());
        }

        Assert.Equal(
            expected.Select(frame => frame.Bytes), heard.Where(frame => frame.Apid == Apid.Profile).Select(frame => frame.Bytes));
    }

    [Fact]
    public void APseudoTerminalThatClosesEndsTheInput()
    {
        using PseudoTerminal port = new();
        using ChildProcess payload = Published.Payload("--receiver", port.Path, "--downlink", "-");
        Listener downlink = new(payload.Output);
        downlink.Next(Apid.Event);
        port.Write([.. Uplink.Unfinished, .. Uplink.Command(Opcode.Ping)]);
        downlink.Next(Apid.Answer);
        port.Dispose();

        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), downlink.Next(Apid.Profile).Bytes);
        Outcome outcome = payload.Finish();
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("the port has gone", outcome.Error);
    }

    [Fact]
    public void WhatWasOpenWhenTheOnlyPortVanishedIsInTheStore()
    {
        using ScratchFolder folder = new();
        using PseudoTerminal port = new();
        using ChildProcess payload = Published.Payload("--receiver", port.Path, "--downlink", port.Path, "--store", folder["store"]);
        Listener downlink = new(port);
        downlink.Next(Apid.Event);
        port.Write([.. Uplink.Unfinished, .. Uplink.Command(Opcode.Ping)]);
        downlink.Next(Apid.Answer);
        port.Dispose();

        Assert.Equal(1, payload.Finish().ExitCode);
        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), Assert.Single(FileStoreTests.Resend(folder["store"])).Bytes);
    }

    [Fact]
    public void APortIsSetToItsSpeedAndKeptFromASecondPayload()
    {
        using PseudoTerminal port = new();
        using ChildProcess payload = Published.Payload("--receiver", port.Path, "--downlink", "-", "--baud", "57600");
        new Listener(payload.Output).Next(Apid.Event);
        Outcome second = Published.Run([Published.Firmware(), "--receiver", port.Path, "--downlink", "-"]);
        Assert.Equal(1, second.ExitCode);
        Assert.Matches("in use by another process|busy", second.Error);

        Assert.True(payload.Send(UnixSignal.Terminate));
        Assert.Equal(0, payload.Finish().ExitCode);
        Assert.Equal("57600\n"u8, Published.Run([Needs.Program("stty"), "-F", port.Path, "speed"]).Bytes);
    }
}
