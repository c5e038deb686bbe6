using System.Numerics;
using Edge.Formats.Recordings;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using MathNet.Numerics;

namespace Edge.Simulation.Tests;

public sealed class WaveTests
{
    private static readonly Scenario Moist = Scenarios.Named("moist");

    [Theory]
    [InlineData(1, false, 720e3, 20)]
    [InlineData(2, true, 400e3, 50)]
    [InlineData(3, false, 850e3, 65)]
    public void WavesAgreeWithALoneRayOnBothCarriers(int seed, bool rising, double altitudeM, double obliquityDeg)
    {
        var scenario = new Scenario { Seed = seed, Rising = rising, ReceiverAltitudeM = altitudeM, ObliquityDeg = obliquityDeg };
        SimulatedOccultation rays = Simulator.Run(scenario);
        SimulatedOccultation waves = Simulator.Run(scenario with { Propagation = PropagationKind.Waves });

        // Lower down, the wave from the sea's edge beats with the ray.
        double clearM = rays.SurfaceImpactM - rays.Place.CurvatureRadiusM + 3e3;
        Assert.Null(waves.MultipathTopImpactM);
        AssertAgree(rays.Clean.First, waves.Clean.First);
        AssertAgree(rays.Clean.Second, waves.Clean.Second);

        void AssertAgree(CleanCarrier ray, CleanCarrier wave)
        {
            int[] clear = [.. Enumerable.Range(0, ray.Amplitude.Length).Where(i => ray.ImpactHeightM[i] > clearM)];
            Assert.InRange(clear.Max(i => Math.Abs(wave.ExcessPhaseM[i] - ray.ExcessPhaseM[i])), 0, 3e-4);
            Assert.InRange(clear.Max(i => Math.Abs(wave.Amplitude[i] / ray.Amplitude[i] - 1)), 0, 0.01);
        }
    }

    [Theory]
    [InlineData(4, false, 720e3, 20, 1)]
    [InlineData(5, true, 400e3, 50, 3)]
    [InlineData(6, false, 850e3, 65, 2)]
    public void TheFieldIsTheDirectSumOverImpactParameter(int seed, bool rising, double altitudeM, double obliquityDeg,
    double strength)
    {
        SimulatedOccultation run = Simulator.Run(Moist with
        {
            Seed = seed,
            Rising = rising,
            ReceiverAltitudeM = altitudeM,
            ObliquityDeg = obliquityDeg,
            LayerStrength = strength,
            LatitudeDeg = 30,
            AzimuthDeg = 10,
            TopHeightM = 20e3,
        });
        var encounter = new Encounter(run.Scenario, run.Place);
        double[] levelsM = Levels.FineUpTo(altitudeM - 30e3);
        var optics = new GeometricOptics(run.Place, levelsM, run.Atmosphere, new Ionosphere(run.Scenario, levelsM[^1]));

        Assert.NotNull(run.MultipathTopImpactM);
        Assert.True(Math.Abs(encounter.PlaneAt(encounter.DurationS).ReceiverRadiusM - encounter.PlaneAt(0).ReceiverRadiusM) > 100);
        foreach (CleanCarrier carrier in new[] { run.Clean.First, run.Clean.Second })
        {
            BendingCurve curve = optics.TotalBending(carrier.FrequencyHz);
            double k = Wavenumber(carrier);
            for (int i = 0; i < carrier.Amplitude.Length; i += carrier.Amplitude.Length / 20)
            {
                Complex expected = DirectSum(curve, encounter.PlaneAt(run.Clean.TimesS[i]), k, run.SurfaceImpactM);
                Complex found = Complex.FromPolarCoordinates(carrier.Amplitude[i], k * carrier.ExcessPhaseM[i]);
                Assert.InRange((found - expected).Magnitude, 0, 1e-3);
            }
        }
    }

    [Fact]
    public void InAVacuumTheSeaCastsFresnelsShadow()
    {
        // Further out Fresnel's parabolic phase is no longer exact.
        var scenario = new Scenario { TopHeightM = 2.5e3, BottomHeightM = -2.5e3 };
        var place = GrazingPoint.Of(scenario);
        var encounter = new Encounter(scenario, place);
        LinkPlane[] planes = Array.ConvertAll(Generate.LinearSpaced(300, 0, encounter.DurationS), encounter.PlaneAt);
        double edgeM = place.CurvatureRadiusM;
        double[] heightsM = Array.ConvertAll(planes, plane => plane.StraightImpactM - edgeM);
        CleanCarrier wave = new WaveField(place, edgeM, planes)
            .Propagate(new([edgeM, edgeM + 1e5], [0, 0]), new(1575.42e6, new double[planes.Length], [], heightsM));

        for (int i = 0; i < planes.Length; i++)
        {
            double Nearness(double radiusM) => 1 / Math.Sqrt(radiusM * radiusM - edgeM * edgeM);
            double nearness = Nearness(planes[i].ReceiverRadiusM) + Nearness(planes[i].TransmitterRadiusM);
            double clearance = heightsM[i] * Math.Sqrt(Wavenumber(wave) * nearness / Math.PI);
            double Fresnel(Func<double, double> f) => 0.5 + Integrate.GaussLegendre(x => f(Math.PI * x * x / 2), 0, clearance, 512);
            Assert.Equal(double.Hypot(Fresnel(Math.Cos), Fresnel(Math.Sin)) / Math.Sqrt(2), wave.Amplitude[i], 0.005);
        }
    }

    [Theory]
    [InlineData("moist")]
    [InlineData("moist-rising")]
    public void MultipathFadesAndFocusesTheSignalOnlyBelowItsStatedTop(string name)
    {
        SimulatedOccultation run = Simulator.Run(Scenarios.Named(name));
        double topM = run.MultipathTopImpactM!.Value - run.Place.CurvatureRadiusM;
        CleanCarrier carrier = run.Clean.First;
        double LargestJump(double fromM, double toM) => Enumerable.Range(1, carrier.Amplitude.Length - 1)
            .Where(i => carrier.ImpactHeightM[i] > fromM && carrier.ImpactHeightM[i] < toM)
            .Max(i => Math.Abs(carrier.Amplitude[i] - carrier.Amplitude[i - 1]));

        Assert.InRange(topM, 5e3, 11e3);
        Assert.InRange(LargestJump(topM + 2e3, 125e3), 0, 0.01);
        Assert.InRange(LargestJump(2e3, topM), 0.05, 2);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NoisyPhaseIsUnwrappedAboutTheSmoothModel(bool rising)
    {
        SimulatedOccultation run = Simulator.Run(Moist with { Rising = rising, FirstPhaseOffsetM = 0 });
        Scenario smooth = run.Scenario with { Propagation = PropagationKind.Rays, LayerStrength = 0, GravityWaveK = 0 };
        double k = Wavenumber(run.Clean.First);
        CarrierTrack track = run.Recording.First;
        double[] residualRad =
            Generate.Map2(track.ExcessPhaseM, Simulator.Run(smooth).Clean.First.ExcessPhaseM, (a, b) => k * (a - b));
        double NoisePower(int i) => Math.Pow(
            Complex.Abs(Complex.FromPolarCoordinates(track.SnrVv[i], k * track.ExcessPhaseM[i])
                - Complex.FromPolarCoordinates(750 * run.Clean.First.Amplitude[i], k * run.Clean.First.ExcessPhaseM[i])), 2);

        Assert.InRange(residualRad.Zip(residualRad.Skip(1), (a, b) => Math.Abs(b - a)).Max(), 3, Math.PI + 1e-6);
        Assert.Equal(0, residualRad[rising ? ^1 : 0], 0.1);
        Assert.Equal(2 * 50, Enumerable.Range(0, residualRad.Length).Average(NoisePower), 5.0);
    }

    private static double Wavenumber(CleanCarrier carrier) => Math.Tau * carrier.FrequencyHz / 299_792_458;

    // No bands, no frozen orbit and no transform: each sample's own geometry, every metre for 40 km.
    private static Complex DirectSum(BendingCurve curve, LinkPlane plane, double k, double surfaceM)
    {
        (double r1, double r2) = (plane.ReceiverRadiusM, plane.TransmitterRadiusM);
        Complex sum = 0;
        for (int heightM = -100; heightM < 40_000; heightM++)
        {
            double a = surfaceM + heightM;
            (double leg1, double leg2) = (Math.Sqrt(r1 * r1 - a * a), Math.Sqrt(r2 * r2 - a * a));
            double pathM = leg1 + leg2 + a * (plane.AngleRad - Math.Acos(a / r1) - Math.Acos(a / r2)) + curve.IntegralAboveM(a);
            double weight = Smooth.Step(heightM / WaveSlab.SurfaceScaleM) * Smooth.Taper((40_000 - heightM) / 8e3);
            double amplitude = plane.RangeM * Math.Sqrt(a / (r1 * r2 * Math.Sin(plane.AngleRad) * leg1 * leg2));
            sum += Complex.FromPolarCoordinates(weight * amplitude, k * (pathM - plane.RangeM) - Math.PI / 4);
        }

        return sum * Math.Sqrt(k / Math.Tau);
    }
}
