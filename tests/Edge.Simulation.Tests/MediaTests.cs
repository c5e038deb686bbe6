using System.Globalization;
using Edge.Physics.Profiles;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;

namespace Edge.Simulation.Tests;

public sealed class MediaTests
{
    private static readonly double[] LevelsM = Levels.UpTo(400e3);

    [Theory]
    [InlineData(0, 9.7803253359)]
    [InlineData(90, 9.8321849378)]
    public void GravityIsThatOfWgs84AndFallsAtTheFreeAirRate(double latitudeDeg, double expected)
    {
        Assert.Equal(expected, Ellipsoid.GravityMPerS2(latitudeDeg, 0), 1e-9);
        Assert.Equal(3.086e-6, expected - Ellipsoid.GravityMPerS2(latitudeDeg, 1), 4e-9);
    }

    [Fact]
    public void IsothermalTruthFollowsTheBarometricFormula()
    {
        ObservedProfile truth = new SimulatedAir(LevelsM, 45, 1000, 0, _ => 250).Truth();

        Assert.Equal((0, 80e3), (truth.AltitudesM()[0], truth.AltitudesM()[^1]));
        Assert.All(truth.DryTemperaturesK(), kelvin => Assert.Equal(250, kelvin, 1e-5));
        Assert.All(truth.AltitudesM().Zip(truth.Refractivities()), level =>
        {
            // Normal gravity at 45°, and the radius that gives its free-air gradient of 3.0855e-6 /s².
            double geopotential = 9.8061978 * level.First * 6356300 / (6356300 + level.First);
            Assert.Equal(1, level.Second / (77.6 * 1000 / 250 * Math.Exp(-geopotential / (287.05 * 250))), 5e-6);
        });
    }

    [Fact]
    public void DryTemperatureIsTrueTemperatureAboveTheVapourAndColderWithinIt()
    {
        SimulatedAir air = SimulatedAir.Of(new Scenario { Humidity = 0.8 }, LevelsM, 0, 100);
        ObservedProfile truth = air.Truth();

        Assert.InRange(air.TemperatureK(0) - truth.DryTemperaturesK()[0], 40, 90);
        Assert.All(
            truth.AltitudesM().Zip(truth.DryTemperaturesK()).Where(level => level.First > 25e3),
            level => Assert.Equal(air.TemperatureK(level.First), level.Second, 1e-3));
    }

    [Fact]
    public void MoistAirIsInHydrostaticBalance()
    {
        SimulatedAir air = SimulatedAir.Of(new Scenario { Humidity = 1 }, LevelsM, 10, 200);
        for (double z = 0; z < 12e3; z += 700)
        {
            double vapourHpa = air.VapourPressureHpa(z);
            double density = ((air.PressureHpa(z) - vapourHpa) / 287.05 + vapourHpa / 461.5) / air.TemperatureK(z);
            Assert.Equal(1, (air.PressureHpa(z - 0.5) - air.PressureHpa(z + 0.5)) / (density * Ellipsoid.GravityMPerS2(10, z)), 1e-5);
        }
    }

    [Fact]
    public void GravityWavesHaveTheAskedStrength()
    {
        double meanSquare = Enumerable.Range(0, 200).Average(seed =>
        {
            double TemperatureK(double waveK) =>
                SimulatedAir.Of(new Scenario { Seed = seed, GravityWaveK = waveK }, Levels.UpTo(1e3), 0, 1).TemperatureK(30e3);
            return Math.Pow(TemperatureK(2) - TemperatureK(0), 2);
        });

        Assert.Equal(2, Math.Sqrt(meanSquare), 0.25);
    }

    [Theory]
    [InlineData(10, 30, 0.02, 0.09)]
    [InlineData(40, 70, 0.04, 0.15)]
    public void RefractivityStaysNearMsis(double lowKm, double highKm, double rms, double worst)
    {
        var columns = File.ReadLines(Repository.Reference("tables/msis_zonal.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), text => double.Parse(text, CultureInfo.InvariantCulture)))
            .Where(row => row[2] >= lowKm && row[2] <= highKm)
            .GroupBy(row => (Month: (int)row[0], LatitudeDeg: row[1]));

        double[] errors = [.. columns.SelectMany((column, seed) =>
        {
            int day = new DateOnly(2023, column.Key.Month, 15).DayOfYear;
            SimulatedAir air = SimulatedAir.Of(new Scenario { Seed = seed }, LevelsM, column.Key.LatitudeDeg, day);
            return column.Select(row => air.Refractivity(1e3 * row[2]) / (0.776 * row[4] / row[3]) - 1);
        })];

        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0, rms);
        Assert.InRange(errors.Max(Math.Abs), 0, worst);
    }
}
