using Edge.Physics.Profiles;
using Edge.Simulation.Media;
using MathNet.Numerics;

namespace Edge.Simulation.Tests;

public sealed class LayerTests
{
    private static readonly double[] LevelsM = Levels.FineUpTo(100e3);

    [Fact]
    public void DrawnLayersRangeFromMildToNearlyDuctingAndNeverSupersaturate()
    {
        var steepestNPerKm = new List<double>();
        foreach (Scenario scenario in Enumerable.Range(0, 20).Select(Scenarios.Moist))
        {
            SimulatedAir air = SimulatedAir.Of(scenario, LevelsM, scenario.LatitudeDeg!.Value, 100);
            ObservedProfile truth = air.Truth(stepM: 25);
            steepestNPerKm.Add(
                truth.Levels.Zip(truth.Levels.Skip(1), (below, above) => (above.Refractivity - below.Refractivity) * 40).Min());
            Assert.All(truth.AltitudesM()[..400],
                z => Assert.InRange(air.Refractivity(z), air.Refractivity(z, 0), air.Refractivity(z, 1)));
        }

        Assert.InRange(steepestNPerKm.Min(), -141, -130);
        Assert.InRange(steepestNPerKm.Max(), -75, -40);
    }

    [Fact]
    public void ALayerChangesTheOddsOfHumidityBetweenItsEdges()
    {
        var plain = new Moisture(0.8, []);
        var layered = new Moisture(0.8, [new(2000, 4000, -1.5, EdgeM: 200)]);
        static double Odds(double humidity) => humidity / (1 - humidity);
        double Share(double z) => Math.Log(Odds(layered.RelativeHumidity(z)) / Odds(plain.RelativeHumidity(z))) / -1.5;

        Assert.Equal([0, 0.1, 0.9, 1, 0.5, 0], Generate.Map([0.0, 1900, 2100, 3000, 4000, 6000], z => Math.Round(Share(z), 3) + 0.0));
    }

    [Fact]
    public void ASharpTropopauseIsTheColdPoint()
    {
        SimulatedAir air = SimulatedAir.Of(new Scenario { Tropopause = new(16.5e3, 5) }, LevelsM, 0, 100);

        Assert.Equal(16.5e3, Generate.LinearRange(10e3, 10, 25e3).MinBy(air.TemperatureK), 100.0);
        Assert.InRange(air.TemperatureK(17e3) - air.TemperatureK(16.5e3), 2, 5);
    }

    [Fact]
    public void BendingThroughHarshLayersIsThatFoundByQuadrature()
    {
        SimulatedOccultation run = Simulator.Run(
            Scenarios.Named("moist") with
            {
                LayerStrength = 3,
                Layers = [new(8200, 8500, 3, EdgeM: 100)],
                Tropopause = new(17e3, 8),
            });
        double seaM = run.Place.SeaLevelRadiusM;
        double Index(double z) => 1e-6 * run.Atmosphere.Refractivity(z);
        for (double lowestM = 13; lowestM < 19e3; lowestM += 548)
        {
            double lowestIndex = Index(lowestM);
            double a = (seaM + lowestM) * (1 + lowestIndex);
            double Integrand(double s)
            {
                double z = lowestM + s * s;
                double index = Index(z);
                double excessM = s * s * (1 + index) + (seaM + lowestM) * (index - lowestIndex);
                return -4 * a * s * (Index(z + 0.5) - Index(z - 0.5)) / (1 + index) / Math.Sqrt(excessM * (excessM + 2 * a));
            }

            double quadratureRad = 0.1 * Generate.LinearRange(0.05, 0.1, 360).Sum(Integrand);
            Assert.Equal(1, run.NeutralBending.BendingRad(a) / quadratureRad, 3e-4);
        }

        Assert.Equal(25, run.Truth.AltitudesM()[1]);
    }
}
