using System.Numerics;

namespace Edge.Ground.Tests.Forward;

/// <summary>
/// Shares nothing with the product: the ray equation d(n·t)/ds = ∇n in Cartesian coordinates, by midpoint steps of 250 m,
/// with the gradient by differences of a formula.
/// </summary>
/// <param name="refractivity">By altitude, and by distance along sea level from the tangent point.</param>
internal sealed class CartesianRayTracer(Func<double, double, double> refractivity)
{
    private const double StepM = 250;

    public double ImpactParameterM(double tangentM) => (KnownAir.RadiusM + tangentM) * (1 + 1e-6 * refractivity(tangentM, 0));

    public double BendingRad(double tangentM) => TurnRad(tangentM, 1) + TurnRad(tangentM, -1);

    private double TurnRad(double tangentM, int side)
    {
        Complex place = new(0, KnownAir.RadiusM + tangentM), momentum = side * (1 + Excess(place));
        while (place.Magnitude < KnownAir.RadiusM + 130e3)
        {
            Complex midway = place + StepM / 2 * momentum / momentum.Magnitude;
            momentum += StepM * new Complex(
                Excess(midway + 0.5) - Excess(midway - 0.5),
                Excess(midway + new Complex(0, 0.5)) - Excess(midway - new Complex(0, 0.5)));
            place = midway + StepM / 2 * momentum / momentum.Magnitude;
        }

        return Math.Atan2(-momentum.Imaginary, side * momentum.Real);
    }

    private double Excess(Complex place) =>
        1e-6 * refractivity(place.Magnitude - KnownAir.RadiusM, KnownAir.RadiusM * Math.Atan2(place.Real, place.Imaginary));
}
