using Internal.Runtime;

namespace System;

/// <summary>An object is a pointer to its type, then its fields. With no collector and no locks, it needs no header.</summary>
public unsafe class Object
{
    /// <summary>The allocator sets it, and ilc looks for it by this name.</summary>
    internal MethodTable* m_pEEType;
}
