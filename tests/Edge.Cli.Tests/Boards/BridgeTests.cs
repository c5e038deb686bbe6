using System.Net;
using System.Net.Sockets;
using Edge.Hil.Emulation;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;

namespace Edge.Cli.Tests.Boards;

/// <summary><c>bridge</c>, between a pseudo-terminal and loopback sockets.</summary>
public sealed class BridgeTests
{
    public BridgeTests() => Needs.Linux();

    [Fact]
    public void AProfileComesDownWholeAndIsAcknowledged()
    {
        using CabledBoard board = new();
        byte[] profile = board.TrackUnheard(ReceiverFeed.Join([.. Flight.Frames("rising")])).Single().Bytes;
        using RunningBridge bridge = Open(board.Port);

        bridge.Send(Wire.Command(Opcode.Resend, CommandPacket.AllProfiles)[4..]);
        Assert.Equal(profile[4..], bridge.Receive());
        Assert.Equal((Opcode.Resend, 1, CommandStatus.Done), Answer(bridge));
        bridge.Send(Wire.Command(Opcode.Acknowledge, Wire.SequenceCountOf(profile), Wire.CrcOf(profile))[4..]);

        Assert.Equal((Opcode.Acknowledge, Wire.CrcOf(profile), CommandStatus.Done), Answer(bridge));
        Assert.Equal(IPAddress.Loopback, bridge.CommandsAt.Address);
        Assert.Equal(["3 packets came from the payload, and 2 went to it."], bridge.Stop()[2..]);
    }

    [Fact]
    public void ADatagramThatIsNoSoundPacketIsToldAndNeverReachesThePayload()
    {
        using CabledBoard board = new();
        using RunningBridge bridge = Open(board.Port);
        byte[] ping = Ping(1);
        (byte[] Datagram, string Cause)[] wrong =
        [
            ([], "no packet"), (Wire.Command(Opcode.Ping), "has the marker"), (ping[..^2], "lacks its CRC"),
            ([.. ping, .. ping], "its length"), ([.. ping[..^2], 0, 0], "CRC is wrong"),
        ];

        foreach ((byte[] datagram, string cause) in wrong)
        {
            bridge.Send(datagram);
            Assert.Contains("1 datagram dropped", bridge.Await(cause));
        }

        bridge.Send(new byte[60000]);
        AssertAnswers(bridge, 2);
        string[] said = bridge.Stop();
        Assert.Contains("1 packet came from the payload, and 1 went to it.", said);
        Assert.Contains("2 datagrams dropped: it is no packet of the link", said);
    }

    [Fact]
    public void NoiseAndDamagedFramesAreCountedAndCostNoOtherFrame()
    {
        using PseudoTerminal cable = new();
        using RunningBridge bridge = Open(cable.Path);
        byte[][] frames = [.. Enumerable.Range(0, 3).Select(count => Wire.Seal(Apid.Event, new byte[13], count))];
        byte[] longest = Wire.Seal(Apid.Profile, [.. Enumerable.Range(0, 1011).Select(value => (byte)value)]);

        // The last damaged one claims more bytes than will ever come, so only the pause frees the frame behind it.
        cable.Write([1, 2, 3, .. frames[0], .. frames[1][..^1], .. longest, .. longest[..20], .. frames[2]]);

        Assert.Equal([frames[0][4..], longest[4..], frames[2][4..]], [bridge.Receive(), bridge.Receive(), bridge.Receive()]);
        Assert.Equal(["2 frames dropped: damaged or cut short", "48 bytes dropped: part of no sound frame"],
            bridge.Stop()[^2..].Order());
    }

    [Fact]
    public void APortMayBeAbsentAtFirstAndUnpluggedLater()
    {
        using ScratchFolder folder = new();
        using RunningBridge bridge = new(folder["port"]);
        bridge.Await("there is no such port");
        bridge.Send(Ping(-1));
        bridge.Await("1 datagram dropped: the serial port is not open");

        for (int plugging = 0; plugging < 2; plugging++)
        {
            using (CabledBoard board = new())
            {
                File.CreateSymbolicLink(folder["port"], board.Port);
                bridge.Await("the port is open");
                AssertAnswers(bridge, plugging);
                File.Delete(folder["port"]);
            }

            bridge.Await("the port has gone");
        }

        Assert.Contains("2 packets came from the payload, and 2 went to it.", bridge.Stop());
    }

    [Fact]
    public void WithoutAListenerPacketsAreCountedAndTheFirstAfterwardsArrives()
    {
        using CabledBoard board = new();
        using RunningBridge bridge = Open(board.Port);
        bridge.StopListening();

        bridge.Send(Ping(1));
        bridge.Await("nothing listens");
        bridge.ListenAgain();

        AssertAnswers(bridge, 2);
        Assert.Equal("1 packet dropped: nothing listens for telemetry", bridge.Stop()[^1]);
    }

    [Fact]
    public void AStalledUplinkHoldsUpNeitherTelemetryNorTheEnd()
    {
        using PseudoTerminal cable = new();
        using RunningBridge bridge = Open(cable.Path);
        byte[] large = Wire.Seal(Apid.Samples, new byte[1000])[4..], answer = Wire.Seal(Apid.Answer, new byte[10]);

        for (int sent = 0; sent < 400; sent++)
        {
            bridge.Send(large);
            cable.Write(answer);
            Assert.Equal(answer[4..], bridge.Receive());
        }

        bridge.Await("cannot keep up");
        Assert.Contains("256 datagrams dropped: the bridge was stopped", bridge.Stop());
    }

    [Fact]
    public void ACommandPortThatIsTakenIsAnError()
    {
        using UdpClient taken = new(new IPEndPoint(IPAddress.Loopback, 0)), listener = new(new IPEndPoint(IPAddress.Loopback, 0));

        Outcome outcome = EdgeRo.Run(
            "bridge", "absent", "--commands", $"{taken.Client.LocalEndPoint}", "--telemetry", $"{listener.Client.LocalEndPoint}");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains($"{taken.Client.LocalEndPoint}: commands cannot be taken here", Assert.Single(outcome.ErrorLines));
    }

    [Theory]
    [InlineData("65536", "takes a UDP port")]
    [InlineData("127.0.0.1", "takes a UDP port")]
    [InlineData("a b:1", "takes a UDP port")]
    [InlineData("OURS", "must differ")]
    public void AWrongAddressIsWrongUsage(string commands, string words)
    {
        using UdpClient listener = new(new IPEndPoint(IPAddress.Loopback, 0));
        string ours = $"{listener.Client.LocalEndPoint}";

        Outcome outcome = EdgeRo.Run("bridge", "absent", "--telemetry", ours, "--commands", commands == "OURS" ? ours : commands);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(words, Assert.Single(outcome.ErrorLines));
    }

    private static RunningBridge Open(string port)
    {
        RunningBridge bridge = new(port);
        bridge.Await("the port is open");
        return bridge;
    }

    private static byte[] Ping(int value) => Wire.Command(Opcode.Ping, 0, value)[4..];

    private static void AssertAnswers(RunningBridge bridge, int value)
    {
        bridge.Send(Ping(value));
        Assert.Equal((Opcode.Ping, value, CommandStatus.Done), Answer(bridge));
    }

    private static (Opcode, int, CommandStatus) Answer(RunningBridge bridge)
    {
        byte[] frame = [0, 0, 0, 0, .. bridge.Receive()];
        CommandPacket answer = new();
        Assert.Equal((Apid.Answer, true), (Wire.ApidOf(frame), answer.ReadAnswer(Wire.BodyOf(frame))));
        return (answer.Opcode, answer.Value, answer.Status);
    }
}
