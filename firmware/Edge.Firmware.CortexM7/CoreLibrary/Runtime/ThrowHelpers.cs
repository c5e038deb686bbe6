using System.Runtime;
using System.Runtime.CompilerServices;

namespace Internal.Runtime.CompilerHelpers;

/// <summary>
/// What compiled code calls when a check fails. Nothing can be caught, so each resets the board.
/// They are imports, so that the address which is reported is the caller's.
/// </summary>
public static class ThrowHelpers
{
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "fail_bounds_check")]
    public static extern void ThrowIndexOutOfRangeException();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "fail_other_check")]
    internal static extern void ThrowNullReferenceException();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "fail_other_check")]
    internal static extern void ThrowDivideByZeroException();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "fail_other_check")]
    internal static extern void ThrowOverflowException();
}
