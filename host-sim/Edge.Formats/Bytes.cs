using System.Runtime.InteropServices;

namespace Edge.Formats;

/// <summary>Hands content in memory to libraries that want a stream, without copying it.</summary>
internal static class Bytes
{
    public static MemoryStream AsStream(this ReadOnlyMemory<byte> content) =>
        MemoryMarshal.TryGetArray(content, out ArraySegment<byte> segment) && segment.Array is not null
            ? new MemoryStream(segment.Array, segment.Offset, segment.Count, writable: false)
            : new MemoryStream(content.ToArray(), writable: false);
}
