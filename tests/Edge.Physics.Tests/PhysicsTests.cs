using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Physics.Tests;

public sealed class PhysicsTests
{
    // Murphy and Koop (2005), equations 7 and 10, are a later and independent fit.
    [Theory]
    [InlineData(240, 0.37667, 0.27272)]
    [InlineData(273.16, 6.11657, 6.11657)]
    [InlineData(300, 35.368, double.NaN)]
    public void SaturationIsMurphyAndKoopsWithinThreePerMille(double temperatureK, double waterHpa, double iceHpa)
    {
        Assert.Equal(1, MoistAir.SaturationHpa(temperatureK) / waterHpa, 3e-3);
        Assert.True(double.IsNaN(iceHpa) || Math.Abs(MoistAir.SaturationOverIceHpa(temperatureK) / iceHpa - 1) < 3e-3);
    }

    [Fact]
    public void DewPointUndoesSaturation()
    {
        for (double temperatureK = 150; temperatureK < 330; temperatureK += 7)
        {
            Assert.Equal(temperatureK, MoistAir.DewPointK(MoistAir.SaturationHpa(temperatureK)), 1e-6);
        }

        Assert.True(double.IsNaN(MoistAir.DewPointK(-1)));
    }

    [Theory]
    [InlineData(11_000, 11_019)]
    [InlineData(32_000, 32_162)]
    [InlineData(71_000, 71_802)]
    public void HeightsAreThoseOfTheStandardAtmosphere(double geopotentialM, double altitudeM)
    {
        Gravity gravity = new(45.5425);
        Assert.Equal(altitudeM, gravity.AltitudeM(geopotentialM), 1.0);
        Assert.Equal(geopotentialM, gravity.GeopotentialHeightM(altitudeM), 1.0);
    }

    [Fact]
    public void GreatCirclesCrossTheDateLineAndThePole()
    {
        GeoPoint east = new GeoPoint(0, 179).Towards(90, 3);
        GeoPoint over = new GeoPoint(88, 10).Towards(0, 5);
        Assert.Equal(-178, east.LongitudeDeg, 1e-9);
        Assert.Equal(0, over.DistanceDeg(new GeoPoint(87, -170)), 1e-9);
        Assert.Equal(3, east.DistanceDeg(new GeoPoint(0, 179)), 1e-9);
    }
}
