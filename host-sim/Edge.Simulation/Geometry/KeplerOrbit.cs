using Edge.Physics;

namespace Edge.Simulation.Geometry;

/// <summary>A nearly circular two-body orbit, on inertial axes.</summary>
internal sealed class KeplerOrbit
{
    // Newton's method squares the error, so from an eccentricity of 0.02 three steps reach rounding.
    private const int NewtonSteps = 3;

    private readonly double eccentricity;
    private readonly double meanMotionRadPerS;
    private readonly double meanAnomalyAtZeroRad;
    private readonly Vector3D majorAxisM;
    private readonly Vector3D minorAxisM;

    /// <param name="positionM">At time zero.</param>
    /// <param name="heading">The unit vector of the horizontal motion at time zero.</param>
    /// <param name="eccentricity">At most 0.02.</param>
    /// <param name="trueAnomalyRad">At time zero.</param>
    public KeplerOrbit(Vector3D positionM, Vector3D heading, double eccentricity, double trueAnomalyRad)
    {
        (double sin, double cos) = Math.SinCos(trueAnomalyRad);
        double axisRatio = Math.Sqrt(1 - eccentricity * eccentricity);
        double semiMajorM = positionM.Length * (1 + eccentricity * cos) / (axisRatio * axisRatio);
        double eccentricAnomalyRad = Math.Atan2(axisRatio * sin, eccentricity + cos);

        SemiMajorM = semiMajorM;
        this.eccentricity = eccentricity;
        meanMotionRadPerS = Math.Sqrt(Ellipsoid.GravitationalParameterM3PerS2 / Math.Pow(semiMajorM, 3));
        meanAnomalyAtZeroRad = eccentricAnomalyRad - eccentricity * Math.Sin(eccentricAnomalyRad);
        majorAxisM = semiMajorM * (cos * positionM.Unit - sin * heading);
        minorAxisM = semiMajorM * axisRatio * (sin * positionM.Unit + cos * heading);
    }

    public double SemiMajorM { get; }

    public Vector3D PositionM(double timeS)
    {
        double meanAnomalyRad = meanAnomalyAtZeroRad + meanMotionRadPerS * timeS;
        double anomalyRad = meanAnomalyRad;
        (double sin, double cos) = Math.SinCos(anomalyRad);
        for (int step = 0; step < NewtonSteps; step++)
        {
            anomalyRad -= (anomalyRad - eccentricity * sin - meanAnomalyRad) / (1 - eccentricity * cos);
            (sin, cos) = Math.SinCos(anomalyRad);
        }

        return (cos - eccentricity) * majorAxisM + sin * minorAxisM;
    }
}
