using Edge.Simulation.Geometry;

namespace Edge.Simulation.Propagation;

/// <summary>A ray of a given impact parameter, tried between two satellites that are both outside the medium.</summary>
internal readonly struct Ray(BendingCurve curve, LinkPlane plane, double impactM)
{
    private readonly double receiverLegM = LegM(plane.ReceiverRadiusM, impactM);
    private readonly double transmitterLegM = LegM(plane.TransmitterRadiusM, impactM);

    public double ImpactM => impactM;

    /// <summary>The medium's bending less that which would join the satellites: zero for the true ray.</summary>
    public double MissRad => curve.BendingRad(impactM) - NeededBendingRad;

    /// <summary>How fast the angle that the ray spans shrinks as its impact parameter grows.</summary>
    public double SpreadRadPerM => 1 / receiverLegM + 1 / transmitterLegM - curve.SlopeRadPerM(impactM);

    /// <summary>Intensity relative to free space, from the cross-section of the ray tube.</summary>
    public double Focusing => impactM / plane.StraightImpactM * plane.RangeM / (receiverLegM * transmitterLegM * SpreadRadPerM);

    /// <summary><see cref="Focusing"/> times <see cref="SpreadRadPerM"/>, which stays finite at a caustic.</summary>
    public double IntensityRadPerM => impactM / plane.StraightImpactM * plane.RangeM / (receiverLegM * transmitterLegM);

    /// <summary>Stationary at the true ray (Fermat), so an error in aim enters only squared.</summary>
    public double ExcessPathM =>
        receiverLegM + transmitterLegM - plane.RangeM + impactM * NeededBendingRad + curve.IntegralAboveM(impactM);

    private double NeededBendingRad => plane.BendingToJoinRad(impactM);

    private static double LegM(double radiusM, double impactM) => Math.Sqrt((radiusM - impactM) * (radiusM + impactM));
}
