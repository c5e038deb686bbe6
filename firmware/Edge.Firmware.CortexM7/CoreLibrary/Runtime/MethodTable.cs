namespace Internal.Runtime;

/// <summary>The start of what ilc writes for each type.</summary>
internal readonly struct MethodTable
{
    /// <summary>Of an array or a string.</summary>
    public readonly ushort ElementBytes;

    public readonly ushort Flags;

    /// <summary>Of an object with no elements, counting a header word that this runtime does without.</summary>
    public readonly int BaseBytes;
}
