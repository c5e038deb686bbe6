namespace Edge.Physics;

/// <summary>A GNSS satellite as RINEX names it. The default value is an unknown one.</summary>
/// <param name="System">G, R, E, C, J, I or S; zero when unknown.</param>
/// <param name="Number">1 to 255; zero when unknown.</param>
internal readonly record struct SatelliteId(char System, int Number)
{
    /// <summary>Reads <c>G05</c>, <c>G005</c> or <c>g5</c>. A part that makes no sense is left unknown.</summary>
    public static SatelliteId Parse(string? text)
    {
        ReadOnlySpan<char> name = text.AsSpan().Trim();
        char system = name.IsEmpty ? '\0' : char.ToUpperInvariant(name[0]);
        return "GRECJIS".Contains(system) ? new(system, byte.TryParse(name[1..], out byte number) ? number : 0) : default;
    }

    public override string ToString() => FormattableString.Invariant($"{(char.IsAsciiLetterUpper(System) ? System : 'X')}{Number:00}");
}
