using System.Globalization;

namespace Edge.Definitions.Model;

/// <summary>How an integer on the link is coded, and what it stands for: its raw value times the scale, plus the offset.</summary>
internal sealed record FieldType(string Name, int Bits, bool Signed = false)
{
    public static readonly FieldType Flag = new("Flag", 1) { Labels = [("False", 0), ("True", 1)] };

    /// <summary>The longest first, where one ends another.</summary>
    private static readonly (string Ending, string Unit)[] UnitsOfNames =
    [
        ("MicroMPerS", "um/s"), ("MPerS", "m/s"), ("RadPerS", "rad/s"), ("PerS", "1/s"), ("Rad", "rad"), ("MilliC", "mdegC"),
        ("MilliV", "mV"), ("MilliA", "mA"), ("Bytes", "B"), ("Mm", "mm"), ("M", "m"), ("S", "s"),
    ];

    public double? Scale { get; init; }

    public double Offset { get; init; }

    public string? Unit { get; init; }

    public IReadOnlyList<(string Label, long Value)>? Labels { get; init; }

    /// <summary>The valid raw values, if they are fewer than the bits can hold.</summary>
    public (long Least, long Most)? Range { get; init; }

    public (long Least, long Most) Limits => Range
        ?? (Labels is not null ? (Labels.Min(each => each.Value), Labels.Max(each => each.Value))
        : Signed ? (-1L << (Bits - 1), (1L << (Bits - 1)) - 1)
        : (0, (1L << Bits) - 1));

    public static FieldType U(int bits) => new($"U{bits}", bits);

    public static FieldType I(int bits) => new($"I{bits}", bits, Signed: true);

    public static IEnumerable<(string Label, long Value)> LabelsOf<T>() where T : struct, Enum =>
        Enum.GetValues<T>().Select(member => ($"{member}", Convert.ToInt64(member, CultureInfo.InvariantCulture)));

    /// <summary>A quantity's name ends in its unit.</summary>
    public static string? UnitIn(string name) =>
        UnitsOfNames.FirstOrDefault(each => name.EndsWith(each.Ending, StringComparison.Ordinal)).Unit;

    public FieldType Of<T>() where T : struct, Enum => this with { Name = typeof(T).Name, Labels = [.. LabelsOf<T>()] };

    public FieldType As(string name, string? unit, double? scale = null) => this with { Name = name, Unit = unit, Scale = scale };

    public string? LabelOf(long value) => Labels?.Single(each => each.Value == value).Label;

    public PacketField Named(string name, string? description = null) => new(name, this, description);

    public PacketField[] Vector(string name, string? description = null) => [.. "XYZ".Select(axis => Named(name + axis, description))];
}
