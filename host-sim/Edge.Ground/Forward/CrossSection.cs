using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>
/// The air in the plane of an occultation, as evenly spaced columns. At a fixed altitude the logarithm of refractivity is
/// linear between them, and constant beyond the ends.
/// </summary>
public sealed class CrossSection
{
    /// <param name="columns">An odd number, in order along the rays. The middle one stands at the tangent point.</param>
    /// <param name="spacingM">Between columns at sea level: 5 to 500 km.</param>
    /// <exception cref="UnusableInputException">The number of columns is even, or the spacing is out of range.</exception>
    public CrossSection(IEnumerable<Atmosphere> columns, double spacingM)
    {
        Columns = [.. columns];
        Require.That(
            Columns.Count % 2 == 1, "a cross-section needs an odd number of columns, with the tangent point at the middle one");
        SpacingM = Require.Within(spacingM, 5e3, 500e3, "the spacing of the columns in m");
    }

    /// <summary>In order along the rays. The state of the section is their states, one after another.</summary>
    public IReadOnlyList<Atmosphere> Columns { get; }

    /// <summary>Between columns at sea level, m.</summary>
    public double SpacingM { get; }

    internal RefractivityCurve[] CurvesOf(Active[] state)
    {
        int end = 0;
        return [.. Columns.Select(column => column.CurveOf(state[end..(end += column.State.Count)]))];
    }
}
