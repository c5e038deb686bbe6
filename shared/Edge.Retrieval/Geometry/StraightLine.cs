using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>The line from transmitter to receiver, and its closest point to the origin of their coordinates.</summary>
internal sealed class StraightLine
{
    /// <summary>A unit vector towards the receiver.</summary>
    public readonly Vector Direction = new();

    public readonly Vector PerigeeM = new();

    /// <summary>From the perigee to the receiver; negative when the perigee is not between the satellites.</summary>
    public double ReceiverLegM;

    public double TransmitterLegM;

    public void Join(Vector receiverM, Vector transmitterM)
    {
        Direction.SetSum(receiverM, -1, transmitterM);
        Direction.Normalise();
        ReceiverLegM = receiverM.Dot(Direction);
        TransmitterLegM = -transmitterM.Dot(Direction);
        PerigeeM.SetSum(receiverM, -ReceiverLegM, Direction);
    }
}
