// The compilers know these by name and supply their contents themselves.
namespace System;

public struct Void;

public struct Boolean;

public struct Char;

public struct SByte;

public struct Byte;

public struct Int16
{
    public const short MinValue = -0x8000;
    public const short MaxValue = 0x7FFF;
}

public struct UInt16;

public struct Int32
{
    public const int MinValue = -0x80000000;
    public const int MaxValue = 0x7FFFFFFF;
}

public struct UInt32;

public struct Int64;

public struct UInt64;

public struct IntPtr;

public struct UIntPtr;

public struct Single;

public struct Double;

/// <summary>No flight code has one, but the C# compiler cannot lower <c>?.</c> without its constructor.</summary>
public readonly struct Nullable<T>(T value)
    where T : struct
{
    public T Value { get; } = value;
}

public struct RuntimeTypeHandle;

public struct RuntimeMethodHandle;

public struct RuntimeFieldHandle;

public abstract class ValueType;

public abstract class Enum : ValueType;

public abstract class Delegate;

public abstract class MulticastDelegate : Delegate;

public class Exception;

public abstract class Type;

internal sealed class RuntimeType : Type;
