using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>A satellite's smooth path on inertial axes: those that the Earth has at time zero.</summary>
internal sealed class Trajectory
{
    private readonly Quintic _x = new();
    private readonly Quintic _y = new();
    private readonly Quintic _z = new();
    private readonly Vector _work = new();

    /// <summary>Fits the path to positions at the track's times.</summary>
    /// <returns>The largest miss on any axis, m.</returns>
    public double Fit(QuinticFit fit, OrbitTrack track, double[] xM, double[] yM, double[] zM)
    {
        double missM = fit.Fit(track.TimesS, xM, track.Count, _x);
        missM = Scalar.Max(missM, fit.Fit(track.TimesS, yM, track.Count, _y));
        return Scalar.Max(missM, fit.Fit(track.TimesS, zM, track.Count, _z));
    }

    public void PositionAt(double timeS, Vector positionM) => positionM.Set(_x.At(timeS), _y.At(timeS), _z.At(timeS));

    public void VelocityAt(double timeS, Vector velocityMPerS) =>
        velocityMPerS.Set(_x.RateAt(timeS), _y.RateAt(timeS), _z.RateAt(timeS));

    /// <summary>The acceleration that a point-mass Earth does not explain, m/s². A wrong frame shows here.</summary>
    public double UnexplainedAcceleration(double timeS)
    {
        PositionAt(timeS, _work);
        double radiusM = _work.Length;
        double pull = Scalar.Ratio(Wgs84.GravitationalParameterM3PerS2, radiusM * radiusM * radiusM);
        _work.Set(
            _x.AccelerationAt(timeS) + pull * _work.X,
            _y.AccelerationAt(timeS) + pull * _work.Y,
            _z.AccelerationAt(timeS) + pull * _work.Z);
        return _work.Length;
    }
}
