using Edge.Retrieval.Geometry;

namespace Edge.Physics.Orbits;

/// <summary>
/// Holds an orbit against gravity, which also tells its frame: on Earth-fixed axes the Coriolis and centrifugal terms add some
/// tenths of a m/s². Speed alone would not do, since a polar orbit is about as fast in either frame.
/// </summary>
internal static class OrbitPhysics
{
    // Shares of gravity. The Earth's flattening accounts for up to 0.003.
    private const double ClearMisfit = 0.004;
    private const double ImpossibleMisfit = 0.05;

    // The most eccentric GNSS orbits, Galileo 14 and 18, depart from the circular speed by 8 %.
    private const double SpeedTolerance = 0.25;

    private static readonly Vector3D Spin = new(0, 0, Wgs84.RotationRadPerS);
    private static readonly double[] SharesOfSpan = [0.2, 0.35, 0.5, 0.65, 0.8];

    public static double LightTimeS(Vector3D receiverM, Vector3D transmitterM) =>
        (receiverM - transmitterM).Length / Wgs84.LightSpeedMPerS;

    /// <summary>The frame in which the motion is free fall, or null where it is so in both.</summary>
    /// <exception cref="InputException">It is so in neither.</exception>
    public static OrbitFrame? FrameOf(OrbitFit orbit, string satellite)
    {
        double spanS = orbit.ToS - orbit.FromS;
        double middleS = orbit.FromS + spanS / 2;
        CheckSpeed(orbit.PositionM(middleS), orbit.VelocityMPerS(middleS), satellite);

        double gravityMPerS2 = Gravity(orbit.PositionM(middleS)).Length;
        double inertial = 0;
        double earthFixed = 0;
        foreach (double share in SharesOfSpan)
        {
            double timeS = orbit.FromS + share * spanS;
            Vector3D positionM = orbit.PositionM(timeS);
            Vector3D unexplained = orbit.AccelerationMPerS2(timeS) - Gravity(positionM);
            Vector3D apparent = Spin.Cross(2 * orbit.VelocityMPerS(timeS) + Spin.Cross(positionM));
            inertial += unexplained.Length / gravityMPerS2 / SharesOfSpan.Length;
            earthFixed += (unexplained + apparent).Length / gravityMPerS2 / SharesOfSpan.Length;
        }

        // A generous bound on what the scatter of the positions does to the second derivative of the fit.
        double noise = 500 * orbit.RmsResidualM / Math.Sqrt(orbit.Count) / (spanS * spanS) / gravityMPerS2;
        (double better, double worse) = (Math.Min(inertial, earthFixed), Math.Max(inertial, earthFixed));
        if (!(better <= ImpossibleMisfit + noise))
        {
            throw new InputException(
                $"impossible orbit: the {satellite}'s acceleration is off gravity by {better:P0} in any frame");
        }

        bool clear = worse > 3 * better && worse > ClearMisfit + noise;
        return !clear ? null : inertial < earthFixed ? OrbitFrame.Inertial : OrbitFrame.EarthFixed;
    }

    private static Vector3D Gravity(Vector3D positionM) => -Wgs84.GravitationalParameterM3PerS2 / Math.Pow(positionM.Length, 3) * positionM;

    // A geostationary transmitter does stand still on Earth-fixed axes, so the speed need only be right in one frame.
    private static void CheckSpeed(Vector3D positionM, Vector3D velocityMPerS, string satellite)
    {
        double circularMPerS = Math.Sqrt(Wgs84.GravitationalParameterM3PerS2 / positionM.Length);
        bool Fits(Vector3D velocity) => Math.Abs(velocity.Length / circularMPerS - 1) < SpeedTolerance;
        if (!Fits(velocityMPerS) && !Fits(velocityMPerS + Spin.Cross(positionM)))
        {
            throw new InputException(velocityMPerS.Length < 1
                ? $"impossible orbit: the {satellite}'s position is frozen"
                : $"impossible orbit: the {satellite}'s speed is {velocityMPerS.Length:G5} m/s, not about {circularMPerS:0}");
        }
    }
}

internal enum OrbitFrame
{
    EarthFixed,

    /// <summary>True equator and equinox of date.</summary>
    Inertial,
}
