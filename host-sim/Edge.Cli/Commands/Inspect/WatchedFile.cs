using Edge.Cli.Shell;
using Edge.Formats;

namespace Edge.Cli.Commands.Inspect;

/// <summary>A file or a pipe that tells how much of it has been read, and can be stopped.</summary>
internal sealed class WatchedFile(FileStream file, ProgressReport progress, CancellationToken stop) : ReadOnlyStream
{
    private readonly long _lengthBytes = file.CanSeek ? file.Length : 0;
    private long _readBytes;

    /// <exception cref="OperationCanceledException">It is a file. A pipe just ends, since what it gave cannot be had
    /// again.</exception>
    public override int Read(Span<byte> buffer)
    {
        if (stop.IsCancellationRequested)
        {
            return file.CanSeek ? throw new OperationCanceledException(stop) : 0;
        }

        int count = file.Read(buffer);
        _readBytes += count;
        progress((int)(_readBytes / 1_000_000), _lengthBytes > 0 ? (double)_readBytes / _lengthBytes : 0);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            file.Dispose();
        }

        base.Dispose(disposing);
    }
}
