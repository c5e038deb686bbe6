using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;
using Edge.Payload;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// Writes the payload's frames. A failure is kept, not thrown, so that the store still gets what is open. If the payload must not
/// wait, frames go through a queue and a thread of their own; otherwise each is written as it is made, however long that takes.
/// </summary>
internal sealed class FrameSender : Downlink, IDisposable
{
    /// <summary>A downlink that takes nothing for so long has stalled. A stop waits no longer for it.</summary>
    public const int PatienceS = 3;

    private const int QueueBytes = 16 * 1024;

    /// <summary>A pipe that has any room takes so many bytes without blocking.</summary>
    private const int PipeBytes = 4096;

    private readonly Endpoint _output;
    private readonly StopSignal _stop;
    private readonly ServiceManager _service;
    private readonly EventWaitHandle _wake;
    private readonly AutoResetEvent _queued = new(false);
    private readonly ByteQueue? _queue;
    private readonly Thread? _thread;
    private volatile ShellException? _failure;
    private volatile bool _closing;
    private long _movedMs = Environment.TickCount64;

    /// <param name="wake">Is set when queued bytes have left.</param>
    public FrameSender(Endpoint output, bool queues, StopSignal stop, ServiceManager service, EventWaitHandle wake)
    {
        (_output, _stop, _service, _wake) = (output, stop, service, wake);
        if (queues)
        {
            ByteQueue queue = _queue = new(QueueBytes);
            _thread = new Thread(() => Drain(queue)) { IsBackground = true, Name = "downlink" };
            _thread.Start();
        }
    }

    /// <summary>Once this is set, frames are dropped.</summary>
    public ShellException? Failure => _failure;

    public SerialPump? Port => _output.Port;

    public override int RoomBytes => _queue?.Room ?? base.RoomBytes;

    public bool Queues => _queue is not null;

    public bool IsEmpty => _queue is not { Count: > 0 };

    public bool IsHalfFull => _queue is { Count: > QueueBytes / 2 };

    public bool HasStalled => !IsEmpty && Environment.TickCount64 - Volatile.Read(ref _movedMs) > 1000 * PatienceS;

    public override void Send(byte[] frame, int length)
    {
        if (_queue is not null)
        {
            if (IsEmpty)
            {
                Volatile.Write(ref _movedMs, Environment.TickCount64);
            }

            _queue.Put(frame.AsSpan(0, length));
            _queued.Set();
        }
        else if (Failure is null)
        {
            Write(frame.AsSpan(0, length));
        }

        // A long resend or the mending of a store is no hang while frames come of it.
        _service.KeepAlive();
    }

    public void GiveUp()
    {
        string cause = Port is { HasEnded: true } ? "has gone" : $"took nothing for {PatienceS} s after the stop";
        _failure ??= new ShellException(_output.Name, $"{cause}, so packets were left unsent");
    }

    public void Dispose()
    {
        _closing = true;
        _queued.Set();

        // A write to an inherited terminal or socket may block for ever.
        if (_thread?.Join(10 * Descriptor.WaitMs) != false)
        {
            _queued.Dispose();
        }
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        long patientSinceMs = Environment.TickCount64;
        while (!bytes.IsEmpty && Failure is null)
        {
            int taken = TryWrite(bytes);
            bytes = bytes[taken..];
            if (taken > 0 || !_stop.IsRequested)
            {
                patientSinceMs = Environment.TickCount64;
            }
            else if (Environment.TickCount64 - patientSinceMs > 1000 * PatienceS)
            {
                GiveUp();
            }
        }
    }

    private void Drain(ByteQueue queue)
    {
        while (!_closing && Failure is null)
        {
            if (queue.Count == 0)
            {
                _queued.WaitOne();
            }
            else if (TryWrite(queue.Peek(PipeBytes)) is > 0 and int taken && !_closing)
            {
                Volatile.Write(ref _movedMs, Environment.TickCount64);
                queue.Drop(taken);
                _wake.Set();
            }
        }
    }

    private int TryWrite(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return _output.Write(bytes);
        }
        catch (ShellException e)
        {
            _failure = e;
            return 0;
        }
    }
}
