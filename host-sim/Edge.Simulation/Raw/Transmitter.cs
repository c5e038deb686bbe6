using Edge.Physics;
using Edge.Simulation.Geometry;
using MathNet.Numerics.Integration;

namespace Edge.Simulation.Raw;

/// <summary>A GNSS satellite as physics has it, with none of the closed forms by which the payload corrects for it.</summary>
/// <param name="orbit">On inertial axes.</param>
/// <param name="zeroS">The GPS time that is zero for the orbit.</param>
/// <param name="broadcast">The part of its clock that the ephemeris tells.</param>
/// <param name="wander">The rest.</param>
internal sealed class Transmitter(KeplerOrbit orbit, double zeroS, Clock broadcast, Clock wander)
{
    private const double LightSpeed = Ellipsoid.LightSpeedMPerS;
    private const double Gm = Ellipsoid.GravitationalParameterM3PerS2;

    public Vector3D PositionM(double timeS) => orbit.PositionM(timeS - zeroS);

    public double BroadcastClockM(double timeS) => broadcast.AheadM(timeS);

    /// <summary>The phase at a receiver with a perfect clock, in a vacuum.</summary>
    public double PhaseM(Vector3D receiverM, double timeS)
    {
        // Each pass cuts the error in light time by v/c.
        double sentS = timeS;
        Vector3D sourceM = default;
        for (int pass = 0; pass < 4; pass++)
        {
            sourceM = PositionM(sentS);
            sentS = timeS - (receiverM - sourceM).Length / LightSpeed;
        }

        return (receiverM - sourceM).Length + ShapiroM(sourceM, receiverM)
            - broadcast.AheadM(sentS) - wander.AheadM(sentS) - ProperTimeGainM(sentS);
    }

    /// <summary>The integral of 2GM / (c² r) along the straight line.</summary>
    private static double ShapiroM(Vector3D fromM, Vector3D toM)
    {
        Vector3D along = (toM - fromM).Unit;
        double missM = Math.Max(1, fromM.Cross(along).Length);
        return 2 * Gm / (LightSpeed * LightSpeed) * (Math.Asinh(toM.Dot(along) / missM) - Math.Asinh(fromM.Dot(along) / missM));
    }

    /// <summary>The clock slows by potential and speed, and is built to keep time at their means over the orbit.</summary>
    private double ProperTimeGainM(double timeS)
    {
        double RateMPerS(double atS)
        {
            double potential = Gm / PositionM(atS).Length;
            double kinetic = potential - Gm / (2 * orbit.SemiMajorM);
            return (1.5 * Gm / orbit.SemiMajorM - potential - kinetic) / LightSpeed;
        }

        return GaussLegendreRule.Integrate(RateMPerS, 0, timeS, 2);
    }
}
