namespace System.Runtime.InteropServices;

/// <summary>The C# compiler puts it on <c>in</c> parameters of virtual methods.</summary>
public sealed class InAttribute : Attribute;
