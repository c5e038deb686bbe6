using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Edge.Cli.Options;
using Edge.Cli.Shell;
using Edge.Hil.Boards;

namespace Edge.Cli.Commands.Bridge;

internal sealed class BridgeCommand : Subcommand
{
    /// <summary>Those of Yamcs's examples.</summary>
    private const int UsualTelemetryPort = 10015;
    private const int UsualCommandPort = 10025;

    private readonly Argument<string> _port = new("PORT") { Description = "The payload's serial port, such as /dev/ttyACM0 or COM3" };
    private readonly Option<int?> _baud = TargetOptions.Baud();

    private readonly Option<IPEndPoint?> _telemetry =
        Endpoint("--telemetry", $"Where the payload's packets are sent [default: 127.0.0.1:{UsualTelemetryPort}]", lowestPort: 1);

    private readonly Option<IPEndPoint?> _commands = Endpoint(
        "--commands", $"Where commands are taken; 0 picks a free UDP port [default: 127.0.0.1:{UsualCommandPort}]", lowestPort: 0);

    public BridgeCommand()
        : base("bridge", "Join a payload's serial port to mission control by UDP, with one packet in each datagram")
    {
        Add(_port);
        AddOptions(_baud, _telemetry, _commands);
    }

    public override bool RunsUntilStopped => true;

    public override void Run(ParseResult given, Invocation run)
    {
        IPEndPoint telemetryAt = given.GetValue(_telemetry) ?? new(IPAddress.Loopback, UsualTelemetryPort);
        IPEndPoint commandsAt = given.GetValue(_commands) ?? new(IPAddress.Loopback, UsualCommandPort);
        if (telemetryAt.Equals(commandsAt))
        {
            throw new UsageException("--telemetry and --commands must differ, or the payload would be sent its own packets");
        }

        using Socket? commands = Open(commandsAt, socket => socket.Bind(commandsAt), "commands cannot be taken here", run);
        using Socket? telemetry = Open(telemetryAt, socket => socket.Connect(telemetryAt), "packets cannot be sent here", run);
        if (commands is null || telemetry is null)
        {
            return;
        }

        if (!IPAddress.IsLoopback(commandsAt.Address))
        {
            run.Warn($"{commands.LocalEndPoint}", "anyone who can reach this address can command the payload");
        }

        run.Terminal.Say($"Telemetry goes to {telemetryAt}, and commands are taken at {commands.LocalEndPoint}. Ctrl-C stops.");
        string port = given.GetRequiredValue(_port);
        new PacketBridge(port, given.GetValue(_baud) ?? SerialBoard.UsualBaud, telemetry, commands, run).Run();
    }

    private static Socket? Open(IPEndPoint address, Action<Socket> attach, string failure, Invocation run)
    {
        Socket? socket = null;
        try
        {
            socket = new Socket(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            attach(socket);
            return socket;
        }
        catch (SocketException fault)
        {
            socket?.Dispose();
            run.Fail($"{address}", $"{failure}: {fault.Message}");
            return null;
        }
    }

    private static Option<IPEndPoint?> Endpoint(string option, string description, int lowestPort) => new(option)
    {
        Description = description,
        HelpName = "[ADDRESS:]N",
        CustomParser = result => Parse(result.Tokens[0].Value) is { } endpoint && endpoint.Port >= lowestPort
            ? endpoint
            : CommonOptions.Refuse<IPEndPoint?>(
                result, $"{option} takes a UDP port, alone or after an IP address and a colon, not '{result.Tokens[0].Value}'"),
    };

    /// <summary>.NET alone would read a number as an address, and an address without a port as port 0.</summary>
    private static IPEndPoint? Parse(string text) =>
        ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) ? new(IPAddress.Loopback, port)
        : IPEndPoint.TryParse(text, out IPEndPoint? endpoint) && text.EndsWith($":{endpoint.Port}", StringComparison.Ordinal)
            ? endpoint
        : null;
}
