using System.Collections.Concurrent;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>A booted board with a ground station on its UART, a debugger and a monitor.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>Only so that a dead board ends its test.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder _folder;
    private readonly ControlSocket _debuggerSocket;
    private readonly ControlSocket _monitorSocket;
    private readonly QemuBoard _board;
    private readonly BlockingCollection<Packet> _heard = [];
    private readonly Task _listening;

    public Bench(string imageFolder, int shift = QemuBoard.UsualShift)
    {
        Tool.Require(QemuBoard.Program);
        Image = new FirmwareImage(imageFolder);
        _folder = new ScratchFolder();
        _debuggerSocket = new ControlSocket(_folder["gdb"]);
        _monitorSocket = new ControlSocket(_folder["qmp"]);
        Debugger = new GdbStub(_debuggerSocket);
        Monitor = new QemuMonitor(_monitorSocket);
        _board = new QemuBoard(Image.Path, shift, "-gdb", _debuggerSocket.Address, "-qmp", _monitorSocket.Address);
        _listening = Task.Factory.StartNew(Listen, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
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

    public void Send(byte[] bytes) => Assert.True(_board.ToBoard.WriteAsync(bytes).AsTask().Wait(Patience), "The board takes no more.");

    public (ResetCause Cause, uint Address) AwaitStart()
    {
        EventPacket started = HearUntil(IsStart)[^1].AsEvent();
        return ((ResetCause)started.Value, (uint)started.Detail);
    }

    /// <summary>All that the board sends up to its answer, which is last. It must not start again meanwhile.</summary>
    public List<Packet> Command(Opcode opcode, int key = 0, int value = 0)
    {
        Send(Packet.Command(opcode, key, value));
        List<Packet> packets = HearUntil(packet => packet.Apid == Apid.Answer || IsStart(packet));
        if (IsStart(packets[^1]))
        {
            EventPacket started = packets[^1].AsEvent();
            Assert.Fail($"The board reset: {(ResetCause)started.Value} at 0x{started.Detail:x8}.");
        }

        Assert.Equal(CommandStatus.Done, packets[^1].AsAnswer().Status);
        return packets;
    }

    /// <summary>The profile frames that some receiver bytes give.</summary>
    public byte[][] Replay(byte[] receiverBytes)
    {
        Send(receiverBytes);
        return Profiles(Command(Opcode.Ping));
    }

    public byte[][] ResendAll() => Profiles(Command(Opcode.Resend, CommandPacket.AllProfiles));

    public HousekeepingPacket AskHousekeeping() => Command(Opcode.SendHousekeeping)[^2].AsHousekeeping();

    public HousekeepingPacket AwaitHousekeeping() => HearUntil(packet => packet.Apid == Apid.Housekeeping)[^1].AsHousekeeping();

    public void Dispose()
    {
        _board.Dispose();
        _listening.Wait();
        _heard.Dispose();
        _monitorSocket.Dispose();
        _debuggerSocket.Dispose();
        _folder.Dispose();
    }

    private static byte[][] Profiles(List<Packet> packets) =>
        [.. packets.Where(packet => packet.Apid == Apid.Profile).Select(packet => packet.Bytes)];

    private static bool IsStart(Packet packet) => packet.Apid == Apid.Event && packet.AsEvent().Code == EventCode.Started;

    private List<Packet> HearUntil(Func<Packet, bool> isLast)
    {
        // One limit for the whole wait, as housekeeping keeps coming.
        using CancellationTokenSource limit = new(Patience);
        List<Packet> packets = [];
        foreach (Packet packet in _heard.GetConsumingEnumerable(limit.Token))
        {
            packets.Add(packet);
            if (isLast(packet))
            {
                return packets;
            }
        }

        throw new EndOfStreamException($"QEMU has ended: {_board.Complaints.Result}");
    }

    private void Listen()
    {
        FrameReader reader = new(new Crc16());
        byte[] buffer = new byte[Frame.LongestBytes];
        Stream downlink = _board.FromBoard;
        for (int count = downlink.Read(buffer); count > 0; count = downlink.Read(buffer))
        {
            foreach (Packet packet in Packet.Split(reader, buffer, count))
            {
                _heard.Add(packet);
            }
        }

        _heard.CompleteAdding();
    }
}
