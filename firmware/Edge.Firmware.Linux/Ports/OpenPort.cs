using System.IO.Ports;
using Edge.Firmware.Linux.Posix;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// A serial port, from its opening until it goes. <see cref="SerialPort"/> sets it up and holds it, but the bytes go through
/// <see cref="File"/>, because its own reads allocate and wake every millisecond.
/// </summary>
internal sealed class OpenPort : IDisposable
{
    /// <summary><c>TIOCGICOUNT</c>, whose answer is <c>struct serial_icounter_struct</c>.</summary>
    private const int CountSerialEvents = 0x545D;
    private const int SerialCounters = 20;
    private const int UartOverruns = 7;
    private const int BufferOverruns = 10;

    private readonly SerialPort? _port;
    private int _overruns;

    /// <exception cref="ShellException">It is missing or in use, or cannot be set up.</exception>
    public OpenPort(string path, int baud)
    {
        File = Descriptor.Open(path, Libc.ReadWrite);
        try
        {
            File.Lock();
            SerialShim.Install();
            _port = new SerialPort(path, baud, Parity.None, 8, StopBits.One);
            _port.Open();
            TakeOverruns();
        }
        catch (Exception e)
            when (e is ShellException or IOException or ArgumentException or UnauthorizedAccessException or DllNotFoundException)
        {
            Dispose();
            throw e as ShellException ?? new ShellException(path, $"cannot be set up at {baud} baud: {e.Message}");
        }
    }

    public Descriptor File { get; }

    /// <summary>The driver's count since the last call, where it keeps one. Each overrun lost at least a byte.</summary>
    public int TakeOverruns()
    {
        Span<int> counters = stackalloc int[SerialCounters];
        int before = _overruns;
        _overruns = Libc.Query(File.Number, CountSerialEvents, counters) == 0
            ? counters[UartOverruns] + counters[BufferOverruns]
            : before;
        return _overruns - before;
    }

    public void Dispose()
    {
        try
        {
            // This waits for the last bytes to leave.
            _port?.Dispose();
        }
        catch (IOException)
        {
            // A port that has been unplugged cannot be drained.
        }

        File.Dispose();
    }
}
