using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Edge.Portability.Tests.Arithmetic;

/// <summary>What rewritten code calls. Public, because other assemblies do the calling.</summary>
[StackTraceHidden]
public static class Traps
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finite(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new NotFiniteNumberException("A value is NaN or infinite.", value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Divisor(double value)
    {
        if (value == 0)
        {
            throw new DivideByZeroException();
        }
    }

    public static void Convertible(double value, double lowest, double highest)
    {
        if (!(value > lowest - 1 && value < highest + 1))
        {
            throw new OverflowException($"{value} does not fit the integer that it is converted to.");
        }
    }
}
