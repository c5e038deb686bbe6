using System.Runtime.CompilerServices;

namespace Edge.Formats.NetCdf;

/// <summary>
/// The file's bytes for PureHDF, which follows addresses wherever they lead. In a damaged file they can lead in a circle,
/// so this stream fails before the stack overflows, or once the file has been read many times over.
/// </summary>
internal sealed class Hdf5Stream(ReadOnlyMemory<byte> content) : ReadOnlyStream
{
    private const int BytesChargedPerRead = 16;

    private readonly Hdf5Checksums _checksums = new(content);
    private long _bytesLeft = (32 << 20) + 16L * content.Length;

    public override bool CanSeek => true;

    public override long Length => content.Length;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

    public override int Read(Span<byte> buffer)
    {
        _bytesLeft -= BytesChargedPerRead + buffer.Length;
        if (Position < 0 || Position > Length - buffer.Length)
        {
            throw new InvalidDataException("it points past its own end");
        }

        if (_bytesLeft < 0 || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new InvalidDataException("its structure runs in a circle");
        }

        // PureHDF starts on an object header by reading its first byte.
        if (buffer.Length == 1)
        {
            _checksums.VerifyHeaderAt((int)Position);
        }

        content.Span.Slice((int)Position, buffer.Length).CopyTo(buffer);
        Position += buffer.Length;
        return buffer.Length;
    }
}
