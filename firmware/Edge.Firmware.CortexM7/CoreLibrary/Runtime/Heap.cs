using System.Runtime;

namespace Internal.Runtime;

/// <summary>Hands out memory in order and never takes it back. Once it is shut, any <c>new</c> resets the board.</summary>
public static unsafe class Heap
{
    /// <summary>Suits doubles, and the 64-bit words over which the STM32H7 keeps its error-correcting code.</summary>
    private const int Alignment = 8;
    private const int UnusedHeaderBytes = 4;

    private static byte* _start;
    private static byte* _next;
    private static byte* _end;

    public static int UsedBytes => (int)_next - (int)_start;

    /// <summary>The memory must be aligned, and all zero.</summary>
    public static void Open(byte* start, byte* end)
    {
        _start = start;
        _next = start;
        _end = end;
    }

    public static void Shut() => _end = _next;

    /// <param name="type">Of an object or an array.</param>
    /// <param name="length">Of the array; zero for an object.</param>
    /// <returns>Null if there is no room.</returns>
    [RuntimeExport("heap_allocate")]
    internal static void* Allocate(MethodTable* type, int length)
    {
        int room = (int)_end - (int)_next - (type->BaseBytes - UnusedHeaderBytes);
        if (room < 0 || length < 0 || (length > 0 && length > room / type->ElementBytes))
        {
            return null;
        }

        int* words = (int*)_next;
        _next += (type->BaseBytes - UnusedHeaderBytes + length * type->ElementBytes + Alignment - 1) & -Alignment;
        words[0] = (int)type;
        words[1] = length;
        return words;
    }
}
