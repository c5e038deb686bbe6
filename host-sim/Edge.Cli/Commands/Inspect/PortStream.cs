using System.Collections.Concurrent;
using System.IO.Ports;
using Edge.Cli.Outputs;
using Edge.Formats;
using Edge.Hil.Boards;

namespace Edge.Cli.Commands.Inspect;

/// <summary>
/// What a receiver sends to a serial port, until it is time to stop or the port goes. Nothing is sent to the receiver. A thread of
/// its own empties the port, since a pause in the work would lose bytes, and they would be taken for the receiver's fault.
/// </summary>
internal sealed class PortStream : ReadOnlyStream
{
    private const int PieceBytes = 4096;
    private const int MostPieces = 16384;
    private const int GlanceMs = 100;

    private readonly SerialPort _port;
    private readonly CancellationTokenSource _end;
    private readonly BlockingCollection<byte[]> _pieces = new(MostPieces);
    private readonly Thread _listener;
    private ReadOnlyMemory<byte> _rest;

    /// <exception cref="Edge.Replay.Targets.TargetException">The port cannot be opened.</exception>
    public PortStream(string name, int baud, double? limitS, CancellationToken stop)
    {
        _port = SerialBoard.Open(name, baud);
        _port.ReadTimeout = GlanceMs;
        _end = CancellationTokenSource.CreateLinkedTokenSource(stop);
        _end.CancelAfter(limitS is double seconds ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan);
        _listener = new Thread(Listen) { IsBackground = true };
        _listener.Start();
    }

    public bool HasGone { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        _rest = _rest.IsEmpty && _pieces.TryTake(out byte[]? piece, Timeout.Infinite) ? piece : _rest;
        int count = Math.Min(buffer.Length, _rest.Length);
        _rest.Span[..count].CopyTo(buffer);
        _rest = _rest[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _listener.IsAlive)
        {
            _end.Cancel();
            _listener.Join();
        }

        if (disposing)
        {
            FileSet.Try(_port.Dispose);
            _end.Dispose();
            _pieces.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Listen()
    {
        byte[] buffer = new byte[PieceBytes];
        while (!_end.IsCancellationRequested && !HasGone)
        {
            try
            {
                int count = _port.BaseStream.Read(buffer);
                HasGone = count == 0;
                _pieces.Add(buffer[..count], _end.Token);
            }
            catch (Exception fault) when (fault is TimeoutException or OperationCanceledException)
            {
                // A silent receiver may speak yet.
            }
            catch (Exception fault) when (fault is IOException or InvalidOperationException or UnauthorizedAccessException)
            {
                HasGone = true;
            }
        }

        _pieces.CompleteAdding();
    }
}
