using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Firmware.Linux.Tests;

public class SerialTests
{
    [Theory]
    [InlineData(Child.X64)]
    [InlineData(Child.Arm64)]
    public void ACopyOfTheProgramAloneServesOnePortBothWays(string board)
    {
        using ScratchFolder folder = new();
        File.Copy(Child.Firmware(board), folder["payload"]);
        using PseudoTerminal port = new();
        File.CreateSymbolicLink(folder["alias"], port.Path);
        using Child payload = new(
            [.. Child.Launcher(board, folder["payload"]), "--receiver", port.Path, "--downlink", folder["alias"]]);
        Listener downlink = new(port);
        Assert.Equal(EventCode.Started, downlink.Next(Apid.Event).Event.Code);

        byte[] input = [.. Uplink.Occultations[1], .. Uplink.Unfinished];
        port.Write([.. input, .. Uplink.Command(Opcode.Ping)]);
        Heard first = downlink.Next(Apid.Profile);
        downlink.Next(Apid.Answer);
        payload.Signal(Child.Terminate);
        Heard second = downlink.Next(Apid.Profile);

        Assert.Equal(Uplink.HostDownlink(input), Uplink.Join([first.Bytes, second.Bytes]));
        ChildOutcome outcome = payload.Finish();
        Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
    }

    [Fact]
    public async Task ThePortIsStillReadWhileTheMainLoopIsHeldUp()
    {
        using PseudoTerminal port = new();
        using Child payload = Child.Payload("--receiver", port.Path, "--downlink", "-");
        Listener downlink = new(payload.Output);
        downlink.Next(Apid.Event);

        // The answers overfill the unread downlink, and what follows is more than a terminal holds.
        byte[] occultations = Uplink.Join(Uplink.Occultations[..4]);
        Assert.InRange(occultations.Length, 100_000, 900_000);
        port.Write(Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 1000)));
        CancellationToken cancel = TestContext.Current.CancellationToken;
        await Task.Run(() => port.Write(occultations), cancel).WaitAsync(Child.Patience, cancel);

        Assert.All(
            Listener.Parse(Uplink.HostDownlink(occultations), Apid.Profile),
            expected => Assert.Equal(expected.Bytes, downlink.Next(Apid.Profile).Bytes));
    }

    [Fact]
    public void APortThatVanishesEndsTheInput()
    {
        using PseudoTerminal port = new();
        using Child payload = Child.Payload("--receiver", port.Path, "--downlink", "-");
        Listener downlink = new(payload.Output);
        downlink.Next(Apid.Event);
        port.Write([.. Uplink.Unfinished, .. Uplink.Command(Opcode.Ping)]);
        downlink.Next(Apid.Answer);
        port.Dispose();

        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), downlink.Next(Apid.Profile).Bytes);
        ChildOutcome outcome = payload.Finish();
        Assert.Equal(0, outcome.Status);
        Assert.Contains("the port has gone", outcome.Errors);
    }

    [Fact]
    public void WhatWasOpenWhenTheOnlyPortVanishedIsInTheStore()
    {
        using ScratchFolder folder = new();
        using PseudoTerminal port = new();
        using Child payload = Child.Payload("--receiver", port.Path, "--downlink", port.Path, "--store", folder["store"]);
        Listener downlink = new(port);
        downlink.Next(Apid.Event);
        port.Write([.. Uplink.Unfinished, .. Uplink.Command(Opcode.Ping)]);
        downlink.Next(Apid.Answer);
        port.Dispose();

        Assert.Equal(1, payload.Finish().Status);
        Assert.Equal(Uplink.HostDownlink(Uplink.Unfinished), Assert.Single(StoreTests.Resend(folder["store"])).Bytes);
    }

    [Fact]
    public void APortIsSetToItsSpeedAndKeptFromASecondPayload()
    {
        using PseudoTerminal port = new();
        using Child payload = Child.Payload("--receiver", port.Path, "--downlink", "-", "--baud", "57600");
        new Listener(payload.Output).Next(Apid.Event);
        ChildOutcome second = Child.Run([Child.Firmware(), "--receiver", port.Path, "--downlink", "-"]);
        Assert.Equal(1, second.Status);
        Assert.Matches("in use by another process|busy", second.Errors);

        payload.Signal(Child.Terminate);
        Assert.Equal(0, payload.Finish().Status);
        Assert.Equal("57600\n"u8, Child.Run([Child.Tool("stty"), "-F", port.Path, "speed"]).Output);
    }
}
