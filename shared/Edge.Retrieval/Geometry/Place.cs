using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>Where and when the straight line grazes the ellipsoid. Vectors are on the Earth-fixed axes of that moment.</summary>
internal sealed class Place
{
    public readonly Vector ReceiverM = new();
    public readonly Vector TransmitterM = new();

    /// <summary>Inertial, as in WMO BUFR.</summary>
    public readonly Vector ReceiverMPerS = new();

    public readonly Vector TransmitterMPerS = new();

    /// <summary>From the start of the occultation.</summary>
    public double TimeS;

    public double LatitudeRad;
    public double LongitudeRad;

    /// <summary>From transmitter to receiver, clockwise from north, 0 to 2π.</summary>
    public double AzimuthRad;

    public double RadiusOfCurvatureM;
    public bool Rising;
}
