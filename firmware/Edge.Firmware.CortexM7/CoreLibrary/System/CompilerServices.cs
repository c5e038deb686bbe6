namespace System.Runtime.CompilerServices;

public static class IsVolatile;

public static class RuntimeFeature
{
    /// <summary>Tells the C# compiler that <c>nint</c> is plain <see cref="IntPtr"/>.</summary>
    public const string NumericIntPtr = nameof(NumericIntPtr);
}

public enum MethodImplOptions
{
    NoInlining = 0x0008,
    AggressiveInlining = 0x0100,
    InternalCall = 0x1000,
}

public sealed class MethodImplAttribute(MethodImplOptions value) : Attribute
{
    public MethodImplOptions Value { get; } = value;
}

public sealed class IndexerNameAttribute(string indexerName) : Attribute
{
    public string IndexerName { get; } = indexerName;
}

public sealed class ExtensionAttribute : Attribute;

internal sealed class IntrinsicAttribute : Attribute;
