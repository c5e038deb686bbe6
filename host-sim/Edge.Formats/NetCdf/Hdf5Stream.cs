using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Edge.Formats.NetCdf;

/// <summary>
/// The file's bytes for PureHDF, which follows addresses wherever they lead. In a damaged file they can lead in a circle,
/// so this stream fails before the stack overflows, or once the file has been read many times over.
/// </summary>
internal sealed class Hdf5Stream(FileBytes content) : ReadOnlyStream
{
    private const int BytesChargedPerRead = 16;

    private readonly Hdf5Checksums _checksums = new(content);
    private long _bytesLeft = (32 << 20) + 16L * content.Length;

    // The superblock gives the sizes of addresses and lengths (HDF5 file format specification, II.A). netCDF writes eight bytes.
    private readonly bool _hasWideAddresses = content.At(content.At(8, 1).Span[0] < 2 ? 13 : 9, 2).Span is [8, 8];
    private long _soughtPosition;
    private int _chunkWordsLeft;

    public override bool CanSeek => true;

    public override long Length => content.Length;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin)
    {
        _chunkWordsLeft = 0;
        Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };
        return _soughtPosition = Position;
    }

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
            _checksums.VerifyHeaderAt(Position);
        }

        if (buffer.Length == sizeof(uint) && _hasWideAddresses)
        {
            CheckWord(content.At(Position, 8).Span);
        }

        content.CopyTo(Position, buffer);
        Position += buffer.Length;
        return buffer.Length;
    }

    // PureHDF starts on any other structure by reading its signature. In a B-tree of chunks (III.A.1), its only other reads of
    // four bytes are each chunk's size and filter mask, and it takes a buffer of that size before it reads the chunk.
    private void CheckWord(ReadOnlySpan<byte> rest)
    {
        if (Position == _soughtPosition)
        {
            _checksums.VerifyIndexAt(Position);
            _chunkWordsLeft = rest.StartsWith("TREE\u0001"u8) ? 2 * BinaryPrimitives.ReadUInt16LittleEndian(rest[6..]) : 0;
        }
        else if (_chunkWordsLeft > 0 && _chunkWordsLeft-- % 2 == 0 && BinaryPrimitives.ReadUInt32LittleEndian(rest) > Length)
        {
            throw new InvalidDataException("a chunk is larger than the file");
        }
    }
}
