using Edge.Numerics;
using Edge.Retrieval.Inversion;
using Edge.Simulation.Geometry;
using MathNet.Numerics;

namespace Edge.Retrieval.Tests.Inversion;

public class DryAirTests
{
    [Theory]
    [InlineData(0, 200)]
    [InlineData(45, 250)]
    [InlineData(-90, 230)]
    public void IsothermalAtmosphereComesBackWithinOneHundredthKelvin(double latitudeDeg, double temperatureK)
    {
        double Refractivity(double heightM) =>
            300 * Math.Exp(
                -Integrate.GaussLegendre(z => Ellipsoid.GravityMPerS2(latitudeDeg, z), 0, heightM, 8) / (287.05 * temperatureK));
        Curve curve = new(1000);
        foreach (double heightM in Generate.LinearRange(180e3, -250, 0))
        {
            curve.AddBelow(heightM, Refractivity(heightM));
        }

        Profile profile = new(Resolution.Levels(RetrievalMode.Geometric));
        profile.Ladder.SetZone(1, 200, 100);
        profile.Ladder.SetZone(2, 400, 101);
        profile.Refractivity.End = profile.Ladder.Count;
        for (int level = 0; level < profile.Ladder.Count; level++)
        {
            profile.Refractivity.Values[level] = (float)Refractivity(profile.Ladder.HeightM(level));
        }

        DryAir air = new();
        air.SetLatitude(double.DegreesToRadians(latitudeDeg));

        profile.TopTemperatureK = air.TemperatureAt(curve, 60.4e3);
        air.Integrate(profile);

        Assert.All(profile.DryTemperatureK[..profile.Ladder.Count], found => Assert.Equal(temperatureK, found, 0.01));
    }

    [Theory]
    [InlineData(0, 9.7803253359)]
    [InlineData(90, 9.8321849378)]
    public void SurfaceGravityIsThatOfWgs84(double latitudeDeg, double gravityMPerS2)
    {
        DryAir air = new();

        air.SetLatitude(double.DegreesToRadians(latitudeDeg));

        Assert.Equal(gravityMPerS2, air.LapseAt(0) * DryAir.GasConstantJPerKgK, 1e-8);
    }
}
