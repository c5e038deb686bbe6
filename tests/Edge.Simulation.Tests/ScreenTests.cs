using System.Numerics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Edge.Simulation.Tests;

public sealed class ScreenTests
{
    [Theory]
    [InlineData("smooth", false)]
    [InlineData("sharp-layer", true)]
    public void ScreensAgreeWithWavesInSphericalAir(string kind, bool rising)
    {
        Scenario scenario = HardScenarios.Named(kind, 1) with { Rising = rising, SecondLoss = new(15e3), TopHeightM = 30e3 };
        SimulatedOccultation waves = Simulator.Run(scenario with { Propagation = PropagationKind.Waves });
        SimulatedOccultation screens = Simulator.Run(scenario with { Propagation = PropagationKind.Screens });
        (CleanCarrier expected, CleanCarrier found) = (waves.Clean.First, screens.Clean.First);

        Assert.InRange(expected.Amplitude.Zip(found.Amplitude, (a, b) => Math.Abs(a - b)).Max(), 0, 0.04);
        Assert.InRange(Rms(expected.Amplitude.Zip(found.Amplitude, (a, b) => a - b)), 0, 0.005);

        // A screen delays a slanting ray as if it were level, which loses a share of the excess path. Fades may slip a cycle.
        double wavelengthM = Ellipsoid.LightSpeedMPerS / expected.FrequencyHz;
        Assert.All(Enumerable.Range(0, expected.Amplitude.Length).Where(i => expected.Amplitude[i] > 0.15), i => Assert.InRange(
            Math.Abs(Math.IEEERemainder(found.ExcessPhaseM[i] - expected.ExcessPhaseM[i], wavelengthM)),
            0,
            3e-4 + 5e-5 * Math.Abs(expected.ExcessPhaseM[i])));
    }

    [Theory]
    [InlineData("duct", 720, 65536)]
    [InlineData("turbulence", 1440, 32768)]
    public void AFinerGridChangesTheFieldLittle(string kind, int screens, int points)
    {
        Scenario scenario = HardScenarios.Named(kind, 1) with { TopHeightM = 0 };
        Complex[] usual = Field(Simulator.Run(scenario).Clean.First);
        Complex[] finer = Field(Simulator.Run(scenario with { ScreenGrid = new(screens, points) }).Clean.First);

        Assert.InRange(Rms(usual.Zip(finer, (a, b) => (a - b).Magnitude)), 1e-9, 0.005);
    }

    [Fact]
    public void AFrontsTruthIsItsMeanAlongTheRay()
    {
        var scenario = new Scenario { Front = new(3000, 0.01, 0.4) };
        SimulatedAir air = SimulatedAir.Of(scenario, Levels.UpTo(100e3), 0, 100);
        Func<double, double> mean = new AirStructure(scenario, air).Mean();
        double Share(double z) => mean(z) / (air.Refractivity(z) - air.Refractivity(z, relativeHumidity: 0));

        // The surface rises from 2 to 4 km across the 200 km, so the mean is a ramp between the two air masses.
        Assert.All<(double AltitudeM, double Share)>(
            [(1000, -0.2), (2600, -0.08), (3000, 0), (3400, 0.08), (5000, 0.2)],
            at => Assert.Equal(at.Share, Share(at.AltitudeM), 0.001));
    }

    [Fact]
    public void EddiesHaveTheStatedShareOfTheVapoursRefractivity()
    {
        var scenario = new Scenario { Turbulence = new(0.05) };
        SimulatedAir air = SimulatedAir.Of(scenario, Levels.UpTo(100e3), 0, 100);
        var structure = new AirStructure(scenario, air);
        double[] wet = Generate.LinearRangeMap(0, AirStructure.LevelStepM, 8e3, z => air.Refractivity(z) - air.Refractivity(z, 0));
        double[] distancesM = Generate.LinearRange(-600e3, 20e3, 600e3);

        Assert.Equal(0.05, Rms(distancesM.SelectMany(x => structure.Column(x).Zip(wet, (n, w) => n / w))), 0.004);
    }

    private static double Rms(IEnumerable<double> values) => values.RootMeanSquare();

    private static Complex[] Field(CleanCarrier carrier) =>
    [
        .. carrier.Amplitude.Zip(carrier.ExcessPhaseM, (amplitude, phaseM) =>
            Complex.FromPolarCoordinates(amplitude, Math.Tau * carrier.FrequencyHz / Ellipsoid.LightSpeedMPerS * phaseM)),
    ];
}
