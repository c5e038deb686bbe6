using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>
/// Bending in radians through a <see cref="CrossSection"/> with horizontal gradients (Eyre 1994, sections 4.4 and 4.5).
/// Each ray is level at the middle column, where n·r is its impact parameter, and is traced outward both ways. It is NaN
/// where the <see cref="BendingOperator"/> gives NaN for that column, or if a duct on its way turns it down.
/// </summary>
public sealed class CrossSectionOperator
{
    private readonly double _radiusM;
    private readonly double[] _impactParametersM;

    /// <inheritdoc cref="BendingOperator(double, IEnumerable{double})"/>
    public CrossSectionOperator(double radiusM, IEnumerable<double> impactParametersM)
    {
        _radiusM = Require.EarthRadius(radiusM);
        _impactParametersM = Require.Finite(impactParametersM, "an impact parameter");
        Require.That(_impactParametersM.Length > 0, "there are no observations");
    }

    /// <summary>One value for each impact parameter.</summary>
    public double[] Apply(CrossSection section) =>
        Array.ConvertAll(Evaluate([.. section.Columns.Select(column => column.Curve)], section.SpacingM), output => output.Value);

    /// <summary>The same values, with their derivatives by the states of all the columns.</summary>
    public Linearisation Linearise(CrossSection section) =>
        new(section.Columns.SelectMany(column => column.State), state => Evaluate(section.CurvesOf(state), section.SpacingM));

    private Active[] Evaluate(RefractivityCurve[] columns, double spacingM)
    {
        RefractivityCurve middle = columns[columns.Length / 2];
        (double leastM, double mostM) = middle.Reach(_radiusM, ObservationOperator.RoundingM);
        SectionRayTracer tracer = new(columns, _radiusM, spacingM);
        Tape? tape = middle.Knots[0].Log.Tape;
        return Array.ConvertAll(_impactParametersM, impactM =>
        {
            int mark = tape?.Nodes ?? 0;
            Active bendingRad = impactM >= leastM && impactM <= mostM ? tracer.BendingRad(impactM) : Active.Missing;
            return tape?.Collapse(mark, bendingRad) ?? bendingRad;
        });
    }
}
