using Edge.Hil.Boards;
using Edge.Hil.Emulation;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Replay.Stations;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>A booted board with the rig's station on its UART, a debugger and a monitor.</summary>
internal sealed class EmulatedBench : IDisposable
{
    /// <summary>Only so that a dead board ends its test.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ControlSocket _debuggerSocket;
    private readonly Station _station;

    public EmulatedBench(string imageFolder, int shift = QemuBoard.UsualShift, bool mailbox = false, string[]? more = null)
    {
        Needs.Program(QemuBoard.Program);
        Image = new FirmwareImage(imageFolder);
        _debuggerSocket = new ControlSocket();
        Debugger = new GdbStub(_debuggerSocket);
        QemuBoard board = new(Image.Path, shift, mailbox, ["-gdb", _debuggerSocket.Address, .. more ?? []]);
        Monitor = board.Monitor;
        _station = new Station(board, new StationSettings { Timeout = Patience });
        try
        {
            Assert.Equal((ResetCause.PowerOn, 0u), AwaitStart());
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public FirmwareImage Image { get; }

    public GdbStub Debugger { get; }

    public QemuMonitor Monitor { get; }

    /// <summary>The profile frames that some receiver bytes give.</summary>
    public static byte[][] Replay(Station station, byte[] receiverBytes) =>
        [.. Exchange(station, receiverBytes).Where(packet => packet.Apid == Apid.Profile).Select(packet => packet.Bytes)];

    /// <summary>All that is heard until the bytes have been dealt with.</summary>
    public LinkPacket[] Exchange(byte[] bytes) => Exchange(_station, bytes);

    public byte[][] Replay(byte[] receiverBytes) => Replay(_station, receiverBytes);

    public byte[][] ResendAll() =>
        Replay(LinkPacket.Encode(new CommandPacket { Opcode = Opcode.Resend, Key = CommandPacket.AllProfiles }));

    public void Send(byte[] bytes) => _station.Send(bytes);

    public (ResetCause Cause, uint Address) AwaitStart()
    {
        EventPacket started = _station.AwaitStart();
        return ((ResetCause)started.Value, (uint)started.Detail);
    }

    /// <summary>The command must be done, and the board must not start again meanwhile.</summary>
    public CommandPacket Command(Opcode opcode, int key = 0, int value = 0)
    {
        CommandPacket answer = _station.Command(opcode, key, value);
        Assert.Equal(CommandStatus.Done, answer.Status);
        return answer;
    }

    public HousekeepingPacket AskHousekeeping() => _station.AskHousekeeping();

    public HousekeepingPacket AwaitHousekeeping() =>
        _station.Await(packet => packet.Housekeeping is not null, "housekeeping").Housekeeping!;

    public EventPacket AwaitEvent(EventCode code) => _station.Await(packet => packet.Event?.Code == code, $"{code} event").Event!;

    /// <summary>The deepest that the stack has been. It leaves the core halted.</summary>
    public uint MeasureStackBytes()
    {
        Debugger.Halt();
        uint deepest = Image["stack_start"];
        uint paint = Image["stack_paint"];
        while (Debugger.ReadWord(deepest) == paint)
        {
            deepest += sizeof(uint);
        }

        return Image["stack_end"] - deepest;
    }

    public void Dispose()
    {
        _station.Dispose();
        _debuggerSocket.Dispose();
    }

    private static LinkPacket[] Exchange(Station station, byte[] bytes)
    {
        station.TakeHeard();
        station.Send(bytes);
        station.Command(Opcode.Ping);
        return station.TakeHeard();
    }
}
