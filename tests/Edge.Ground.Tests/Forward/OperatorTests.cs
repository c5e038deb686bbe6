using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Forward;

namespace Edge.Ground.Tests.Forward;

public sealed class OperatorTests
{
    [Theory]
    [InlineData(20, 60e3)]
    [InlineData(200, 40e3)]
    [InlineData(1000, 120e3)]
    public void SphericalBendingIsWithinTwoHundredthsOfAPerCentOfTheClosedForm(double stepM, double topM)
    {
        double[] impactM = KnownAir.Impacts(2e3, Math.Min(topM - 1e3, 80e3), 137);

        double[] bendingRad = new BendingOperator(KnownAir.RadiusM, impactM).Apply(KnownAir.Exponential(stepM, topM));

        Assert.InRange(KnownAir.Worst(bendingRad, impactM.Select(KnownAir.ExponentialBendingRad)), 0, 2e-4);
    }

    [Fact]
    public void RefractivityOfAnIsothermalColumnFollowsTheBarometricFormula()
    {
        double[] pressureHpa = [1000, 700, 300, 50, 1];
        AtmosphericColumn column = new(45, 0, pressureHpa, pressureHpa.Select(_ => 250.0), pressureHpa.Select(_ => 1e-12));
        double[] altitudeM = KnownAir.Steps(0, 45e3, 700);

        double[] refractivity = new RefractivityOperator(altitudeM).Apply(column);

        // Gravity at 45° is 9.8062 m/s², and falls as the inverse square from 6356 km below.
        Assert.InRange(
            KnownAir.Worst(refractivity, altitudeM.Select(z => 77.6 * 4 * Math.Exp(-9.8062 * z / (1 + z / 6356e3) / (287.05 * 250)))),
            0,
            3e-4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void WithoutGradientsTheCrossSectionAgreesWithTheSphere(bool rough)
    {
        AtmosphericColumn air = rough ? Member.Example(seed: 2, ObservationErrorModel.Paper).Background : KnownAir.Eyre();
        double[] impactM = KnownAir.Impacts(2.4e3, 60e3, 173);

        double[] tracedRad = new CrossSectionOperator(KnownAir.RadiusM, impactM).Apply(new CrossSection([air, air, air], 100e3));

        Assert.InRange(KnownAir.Worst(tracedRad, new BendingOperator(KnownAir.RadiusM, impactM).Apply(air)), 0, 5e-4);
    }

    [Fact]
    public void ThroughAFrontTheCrossSectionAgreesWithAnIndependentRayTracer()
    {
        // Moist air behind a sloping front, and a layer aloft that tilts.
        static double Front(double z, double s) =>
            280 * Math.Exp(-z / 7.5e3) * (1 + 0.01 * Math.Sin((z + 0.005 * s) / 1500))
            + 40 * Math.Exp(-z / 2.5e3) * (1 + Math.Tanh((s - 60e3 - 30 * z) / 150e3));
        CartesianRayTracer tracer = new(Front);
        double[] levelsM = KnownAir.Steps(0, 100e3, 200), tangentsM = [300, 1e3, 2.5e3, 5e3, 9e3, 15e3, 30e3];
        CrossSection section = new(
            KnownAir.Steps(-900e3, 900e3, 20e3).Select(s => new RefractivityProfile(levelsM, levelsM.Select(z => Front(z, s)))), 20e3);
        double[] impactM = [.. tangentsM.Select(tracer.ImpactParameterM)], expectedRad = [.. tangentsM.Select(tracer.BendingRad)];

        Assert.InRange(KnownAir.Worst(new CrossSectionOperator(KnownAir.RadiusM, impactM).Apply(section), expectedRad), 0, 1e-3);
        Assert.InRange(KnownAir.Worst(new BendingOperator(KnownAir.RadiusM, impactM).Apply(section.Columns[45]), expectedRad), 0.01, 0.2);
    }

    [Fact]
    public void ADuctIsReportedAndOnlyTheRaysUnderItsTopAreLost()
    {
        RefractivityProfile air = KnownAir.Ducted();
        double[] impactM = [.. new[] { 200, 1590, 1700, 5000.0 }.Select(z => air.ImpactParameterM(KnownAir.RadiusM, z))];

        Duct duct = Assert.Single(air.Ducts);

        Assert.InRange(duct.BottomM, 1350, 1400);
        Assert.InRange(duct.TopM, 1600, 1650);
        Assert.InRange(duct.GradientPerKm, -345, -325);
        bool[] traced = [false, false, true, true];
        Assert.Equal(traced, new BendingOperator(KnownAir.RadiusM, impactM).Apply(air).Select(double.IsFinite));
        Assert.Equal(
            traced, new CrossSectionOperator(KnownAir.RadiusM, impactM).Apply(new CrossSection([air], 100e3)).Select(double.IsFinite));
        Assert.Empty(KnownAir.Eyre().Ducts);
    }

    [Fact]
    public void WhatLiesUnderTheSurfaceOrOverTheTopIsNaNAndHasNoDerivative()
    {
        Linearisation bending = new BendingOperator(KnownAir.RadiusM, [KnownAir.RadiusM + 1e3, KnownAir.RadiusM + 90e3]).Linearise(KnownAir.Eyre());

        Assert.All(
            bending.Values.Concat(new RefractivityOperator([-10, 90e3]).Apply(KnownAir.Eyre())),
            value => Assert.True(double.IsNaN(value)));
        Assert.All(bending.Adjoint([1, 1]), value => Assert.Equal(0, value));
    }

    [Fact]
    public void UnphysicalInputIsRefusedWithItsCause()
    {
        static void Refused(string cause, Func<object> make) =>
            Assert.Contains(cause, Assert.Throws<UnusableInputException>(make).Message);

        Refused("pressure must fall", () => new AtmosphericColumn(0, 0, [500, 1000], [250, 250], [1e-3, 1e-3]));
        Refused("a temperature in K is 15", () => new AtmosphericColumn(0, 0, [1000, 500], [15, -20], [1e-3, 1e-3]));
        Refused("specific humidity in kg/kg is 6", () => new AtmosphericColumn(0, 0, [1000, 500], [280, 250], [6, 1]));
        Refused("altitude must rise", () => new RefractivityProfile([0, 0], [300, 200]));
        Refused("radius of sea level in m is 6371", () => new BendingOperator(6371, [6380]));
        Refused("odd number", () => new CrossSection([KnownAir.Eyre(), KnownAir.Eyre()], 100e3));
    }
}
