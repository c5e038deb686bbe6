namespace Edge.Formats.Inputs;

/// <summary>
/// Shows the start of a stream and still gives all of it to a reader, without seeking: pipes and archives cannot.
/// </summary>
internal sealed class PeekStream : ReadOnlyStream
{
    private readonly Stream _source;
    private int _headBytesRead;

    /// <param name="source">Disposed with this stream.</param>
    /// <param name="headBytes">How much to look ahead.</param>
    public PeekStream(Stream source, int headBytes)
    {
        _source = source;
        byte[] head = GC.AllocateUninitializedArray<byte>(headBytes);
        Head = head.AsMemory(0, source.ReadAtLeast(head, headBytes, throwOnEndOfStream: false));
    }

    public ReadOnlyMemory<byte> Head { get; }

    /// <summary>All that is left, within the limit on a file's size.</summary>
    public ReadOnlyMemory<byte> ReadAll() => Unpacking.Guarded(() => Unpacking.ReadAll(this, Head.Length));

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, Head.Length - _headBytesRead);
        Head.Span.Slice(_headBytesRead, count).CopyTo(buffer);
        _headBytesRead += count;
        return count > 0 ? count : _source.Read(buffer);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _source.Dispose();
        }

        base.Dispose(disposing);
    }
}
