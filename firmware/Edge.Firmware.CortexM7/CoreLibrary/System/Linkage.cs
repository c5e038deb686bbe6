namespace System.Runtime;

/// <summary>Gives a method a symbol, by which assembly or compiled code calls it.</summary>
public sealed class RuntimeExportAttribute(string entry) : Attribute
{
    public string Entry { get; } = entry;
}

/// <summary>Binds an internal call to a symbol, with no marshalling.</summary>
public sealed class RuntimeImportAttribute(string library, string entry) : Attribute
{
    public string Library { get; } = library;

    public string Entry { get; } = entry;
}
