using System.Globalization;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;
using Edge.Simulation;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Navigation.Tests.Orbits;

public class ForceTests
{
    [Theory]
    [InlineData(4.1e6, -3.2e6, 4.4e6)]
    [InlineData(-6.7e6, 1e5, 0)]
    [InlineData(0, 0, -6.8e6)]
    public void GravityIsTheGradientOfThePotential(double x, double y, double z)
    {
        Vector3D atM = new(x, y, z);
        Vector[] accelerations = [new()];
        new GravityField(1).Evaluate([new() { X = x, Y = y, Z = z }], accelerations);

        Vector3D centralMPerS2 = -3.986004415e14 / Math.Pow(atM.Length, 3) * atM;
        Vector3D expectedMPerS2 = new TrueGravity(new Draws(0, DrawStream.Orbits), error: 0).AccelerationMPerS2(atM);
        Assert.InRange((OrbitRun.Of(accelerations[0]) + centralMPerS2 - expectedMPerS2).Length, 0, 1e-9);
        Assert.True(OrbitFilter.IsIntact);
    }

    /// <summary>
    /// At the pole the functions of order 0 are √(2n + 1), and the slopes of those of order 1 are √(n (n + 1) (n + ½)).
    /// </summary>
    [Fact]
    public void GravityOverThePoleIsThatOfThePublishedCoefficients()
    {
        const double RadiusM = 6.7e6;
        Vector3D sum = default;
        foreach (string line in File.ReadLines(Repository.Reference("tables/egm96_degree70.cof"))
            .Where(line => line is ['R', 'E', ..]))
        {
            double Field(Range columns) => double.Parse(line[columns], CultureInfo.InvariantCulture);
            double n = Field(6..11), order = Field(11..14), c = Field(17..38);
            sum += Math.Pow(6378136.3 / RadiusM, n) * (order == 0 ? new Vector3D(0, 0, -(n + 1) * Math.Sqrt(2 * n + 1) * c)
                : order == 1 ? Math.Sqrt(n * (n + 1) * (n + 0.5)) * new Vector3D(c, Field(38..59), 0)
                : default);
        }

        Vector[] accelerations = [new()];
        new GravityField(1).Evaluate([new() { Z = RadiusM }], accelerations);
        Assert.InRange((OrbitRun.Of(accelerations[0]) - 3.986004415e14 / (RadiusM * RadiusM) * sum).Length, 0, 1e-7);
    }

    [Theory]
    [InlineData(-15)]
    [InlineData(40)]
    public void TheArcKeepsToTheDynamicsAtItsEnds(int endS)
    {
        OrbitEstimate estimate = new();
        OrbitDynamics dynamics = new(estimate);
        new[] { 4.1e6, -3.2e6, 4.3e6, -4000, 2500, 5700 }.CopyTo(estimate.State, 0);
        dynamics.DrawArc(2300, 0);
        Vector positionM = new(), velocityMPerS = new();
        dynamics.Arc.At(endS, positionM, velocityMPerS);

        for (int step = 1; step <= Math.Abs(endS); step++)
        {
            dynamics.Advance(Math.Sign(endS));
            dynamics.DrawArc(2300, step * Math.Sign(endS));
        }

        double[] state = estimate.State;
        double missMPerS = (OrbitRun.Of(velocityMPerS) - new Vector3D(state[3], state[4], state[5])).Length;
        Figures.Note($"{1e3 * missMPerS:F5} mm/s");
        Assert.InRange(missMPerS, 0, 5e-6);
        Assert.InRange((OrbitRun.Of(positionM) - new Vector3D(state[0], state[1], state[2])).Length, 0, 1e-4);
    }

    /// <summary>In the total eclipse of 2024-04-08, at 18:17 UTC, both stood over 7.6° N, 94° W.</summary>
    [Fact]
    public void TheTidePointsAtAnEclipse()
    {
        Tides tides = new();
        tides.Select(2309, 86400 + 18 * 3600 + 17 * 60 + 18);
        Vector underM = new() { X = Math.Cos(0.1326), Z = Math.Sin(0.1326) }, pullMPerS2 = new();
        underM.Turn(double.DegreesToRadians(-94));
        underM.Scale(7e6);
        tides.Add(underM, pullMPerS2);

        // The Moon was 359,800 km away. The solid Earth's bulge takes 1.5 k₂ (R/r)⁵ off.
        double expectedMPerS2 = 2 * 7e6 * (4.9028e12 / Math.Pow(3.598e8, 3) + 1.3271e20 / Math.Pow(1.4982e11, 3)) * (1 - 0.45 * 0.628);
        Assert.InRange((OrbitRun.Of(pullMPerS2) / expectedMPerS2 - OrbitRun.Of(underM).Unit).Length, 0, 0.05);
    }
}
