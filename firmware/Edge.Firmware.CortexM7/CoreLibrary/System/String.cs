using System.Runtime.CompilerServices;
using Internal.Runtime.CompilerHelpers;

namespace System;

/// <summary>Only literals exist, and they lie in flash: flight code keeps its tables in them.</summary>
public sealed class String
{
    private readonly int _length;
    private readonly char _firstChar;

    public int Length
    {
        [Intrinsic]
        get => _length;
    }

    [IndexerName("Chars")]
    public unsafe char this[int index]
    {
        [Intrinsic]
        get
        {
            if ((uint)index >= (uint)_length)
            {
                ThrowHelpers.ThrowIndexOutOfRangeException();
            }

            fixed (char* first = &_firstChar)
            {
                return first[index];
            }
        }
    }
}
