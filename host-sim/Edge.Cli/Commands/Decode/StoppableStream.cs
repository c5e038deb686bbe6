using Edge.Formats;

namespace Edge.Cli.Commands.Decode;

/// <summary>A stream that ends on request, even while a silent pipe or port keeps a read waiting.</summary>
internal sealed class StoppableStream(Stream inner, CancellationToken stop) : ReadOnlyStream
{
    // Its own, since a read that was given up may still fill it.
    private readonly byte[] _buffer = new byte[1 << 12];

    public override int Read(Span<byte> buffer)
    {
        int wanted = Math.Min(buffer.Length, _buffer.Length);
        try
        {
            int count = Task.Run(() => inner.Read(_buffer, 0, wanted), stop).WaitAsync(stop).GetAwaiter().GetResult();
            _buffer.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
    }
}
