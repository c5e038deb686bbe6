using System;

namespace Edge.Hil.NanoHarness;

/// <summary>
/// The core library cannot say how much heap is free, so this counts the garbage that fits between two collections.
/// Filling the heap would be simpler, but makes nanoCLR compact it, which corrupts pointers in its 64-bit POSIX build.
/// </summary>
internal static class HeapGauge
{
    /// <summary>What a bare object takes on a 64-bit host. On a board it is 12 bytes.</summary>
    private const int BlockBytes = 24;

    public static int FreeBytes()
    {
        BlocksUntilCollection();
        return BlocksUntilCollection() * BlockBytes;
    }

    private static int BlocksUntilCollection()
    {
        WeakReference witness = new(new object());
        int blocks = 0;
        for (; witness.IsAlive; blocks++)
        {
            _ = new object();
        }

        return blocks;
    }
}
