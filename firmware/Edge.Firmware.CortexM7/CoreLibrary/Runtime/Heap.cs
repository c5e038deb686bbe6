using System.Runtime;

namespace Internal.Runtime;

/// <summary>
/// Hands out memory from the first arena that has room, and never takes it back. Once it is shut, any <c>new</c> resets the board.
/// </summary>
public static unsafe class Heap
{
    /// <summary>Suits doubles, and the 64-bit words over which the STM32H7 keeps its error-correcting code.</summary>
    private const int Alignment = 8;
    private const int UnusedHeaderBytes = 4;
    private const int ArenaHeaderBytes = 16;

    private static Arena* _first;

    public static int UsedBytes { get; private set; }

    /// <summary>Puts an arena before the others. Its memory must be aligned, and all zero.</summary>
    public static void Prepend(byte* start, byte* end)
    {
        if (start + ArenaHeaderBytes < end)
        {
            var arena = (Arena*)start;
            arena->Next = start + ArenaHeaderBytes;
            arena->End = end;
            arena->Following = _first;
            _first = arena;
        }
    }

    public static void Shut() => _first = null;

    /// <param name="type">Of an object or an array.</param>
    /// <param name="length">Of the array; zero for an object.</param>
    /// <returns>Null if there is no room.</returns>
    [RuntimeExport("heap_allocate")]
    internal static void* Allocate(MethodTable* type, int length)
    {
        int baseBytes = type->BaseBytes - UnusedHeaderBytes;
        for (Arena* arena = _first; arena != null && length >= 0; arena = arena->Following)
        {
            int room = (int)arena->End - (int)arena->Next - baseBytes;
            if (room >= 0 && (length == 0 || length <= room / type->ElementBytes))
            {
                int* words = (int*)arena->Next;
                int bytes = (baseBytes + length * type->ElementBytes + Alignment - 1) & -Alignment;
                arena->Next += bytes;
                UsedBytes += bytes;
                words[0] = (int)type;
                words[1] = length;
                return words;
            }
        }

        return null;
    }

    private struct Arena
    {
        public byte* Next;
        public byte* End;
        public Arena* Following;
    }
}
