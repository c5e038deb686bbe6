using System.Numerics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using FftFlat;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.Simulation.Screens;

/// <summary>A thin screen of electrons that diffracts both carriers on their way to the receiver.</summary>
/// <param name="electronsPerM2">Every <see cref="StepM"/> along the screen, which is periodic.</param>
/// <param name="distanceM">To the receiver.</param>
/// <param name="crossingsM">Where on the screen a carrier's ray passes at each sample.</param>
internal sealed class PlasmaScreen(double[] electronsPerM2, double distanceM, Func<CleanCarrier, double[]> crossingsM)
{
    private const double StepM = 25;
    private const double OuterScaleM = 25e3;

    public static PlasmaScreen Of(Scintillation scintillation, Scenario scenario, double[] timesS)
    {
        int count = (int)BitOperations.RoundUpToPowerOf2((uint)((scintillation.SweepMPerS * timesS[^1] + OuterScaleM) / StepM));
        double wavenumberPerM = Math.Tau * scenario.Signals.FirstHz / Ellipsoid.LightSpeedMPerS;
        var draws = new Draws(scenario.Seed, DrawStream.Scintillation);
        var modes = new Complex[count];
        double squaredS4 = 0;
        for (int m = 1; m < count / 2; m++)
        {
            double ripplePerM = Math.Tau * m / (count * StepM);
            double amplitude = Math.Pow(double.Hypot(ripplePerM, Math.Tau / OuterScaleM), -scintillation.SpectralIndex / 2);
            modes[m] = amplitude * draws.ComplexNormal();

            // In weak scatter, a ripple of phase becomes one of intensity through Fresnel's filter.
            squaredS4 += Math.Pow(2 * amplitude * Math.Sin(FresnelRad(ripplePerM, scintillation.DistanceM, wavenumberPerM)), 2);
        }

        new FastFourierTransform(count).Forward(modes);
        double scale = scintillation.S4 / Math.Sqrt(squaredS4) / RadPerElectronPerM2(scenario.Signals.FirstHz);
        return new(
            Array.ConvertAll(modes, mode => scale * mode.Real),
            scintillation.DistanceM,
            _ => Array.ConvertAll(timesS, timeS => timeS * scintillation.SweepMPerS));
    }

    /// <summary>The layer's electrons along each straight line, gathered on a screen at the limb.</summary>
    public static PlasmaScreen Of(SporadicE layer, double radiusM, double receiverAltitudeM)
    {
        const double BottomM = -100e3;
        const double TaperDepthM = 50e3;
        const int Count = 16384;

        double ElectronsPerM2(double heightM)
        {
            double AlongM(double depths) => Math.Sqrt(
                Math.Max(0, Math.Pow(radiusM + layer.AltitudeM + depths * layer.DepthM, 2) - Math.Pow(radiusM + heightM, 2)));
            double PerM3(double alongM) => layer.PeakPerM3 * Smooth.Bell(alongM / layer.LengthM)
                * Smooth.Bell((double.Hypot(radiusM + heightM, alongM) - radiusM - layer.AltitudeM) / layer.DepthM);
            return 2 * Integrate.GaussLegendre(PerM3, AlongM(-6), AlongM(6), 32) * Smooth.Taper((heightM - BottomM) / TaperDepthM);
        }

        return new(
            [.. Enumerable.Range(0, Count).Select(i => ElectronsPerM2(BottomM + i * StepM))],
            Math.Sqrt(receiverAltitudeM * (2 * radiusM + receiverAltitudeM)),
            carrier => Array.ConvertAll(carrier.ImpactHeightM, heightM => heightM - BottomM));
    }

    public CleanCarrier Disturb(CleanCarrier carrier)
    {
        double wavenumberPerM = Math.Tau * carrier.FrequencyHz / Ellipsoid.LightSpeedMPerS;
        double radPerElectron = RadPerElectronPerM2(carrier.FrequencyHz);
        Complex[] field = Array.ConvertAll(electronsPerM2, electrons => Complex.FromPolarCoordinates(1, radPerElectron * electrons));
        var fourier = new FastFourierTransform(field.Length);
        fourier.Forward(field);
        for (int m = 0; m < field.Length; m++)
        {
            double ripplePerM = Math.Tau * Math.Min(m, field.Length - m) / (field.Length * StepM);
            field[m] *= Complex.FromPolarCoordinates(1, -FresnelRad(ripplePerM, distanceM, wavenumberPerM));
        }

        fourier.Inverse(field);
        double[] phaseRad = Array.ConvertAll(field, u => u.Phase);
        OpenLoop.Unwrap(phaseRad, rising: false);

        double[] gridM = [.. Enumerable.Range(0, field.Length).Select(i => i * StepM)];
        double[] AtSamples(double[] values) =>
            Array.ConvertAll(crossingsM(carrier), CubicSpline.InterpolateNaturalSorted(gridM, values).Interpolate);
        return carrier.Delayed(Array.ConvertAll(AtSamples(phaseRad), rad => rad / wavenumberPerM)) with
        {
            Amplitude = [.. carrier.Amplitude.Zip(AtSamples(Array.ConvertAll(field, u => u.Magnitude)), (a, b) => a * Math.Abs(b))],
        };
    }

    private static double FresnelRad(double ripplePerM, double distanceM, double wavenumberPerM) =>
        ripplePerM * ripplePerM * distanceM / (2 * wavenumberPerM);

    private static double RadPerElectronPerM2(double frequencyHz) =>
        -Math.Tau * Ionosphere.PlasmaConstantM3PerS2 / (Ellipsoid.LightSpeedMPerS * frequencyHz);
}
