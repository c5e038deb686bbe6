using System.IO.Compression;
using PureHDF.Filters;

namespace Edge.Formats.NetCdf;

/// <summary>Replaces PureHDF's deflate filter, which unpacks a chunk to any size.</summary>
internal sealed class BoundedInflateFilter : IH5Filter
{
    // An inner filter may have added a checksum or a small header to the chunk.
    private const int SlackBytes = 64;

    private readonly DeflateFilter _stock = new();

    public ushort FilterId => _stock.FilterId;

    public string Name => _stock.Name;

    public Memory<byte> Filter(FilterInfo info)
    {
        if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
        {
            return _stock.Filter(info);
        }

        byte[] chunk = GC.AllocateUninitializedArray<byte>(info.ChunkSize + SlackBytes);
        using ZLibStream inflater = new(Bytes.AsStream(info.Buffer), CompressionMode.Decompress);
        int length = inflater.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
        return length < chunk.Length
            ? chunk.AsMemory(0, length)
            : throw new InvalidDataException("a chunk is larger than it claims");
    }

    public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) =>
        _stock.GetParameters(chunkDimensions, typeSize, options);
}
