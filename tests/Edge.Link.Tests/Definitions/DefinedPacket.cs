namespace Edge.Link.Tests.Definitions;

/// <param name="Value">Calibrated: a double, an enumeration's label, or bytes.</param>
internal sealed record DefinedField(string Name, long Raw, object Value, string? Unit);

/// <summary>A frame as mission control reads it from a set of definitions.</summary>
internal abstract class DefinedPacket
{
    public string Container { get; protected init; } = "";

    public List<DefinedField> Fields { get; } = [];

    /// <summary>The latest, if it repeats.</summary>
    public DefinedField this[string? name] => Fields.Last(field => field.Name == name);
}
