using System.Buffers.Binary;
using System.Numerics;

namespace Edge.Formats.NetCdf;

/// <summary>
/// Verifies the headers of objects (HDF5 file format specification, IV.A.1.b), heaps and indexes, which PureHDF does not. It would
/// take a damaged fill value or shape at its word, and gigabytes for a damaged size.
/// </summary>
internal sealed class Hdf5Checksums(FileBytes content)
{
    private const int ContinuationMessage = 0x10;

    // Enough of any header to tell its length.
    private const int StartBytes = 40;

    private readonly HashSet<long> _verified = [];

    /// <summary>
    /// Bob Jenkins's lookup3 hash (public domain) with a seed of zero. Its three words change roles at each step.
    /// </summary>
    public static uint Lookup3(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<int> mixTurns = [4, 6, 8, 16, 19, 4];
        ReadOnlySpan<int> finalTurns = [14, 11, 25, 16, 4, 14, 24];
        uint start = 0xDEADBEEF + (uint)bytes.Length;
        (uint a, uint b, uint c) = (start, start, start);
        Span<byte> block = stackalloc byte[12];
        while (!bytes.IsEmpty)
        {
            int count = Math.Min(block.Length, bytes.Length);
            block.Clear();
            bytes[..count].CopyTo(block);
            bytes = bytes[count..];
            a += BinaryPrimitives.ReadUInt32LittleEndian(block);
            b += BinaryPrimitives.ReadUInt32LittleEndian(block[4..]);
            c += BinaryPrimitives.ReadUInt32LittleEndian(block[8..]);
            foreach (int turn in bytes.IsEmpty ? [] : mixTurns)
            {
                (a, b, c) = (b, c + b, (a - c) ^ BitOperations.RotateLeft(c, turn));
            }
        }

        foreach (int turn in finalTurns)
        {
            (a, b, c) = (b, (c ^ b) - BitOperations.RotateLeft(b, turn), a);
        }

        return b;
    }

    /// <summary>If the header of a fractal heap, a version 2 B-tree or an array of chunks starts here, verifies it.</summary>
    /// <remarks>Their lengths are those for addresses of eight bytes, and a heap without filters.</remarks>
    public void VerifyIndexAt(long address)
    {
        ReadOnlySpan<byte> header = content.At(address, StartBytes).Span;
        int length = header.StartsWith("FRHP\0"u8) && header[7..].StartsWith("\0\0"u8) ? 142
            : header.StartsWith("BTHD\0"u8) ? 34
            : header.StartsWith("FAHD\0"u8) ? 24
            : header.StartsWith("EAHD\0"u8) ? 68
            : 0;
        if (length > 0)
        {
            Verify(address, length);
        }
    }

    /// <summary>If a version 2 object header starts here, verifies it and the blocks that continue it.</summary>
    public void VerifyHeaderAt(long address)
    {
        ReadOnlySpan<byte> header = content.At(address, StartBytes).Span;
        if (!header.StartsWith("OHDR\u0002"u8))
        {
            return;
        }

        // The flags tell of time stamps, of attribute limits, of the width of the size, and of messages' creation order.
        int flags = header[5];
        int sizeAt = 6 + ((flags & 0x20) != 0 ? 16 : 0) + ((flags & 0x10) != 0 ? 4 : 0);
        int messagesAt = sizeAt + (1 << (flags & 3));
        int prefixBytes = (flags & 4) != 0 ? 6 : 4;
        int size = (int)new BigInteger(header[sizeAt..messagesAt], isUnsigned: true);
        Queue<(long Address, int MessagesAt, int ChecksumAt)> blocks = new([(address, messagesAt, messagesAt + size)]);
        while (blocks.TryDequeue(out (long Address, int MessagesAt, int ChecksumAt) next))
        {
            if (!_verified.Add(next.Address))
            {
                continue;
            }

            Verify(next.Address, next.ChecksumAt);
            ReadOnlySpan<byte> block = content.At(next.Address, next.ChecksumAt).Span;
            for (ReadOnlySpan<byte> rest = block[next.MessagesAt..next.ChecksumAt]; rest.Length >= prefixBytes;)
            {
                ReadOnlySpan<byte> body = rest.Slice(prefixBytes, BinaryPrimitives.ReadUInt16LittleEndian(rest[1..]));
                if (rest[0] == ContinuationMessage && body.Length == 2 * sizeof(long))
                {
                    int length = BinaryPrimitives.ReadInt32LittleEndian(body[sizeof(long)..]);
                    blocks.Enqueue((BinaryPrimitives.ReadInt64LittleEndian(body), "OCHK".Length, length - sizeof(uint)));
                }

                rest = rest[(prefixBytes + body.Length)..];
            }
        }
    }

    private void Verify(long address, int length)
    {
        ReadOnlySpan<byte> block = content.At(address, length + sizeof(uint)).Span;
        if (Lookup3(block[..length]) != BinaryPrimitives.ReadUInt32LittleEndian(block[length..]))
        {
            throw new InvalidDataException($"the checksum of the block at byte {address} is wrong");
        }
    }
}
