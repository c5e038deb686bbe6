using System.IO.Ports;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>A physical board on a serial port, 8N1 with no flow control. It was on before the rig came, and stays on.</summary>
internal sealed class SerialBoard : StreamBoard
{
    public const int UsualBaud = 115200;

    /// <summary>Half of the smallest input buffer of any firmware, the ESP32's.</summary>
    public const int Window = 2048;

    private readonly SerialPort _port;
    private readonly Stream _line;

    public SerialBoard(string portName, int baud)
    {
        _port = Open(portName, baud);
        _line = _port.BaseStream;
        Listen(buffer => _line.Read(buffer), () => "the port has gone");
    }

    public override bool AnnouncesStart => false;

    public override int? WindowBytes => Window;

    /// <exception cref="TargetException">It says why the port cannot be had.</exception>
    public static SerialPort Open(string portName, int baud)
    {
        SerialPort port = new() { Parity = Parity.None, DataBits = 8, StopBits = StopBits.One, BaudRate = baud };
        try
        {
            port.PortName = portName;
            port.Open();
            port.DiscardInBuffer();
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or ArgumentException or InvalidOperationException)
        {
            port.Dispose();
            throw new TargetException(WhyClosed(portName, fault), fault);
        }

        return port;
    }

    public override void Dispose() => Survives(_port.Dispose);

    protected override void WriteBlocking(byte[] bytes) => _line.Write(bytes);

    private static string WhyClosed(string portName, Exception fault)
    {
        string[] ports = SerialPort.GetPortNames();
        string others = ports.Length > 0 ? string.Join(", ", ports) : "none";
        return !File.Exists(portName) && !ports.Contains(portName, StringComparer.OrdinalIgnoreCase)
            ? $"there is no such port: is the board plugged in? This machine has {others}"
            : $"the port cannot be opened ({fault.GetBaseException().Message.TrimEnd('.')}). "
                + "It must be a serial port, free, and yours to use: on Debian, join the group dialout";
    }
}
