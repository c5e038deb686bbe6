namespace System.Reflection;

/// <summary>The C# compiler puts it on every type that has an indexer.</summary>
public sealed class DefaultMemberAttribute(string memberName) : Attribute
{
    public string MemberName { get; } = memberName;
}
