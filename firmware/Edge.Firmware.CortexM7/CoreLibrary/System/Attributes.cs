namespace System;

public abstract class Attribute;

public sealed class FlagsAttribute : Attribute;

public sealed class AttributeUsageAttribute(AttributeTargets validOn) : Attribute
{
    public AttributeTargets ValidOn { get; } = validOn;

    public bool AllowMultiple { get; set; }

    public bool Inherited { get; set; }
}

public enum AttributeTargets
{
    All = 0x7FFF,
}
