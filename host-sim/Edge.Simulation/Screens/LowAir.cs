using System.Numerics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using FftFlat;

namespace Edge.Simulation.Screens;

/// <summary>
/// What the lowest air does to the wave of each impact parameter, relative to a smooth spherical stand-in. The field behind the
/// phase screens is resolved into such waves, which keep their impact parameter through the spherical air and ionosphere above.
/// So <see cref="WaveField"/> can carry them to any orbit, and join them to the rays that pass higher up.
/// </summary>
internal sealed class LowAir
{
    /// <summary>The impact height above sea level from which only the stand-in is used.</summary>
    public const double JoinTopM = 14e3;

    private const double JoinDepthM = 2e3;
    private const double ThinningDepthM = 7e3;
    private const double StandInDepthM = 4e3;
    private const int Oversampling = 4;

    private readonly double seaRadiusM;
    private readonly double wavenumberPerM;
    private readonly double middleM;
    private readonly ScreenGrid grid;
    private readonly BendingCurve standInBending;
    private readonly Complex[] waves;

    /// <param name="standIn">Refractivity by altitude that has no duct, and is that of the air from 10 km up.</param>
    public LowAir(Scenario scenario, double seaRadiusM, SimulatedAir air, AirStructure structure, Func<double, double> standIn)
    {
        this.seaRadiusM = seaRadiusM;
        grid = scenario.ScreenGrid;
        wavenumberPerM = Math.Tau * scenario.Signals.FirstHz / Ellipsoid.LightSpeedMPerS;

        // Both thin out to a vacuum in the same way above the join, so their ratio does not feel it.
        static double Thinning(double altitudeM) => Smooth.Taper((SplitStep.AirTopM - altitudeM) / ThinningDepthM);
        double[] levelsM = Levels.FineUpTo(SplitStep.AirTopM + ThinningDepthM);
        (double[] impactM, double[] bendingRad) = ForwardAbel.Transform(
            Array.ConvertAll(levelsM, z => seaRadiusM + z), Array.ConvertAll(levelsM, z => standIn(z) * Thinning(z)));
        standInBending = new(impactM, bendingRad);

        var screens = new SplitStep(seaRadiusM, wavenumberPerM, grid);
        middleM = screens.MiddleM;
        waves = Resolve(screens.Propagate(z => air.Refractivity(z) * Thinning(z), structure));
    }

    /// <summary>No wave of a lower impact parameter gets past the sea.</summary>
    public double LowestImpactM => seaRadiusM + 500;

    /// <summary>The most bending that the screens carry.</summary>
    public double MostBendingRad => ScreenGrid.MiddleRad + grid.SpanRad(wavenumberPerM) / 2;

    /// <summary>The smooth air near the sea, turning into the true air by the top of its structure.</summary>
    public static Func<double, double> StandIn(SimulatedAir smooth, SimulatedAir air) =>
        z => double.Lerp(air.Refractivity(z), smooth.Refractivity(z), Smooth.Taper((AirStructure.TopM - z) / StandInDepthM));

    public bool Shapes(double impactM) => impactM < seaRadiusM + JoinTopM;

    /// <summary>The factor on the stand-in's wave.</summary>
    public Complex Transmission(double impactM)
    {
        if (!Shapes(impactM))
        {
            return 1;
        }

        double aboveMiddleM = impactM - middleM;
        Complex ratio = PeriodicTable.Interpolate(waves, aboveMiddleM / grid.StepM * Oversampling) * Complex.FromPolarCoordinates(
            1, -wavenumberPerM * (aboveMiddleM * ScreenGrid.MiddleRad + standInBending.IntegralAboveM(impactM)));
        return 1 + (ratio - 1) * Smooth.Taper((seaRadiusM + JoinTopM - impactM) / JoinDepthM);
    }

    // With F(β) the plane waves that leave at bending β, phased at the centre of curvature, S(a) = ∫ F(β) exp(−ikaβ) dβ.
    // The screen's transform is even in sin β, so it is padded and interpolated to even steps of β.
    private Complex[] Resolve(Complex[] field)
    {
        int count = field.Length * Oversampling;
        var fourier = new FastFourierTransform(count);
        var bySine = new Complex[count];
        for (int j = 0; j < field.Length; j++)
        {
            bySine[(j - field.Length / 2) & (count - 1)] = field[j] / field.Length;
        }

        fourier.Forward(bySine);
        double stepRad = grid.SpanRad(wavenumberPerM) / field.Length;
        var byBending = new Complex[count];
        for (int m = -field.Length / 2; m < field.Length / 2; m++)
        {
            double bendingRad = ScreenGrid.MiddleRad + m * stepRad;
            (double sin, double cos) = Math.SinCos(bendingRad);
            double pathM = SplitStep.LastM * (1 - cos) + middleM * (sin - bendingRad);
            byBending[m & (count - 1)] = PeriodicTable.Interpolate(bySine, -sin / stepRad * Oversampling)
                * Complex.FromPolarCoordinates(cos, wavenumberPerM * pathM);
        }

        fourier.Forward(byBending);
        return byBending;
    }
}
