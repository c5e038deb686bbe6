namespace Edge.Formats;

/// <summary>A GNSS satellite as RINEX names it. The default value is an unknown one.</summary>
/// <param name="System">G, R, E, C, J, I or S; zero when unknown.</param>
/// <param name="Number">1 to 255; zero when unknown.</param>
internal readonly record struct SatelliteId(char System, int Number)
{
    public override string ToString() => FormattableString.Invariant($"{(char.IsAsciiLetterUpper(System) ? System : 'X')}{Number:00}");
}
