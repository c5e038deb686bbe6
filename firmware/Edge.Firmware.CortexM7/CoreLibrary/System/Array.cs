using Internal.Runtime.CompilerHelpers;

namespace System;

public abstract unsafe class Array
{
    private readonly int _length;

    public int Length => _length;

    /// <summary>They follow the length. Objects never move, so the pointer stays good.</summary>
    internal byte* Elements
    {
        get
        {
            fixed (int* length = &_length)
            {
                return (byte*)(length + 1);
            }
        }
    }

    /// <summary>Copies between arrays of one type. The ranges may overlap.</summary>
    public static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length)
    {
        if (sourceArray.m_pEEType != destinationArray.m_pEEType || (sourceIndex | destinationIndex | length) < 0
            || length > sourceArray.Length - sourceIndex || length > destinationArray.Length - destinationIndex)
        {
            ThrowHelpers.ThrowIndexOutOfRangeException();
        }

        int elementBytes = sourceArray.m_pEEType->ElementBytes;
        Move(
            sourceArray.Elements + sourceIndex * elementBytes,
            destinationArray.Elements + destinationIndex * elementBytes,
            length * elementBytes);
    }

    private static void Move(byte* from, byte* to, int bytes)
    {
        if (to < from || to >= from + bytes)
        {
            // The core reads and writes words of RAM at any alignment.
            byte* end = to + bytes;
            for (byte* last = end - 16; to <= last; to += 16, from += 16)
            {
                ((int*)to)[0] = ((int*)from)[0];
                ((int*)to)[1] = ((int*)from)[1];
                ((int*)to)[2] = ((int*)from)[2];
                ((int*)to)[3] = ((int*)from)[3];
            }

            while (to < end)
            {
                *to++ = *from++;
            }
        }
        else
        {
            for (int at = bytes - 1; at >= 0; at--)
            {
                to[at] = from[at];
            }
        }
    }
}

/// <summary>What ilc takes as the class of <c>T[]</c>.</summary>
internal sealed class Array<T> : Array;
