using System.Runtime;
using System.Runtime.CompilerServices;

namespace System;

public static class Math
{
    /// <summary>ilc puts <c>vsqrt.f64</c> in place of every call, this one included.</summary>
    [Intrinsic]
    public static double Sqrt(double d) => Sqrt(d);

    // ilc compiles for ARMv7-A, which may lack a divider, and so calls these. The processor traps a zero divisor.
    internal static int DivInt32(int dividend, int divisor) => Divide(dividend, divisor);

    internal static uint DivUInt32(uint dividend, uint divisor) => Divide(dividend, divisor);

    internal static int ModInt32(int dividend, int divisor) => dividend - Divide(dividend, divisor) * divisor;

    internal static uint ModUInt32(uint dividend, uint divisor) => dividend - Divide(dividend, divisor) * divisor;

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "divide_signed")]
    private static extern int Divide(int dividend, int divisor);

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "divide_unsigned")]
    private static extern uint Divide(uint dividend, uint divisor);
}
