using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;

namespace Edge.Firmware.Linux.Ports;

/// <summary>The bytes that come in, up to their end or a stop.</summary>
internal sealed class Receiver : IDisposable
{
    /// <summary><c>FIONREAD</c>.</summary>
    private const int CountWaiting = 0x541B;

    /// <summary><c>TIOCGICOUNT</c>, whose answer is <c>struct serial_icounter_struct</c>.</summary>
    private const int CountSerialEvents = 0x545D;
    private const int SerialCounters = 20;
    private const int UartOverruns = 7;
    private const int BufferOverruns = 10;

    private readonly Descriptor _origin;
    private readonly Descriptor _source;
    private readonly SerialPump? _pump;
    private readonly StopSignal _stop;
    private readonly bool _isFile;
    private readonly int _earlierOverruns;
    private int? _bytesBeforeStop;

    public Receiver(Endpoint input, StopSignal stop)
    {
        _origin = input.File;
        _pump = input.IsSerial ? new SerialPump(_origin) : null;
        _source = _pump?.Backlog ?? _origin;
        _stop = stop;
        _isFile = _origin.Status.Kind == FileKind.Regular;
        _earlierOverruns = CountOverruns();
    }

    /// <summary>Why the input ended, if it was not meant to.</summary>
    public ShellException? Failure { get; private set; }

    /// <summary>Waits a little for bytes. After a stop it still gives those that had already arrived.</summary>
    /// <param name="count">Zero if none came.</param>
    /// <returns>False at the end.</returns>
    public bool Read(Span<byte> bytes, out int count)
    {
        count = 0;
        if (_stop.IsRequested)
        {
            _bytesBeforeStop ??= _isFile ? 0 : Waiting();
            bytes = bytes[..Math.Min(bytes.Length, _bytesBeforeStop.Value)];
        }

        try
        {
            bool more = !bytes.IsEmpty && _source.Read(bytes, out count);
            _bytesBeforeStop = count == 0 && _bytesBeforeStop is not null ? 0 : _bytesBeforeStop - count;
            return more;
        }
        catch (ShellException e)
        {
            Failure = e;
            return false;
        }
    }

    /// <summary>The driver's count since the start, where it keeps one. Each overrun lost at least a byte.</summary>
    public int CountOverruns()
    {
        Span<int> counters = stackalloc int[SerialCounters];
        return _pump is not null && Libc.Query(_origin.Number, CountSerialEvents, counters) == 0
            ? counters[UartOverruns] + counters[BufferOverruns] - _earlierOverruns
            : 0;
    }

    public void Dispose() => _pump?.Dispose();

    private int Waiting()
    {
        Span<int> count = [0];
        return Libc.Query(_source.Number, CountWaiting, count) == 0 ? count[0] : 0;
    }
}
