using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>Finds a first position and velocity from two point fixes, and tells whether they are those of a low orbit.</summary>
internal sealed class ColdStart(EphemerisTable ephemerides)
{
    private const double LongestBaselineS = 100;
    private const double HighestM = 4000e3;

    /// <summary>One bad fix spoils two velocities.</summary>
    private const int MostMisses = 2;

    public readonly Vector PositionM = new();
    public readonly Vector VelocityMPerS = new();

    private readonly PointFix _fix = new(ephemerides);
    private readonly Vector _middleM = new();
    private readonly Vector _accelerationMPerS2 = new();
    private double _fixedS = -Scalar.Missing;
    private int _misses;

    public double ClockM { get; private set; }

    public bool IsNotInOrbit => _misses > MostMisses;

    /// <summary>The speed is within a fifth of a circular orbit's, of which the Earth's turning is up to a tenth.</summary>
    public static bool IsOrbit(Vector positionM, Vector velocityMPerS) =>
        Wgs84.RoughHeightM(positionM) is > PointFix.SpaceM and < HighestM
        && velocityMPerS.Dot(velocityMPerS) * positionM.Length / GravityField.GravitationalParameterM3PerS2 is > 0.64 and < 1.44;

    /// <returns>True if the position and velocity are now those of an orbit at this epoch.</returns>
    public bool Add(Sky sky)
    {
        if (!_fix.Solve(sky))
        {
            return false;
        }

        double fixedS = sky.ElapsedS - _fix.ClockM / Wgs84.LightSpeedMPerS, baselineS = fixedS - _fixedS;
        bool paired = baselineS is > 1 and < LongestBaselineS;
        if (paired)
        {
            // The chord's velocity is that of its middle; the acceleration a third of the way back brings it to the end.
            VelocityMPerS.SetSum(_fix.PositionM, -1, PositionM);
            VelocityMPerS.Scale(1 / baselineS);
            _middleM.SetSum(_fix.PositionM, -baselineS / 3, VelocityMPerS);
            OrbitDynamics.MainAcceleration(_middleM, VelocityMPerS, _accelerationMPerS2);
            VelocityMPerS.SetSum(VelocityMPerS, baselineS / 2, _accelerationMPerS2);
        }

        _fixedS = fixedS;
        ClockM = _fix.ClockM;
        PositionM.Set(_fix.PositionM);
        bool orbits = paired && IsOrbit(PositionM, VelocityMPerS);
        bool onGround = Scalar.Abs(Wgs84.RoughHeightM(PositionM)) < PointFix.SpaceM;
        _misses = orbits ? 0 : Scalar.Min(_misses + (onGround ? MostMisses + 1 : paired ? 1 : 0), MostMisses + 1);
        return orbits;
    }
}
