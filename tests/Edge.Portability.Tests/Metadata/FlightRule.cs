namespace Edge.Portability.Tests.Metadata;

/// <summary>What flight code must do without, although the compiler accepts it.</summary>
public enum FlightRule
{
    /// <summary>nanoCLR 1.x lacks them.</summary>
    Generics,

    /// <summary>nanoCLR 1.x lacks them.</summary>
    MultiDimensionalArrays,

    /// <summary>With <c>fixed</c> and <c>stackalloc</c>. nanoCLR 1.x lacks them.</summary>
    Pointers,

    /// <summary>On nanoCLR each struct value is a heap object.</summary>
    Structs,

    /// <summary>It allocates.</summary>
    Boxing,

    /// <summary>Bare metal has no dispatch runtime.</summary>
    Interfaces,

    /// <summary>Bare metal has no dispatch runtime.</summary>
    Delegates,

    /// <summary>Bare metal has no unwinder.</summary>
    Exceptions,

    /// <summary>Any but constants: a static array is mutable even when its field is read-only.</summary>
    StaticFields,

    /// <summary>nanoCLR runs them in class order, and bare metal needs start-up code for them.</summary>
    StaticConstructors,

    /// <summary>Memory is fixed at start-up; bare metal has no collector.</summary>
    AllocationOutsideConstructors,

    /// <summary>On an ESP32 it rounds to <c>float</c>, and bare metal has none.</summary>
    SystemMath,

    /// <summary>A 32-bit processor needs run-time helpers for them.</summary>
    LongIntegers,

    /// <summary>Only the core library is on every board.</summary>
    OtherAssemblies,

    /// <summary>Even in the core library, a method may allocate or throw, and bare metal must supply it.</summary>
    UnlistedLibraryCalls,
}
