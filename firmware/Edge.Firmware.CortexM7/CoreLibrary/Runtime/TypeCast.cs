using Internal.Runtime.CompilerHelpers;

namespace System.Runtime;

/// <summary>Puts a reference in an array, for compiled code. Flight code uses no array covariance, so types go unchecked.</summary>
internal static unsafe class TypeCast
{
    public static void StelemRef(Array array, nint index, void* reference)
    {
        if ((uint)index >= (uint)array.Length)
        {
            ThrowHelpers.ThrowIndexOutOfRangeException();
        }

        ((void**)array.Elements)[index] = reference;
    }
}
