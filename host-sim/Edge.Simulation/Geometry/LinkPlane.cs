using Edge.Physics;

namespace Edge.Simulation.Geometry;

/// <summary>The triangle of receiver, transmitter and centre of curvature: all that a spherical medium can see.</summary>
/// <param name="AngleRad">Between the satellites, at the centre.</param>
/// <param name="RangeM">The straight distance between the satellites.</param>
internal readonly record struct LinkPlane(double ReceiverRadiusM, double TransmitterRadiusM, double AngleRad, double RangeM)
{
    /// <summary>The straight line's distance from the centre.</summary>
    public double StraightImpactM => ReceiverRadiusM * TransmitterRadiusM * Math.Sin(AngleRad) / RangeM;

    /// <summary>The bending with which a ray of this impact parameter would join the satellites.</summary>
    public double BendingToJoinRad(double impactM) =>
        AngleRad - Math.Acos(impactM / ReceiverRadiusM) - Math.Acos(impactM / TransmitterRadiusM);

    /// <summary>Both positions are relative to the centre of curvature.</summary>
    public static LinkPlane Between(Vector3D receiverM, Vector3D transmitterM) => new(
        receiverM.Length,
        transmitterM.Length,
        Math.Atan2(receiverM.Cross(transmitterM).Length, receiverM.Dot(transmitterM)),
        (receiverM - transmitterM).Length);
}
