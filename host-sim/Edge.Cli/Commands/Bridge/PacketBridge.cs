using System.Diagnostics;
using System.IO.Ports;
using System.Net.Sockets;
using Edge.Cli.Shell;
using Edge.Hil.Boards;
using Edge.Link.Framing;
using Edge.Replay.Targets;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Bridge;

/// <summary>
/// Carries packets between a serial port and two UDP sockets. One thread does it all and waits on neither side alone,
/// so a stalled uplink never holds up telemetry.
/// </summary>
internal sealed class PacketBridge(string portName, int baud, Socket telemetry, Socket commands, Invocation run)
{
    private const int GlanceMs = 100;
    private const int ReopeningIntervalMs = 500;
    private const int MostWaitingFrames = 256;
    private const string PortIsGone = "the serial port is not open";

    private readonly FrameReader _frames = new(new Crc16());
    private readonly DropTally _drops = new(run);
    private readonly byte[] _serialBytes = new byte[4096];

    /// <summary>Any datagram fits, so none is cut to look like a packet.</summary>
    private readonly byte[] _datagram = new byte[ushort.MaxValue];

    /// <summary>The first is the one that is being written.</summary>
    private readonly Queue<byte[]> _waiting = [];

    private readonly string _telemetryAt = $"{telemetry.RemoteEndPoint}";
    private readonly string _commandsAt = $"{commands.LocalEndPoint}";
    private SerialPort? _port;
    private Task<int>? _reading;
    private Task? _writing;
    private string? _toldWhyClosed;
    private long _nextOpeningMs;
    private long _packetsDown;
    private long _packetsUp;

    public void Run()
    {
        Stopwatch clock = Stopwatch.StartNew();
        Task<int> receiving = commands.ReceiveAsync(_datagram);
        for (long beforeMs = 0; !run.Stop.IsCancellationRequested;)
        {
            long nowMs = clock.ElapsedMilliseconds;
            OpenPortIfDue(nowMs);
            if (receiving.IsCompleted)
            {
                Take(Datagram.ToFrame(_datagram.AsSpan(0, receiving.GetAwaiter().GetResult())));
                receiving = commands.ReceiveAsync(_datagram);
            }

            ServePort();
            if (_frames.IsStalled((int)Math.Min(nowMs - beforeMs, GlanceMs)))
            {
                SendFrames(atEnd: true);
            }

            beforeMs = nowMs;
            CountRefusal();
            _drops.TellWhatIsDue();
            Task.WaitAny([.. new[] { receiving, _reading, _writing }.OfType<Task>()], GlanceMs);
        }

        ServePort();
        ClosePort("the bridge was stopped");
        run.Terminal.Say($"{Words.Count(_packetsDown, "packet")} came from the payload, and {Words.Number(_packetsUp)} went to it.");
        foreach (string total in _drops.Totals)
        {
            run.Terminal.Say(total);
        }
    }

    private static bool IsOfPort(Exception fault) =>
        Cause.IsOfFileSystem(fault) || fault is InvalidOperationException or OperationCanceledException;

    private void OpenPortIfDue(long nowMs)
    {
        if (_port is not null || nowMs < _nextOpeningMs)
        {
            return;
        }

        _nextOpeningMs = nowMs + ReopeningIntervalMs;
        try
        {
            _port = SerialBoard.Open(portName, baud);
            _toldWhyClosed = null;
            run.Note(portName, "the port is open");
        }
        catch (TargetException closed)
        {
            if (closed.Message != _toldWhyClosed)
            {
                run.Warn(portName, $"{closed.Message}. The bridge keeps trying");
            }

            _toldWhyClosed = closed.Message;
        }
    }

    /// <summary>A command never waits for a port that is gone, since it might be wrong by the time that the port is back.</summary>
    private void Take(byte[] frame)
    {
        string? fault = Datagram.FaultOf(frame)
            ?? (_port is null ? PortIsGone : _waiting.Count == MostWaitingFrames ? "the serial port cannot keep up" : null);
        if (fault is null)
        {
            _waiting.Enqueue(frame);
        }
        else
        {
            _drops.Add(_commandsAt, 1, "datagram", fault);
        }
    }

    private void ServePort()
    {
        try
        {
            if (_port is not null)
            {
                Write(_port.BaseStream);
                Read(_port.BaseStream);
            }
        }
        catch (Exception fault) when (IsOfPort(fault))
        {
            run.Warn(portName, "the port has gone");
            ClosePort(PortIsGone);
        }
    }

    private void Write(Stream line)
    {
        if (_writing is { IsCompleted: true })
        {
            _writing.GetAwaiter().GetResult();
            _writing = null;
            _waiting.Dequeue();
            _packetsUp++;
        }

        _writing ??= _waiting.TryPeek(out byte[]? frame) ? line.WriteAsync(frame).AsTask() : null;
    }

    private void Read(Stream line)
    {
        if (_reading is { IsCompleted: true })
        {
            int count = _reading.GetAwaiter().GetResult();
            _reading = count > 0 ? null : throw new EndOfStreamException();
            for (int at = 0; at < count; SendFrames(atEnd: false))
            {
                at += _frames.Fill(_serialBytes, at, count - at);
            }
        }

        _reading ??= line.ReadAsync(_serialBytes).AsTask();
    }

    private void ClosePort(string cause)
    {
        try
        {
            // The port's own Dispose waits for what is unsent, which on a stalled line is for ever. Its stream's does not.
            using Stream? line = _port?.BaseStream;
            if (_writing is not null)
            {
                _port?.DiscardOutBuffer();
            }
        }
        catch (Exception fault) when (IsOfPort(fault))
        {
            // A port that has gone has nothing to discard, and is closed all the same.
        }

        (_port, _reading, _writing) = (null, null, null);
        _drops.Add(_commandsAt, _waiting.Count, "datagram", cause);
        _waiting.Clear();
        SendFrames(atEnd: true);
    }

    private void SendFrames(bool atEnd)
    {
        (int damaged, int skipped) = (_frames.DamagedFrames, _frames.SkippedBytes);
        while (_frames.Next(atEnd))
        {
            _packetsDown++;
            Span<byte> frame = _frames.Body.Bytes.AsSpan(_frames.FrameOffset, _frames.FrameLength);
            telemetry.Send(frame[Frame.MarkerBytes..], SocketFlags.None, out SocketError error);
            Count(error);
            CountRefusal();
        }

        _drops.Add(portName, _frames.DamagedFrames - damaged, "frame", "damaged or cut short");
        _drops.Add(portName, _frames.SkippedBytes - skipped, "byte", "part of no sound frame");
    }

    /// <summary>A refusal comes after its datagram has gone. Left in the socket, it would cost the next datagram too.</summary>
    private void CountRefusal() =>
        Count((SocketError)(int)telemetry.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error)!);

    private void Count(SocketError error)
    {
        if (error != SocketError.Success)
        {
            bool refused = error is SocketError.ConnectionRefused or SocketError.ConnectionReset;
            _drops.Add(_telemetryAt, 1, "packet", refused ? "nothing listens for telemetry" : new SocketException((int)error).Message);
        }
    }
}
