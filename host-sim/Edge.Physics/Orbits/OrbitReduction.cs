using Edge.Physics.Earth;
using Edge.Retrieval.Geometry;

namespace Edge.Physics.Orbits;

/// <summary>Brings orbits in any frame and at any rate to what <see cref="OrbitPoint"/> promises, once a second.</summary>
internal sealed class OrbitReduction(StoredOrbits stored, double firstSampleS, double lastSampleS)
{
    private const double MaxExtrapolationS = 2;
    private const double NotableResidualM = 5;

    private readonly OrbitFit _receiver = OrbitStates.Receiver.Fit(stored.Receiver, firstSampleS, lastSampleS);
    private readonly OrbitFit _transmitter = OrbitStates.Transmitter.Fit(stored.Transmitter, firstSampleS, lastSampleS);

    public bool Covers(double timeS) =>
        timeS >= Math.Max(_receiver.FromS, _transmitter.FromS) - MaxExtrapolationS
        && timeS <= Math.Min(_receiver.ToS, _transmitter.ToS) + MaxExtrapolationS;

    /// <summary>States at the whole seconds that enclose the span.</summary>
    public OrbitPoint[] ToEarthFixed(double startGpsS, double fromS, double toS, List<string> warnings)
    {
        (OrbitFrame receiverFrame, OrbitFrame transmitterFrame) = TrueFrames(warnings);
        double scatterM = Math.Max(_receiver.WorstResidualM, _transmitter.WorstResidualM);
        if (scatterM > NotableResidualM)
        {
            warnings.Add($"The orbits stray by up to {scatterM:0} m from a smooth path, which was used in their place.");
        }

        double firstS = Math.Floor(fromS);
        double firstAngleRad = GpsTime.SiderealAngleRad(startGpsS + firstS);
        OrbitPoint[] points = new OrbitPoint[Math.Max(OrbitStates.MinStates, (int)(Math.Ceiling(toS) - firstS) + 1)];
        for (int second = 0; second < points.Length; second++)
        {
            // One angle for the whole occultation, so that a leap second within it makes no step.
            double angleRad = firstAngleRad + Wgs84.RotationRadPerS * second;
            double timeS = firstS + second;
            Vector3D receiverM = _receiver.PositionM(timeS).TurnedAboutZ(receiverFrame == OrbitFrame.Inertial ? -angleRad : 0);
            points[second] = new OrbitPoint(timeS, receiverM, TransmitterM(timeS, receiverM, transmitterFrame, angleRad));
        }

        return points;
    }

    private static string InWords(OrbitFrame frame) => frame == OrbitFrame.Inertial ? "inertial" : "Earth-fixed";

    private Vector3D TransmitterM(double timeS, Vector3D receiverM, OrbitFrame frame, double earthAngleRad)
    {
        // Each pass gains five digits of the light time.
        const int Passes = 3;
        Vector3D positionM = default;
        double lightTimeS = 0;
        for (int pass = 0; pass < Passes; pass++)
        {
            double turnRad = frame == OrbitFrame.Inertial ? earthAngleRad
                : stored.Timing == TransmitterTiming.Retarded ? 0
                : Wgs84.RotationRadPerS * lightTimeS;
            double listedS = stored.Timing == TransmitterTiming.Instantaneous ? timeS - lightTimeS : timeS;
            positionM = _transmitter.PositionM(listedS).TurnedAboutZ(-turnRad);
            lightTimeS = OrbitPhysics.LightTimeS(receiverM, positionM);
        }

        return positionM;
    }

    private (OrbitFrame Receiver, OrbitFrame Transmitter) TrueFrames(List<string> warnings)
    {
        OrbitFrame? receiver = OrbitPhysics.FrameOf(_receiver, OrbitStates.Receiver.Satellite);
        OrbitFrame? transmitter = OrbitPhysics.FrameOf(_transmitter, OrbitStates.Transmitter.Satellite);
        if (receiver is not null && transmitter is not null && receiver != transmitter)
        {
            // Joining two frames takes the exact inertial one, which a file with a wrong label cannot be trusted to have.
            return receiver == stored.Receiver.Frame && transmitter == stored.Transmitter.Frame
                ? (receiver.Value, transmitter.Value)
                : throw new InputException(
                    $"impossible orbits: the receiver moves as if on {InWords(receiver.Value)} axes, "
                    + $"and the transmitter as if on {InWords(transmitter.Value)} ones");
        }

        bool mislabelled = (receiver ?? stored.Receiver.Frame) != stored.Receiver.Frame
            || (transmitter ?? stored.Transmitter.Frame) != stored.Transmitter.Frame;
        if (!mislabelled)
        {
            return (stored.Receiver.Frame, stored.Transmitter.Frame);
        }

        OrbitFrame actual = (receiver ?? transmitter)!.Value;
        OrbitFrame label = actual == OrbitFrame.Inertial ? OrbitFrame.EarthFixed : OrbitFrame.Inertial;
        warnings.Add($"The orbits are labelled {InWords(label)}, but were read as {InWords(actual)}, which their motion fits.");
        return (actual, actual);
    }
}
