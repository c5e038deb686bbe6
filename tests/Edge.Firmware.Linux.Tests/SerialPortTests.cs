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
        using PseudoTerminal port = new();
        using ChildProcess payload = Published.Payload("--receiver", port.Path, "--downlink", "-");
        Listener downlink = new(payload.Output);
        downlink.Next(Apid.Event);

        // The answers overfill the unread downlink, and what follows is more than a terminal holds.
        byte[] occultations = Uplink.Join(Uplink.Occultations[..4]);
        Assert.InRange(occultations.Length, 100_000, 900_000);
        port.Write(Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 1000)));
        CancellationToken cancel = TestContext.Current.CancellationToken;
        await Task.Run(() => port.Write(occultations), cancel).WaitAsync(Published.Patience, cancel);

        Assert.All(
            Listener.Parse(Uplink.HostDownlink(occultations), Apid.Profile),
            expected => Assert.Equal(expected.Bytes, downlink.Next(Apid.Profile).Bytes));
    }

    [Fact]
    public void APortThatVanishesEndsTheInput()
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
