using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>
/// Refractivity in N-units at given altitudes (Eyre 1994, equation 4.16). NaN under the surface and over the top.
/// </summary>
public sealed class RefractivityOperator : ObservationOperator
{
    /// <param name="altitudesM">Above sea level, in any order.</param>
    /// <exception cref="UnusableInputException">There are none, or one is not finite.</exception>
    public RefractivityOperator(IEnumerable<double> altitudesM)
        : base(Require.Finite(altitudesM, "an altitude"))
    {
    }

    internal override Active[] Evaluate(RefractivityCurve air, double slackM) =>
    [
        .. HeightsM.Select(altitudeM => altitudeM >= air.BottomM - slackM && altitudeM <= air.TopM + slackM
            ? Active.Exp(air.At(altitudeM).Log)
            : Active.Missing),
    ];
}
