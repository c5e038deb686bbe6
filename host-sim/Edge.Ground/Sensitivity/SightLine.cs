using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;

namespace Edge.Ground.Sensitivity;

/// <summary>
/// The straight line between the satellites, whose height stands for time: where each ray was measured, and how fast.
/// </summary>
internal sealed class SightLine
{
    private readonly Polyline _timeS;
    private readonly Polyline _bendingRad;

    public SightLine(Recording recording, Sounding sounding)
    {
        SoundingPlace place = sounding.Place!;
        (double HeightM, double LeverM, double TimeS) Look(OrbitPoint state)
        {
            Vector3D receiverM = state.ReceiverM - place.CentreOfCurvatureM;
            Vector3D lineM = state.TransmitterM - state.ReceiverM;
            double nearM = -receiverM.Dot(lineM.Unit);
            return (receiverM.Cross(lineM.Unit).Length - place.RadiusOfCurvatureM, nearM * (1 - nearM / lineM.Length), state.TimeS);
        }

        // A long table of orbits may pass the same heights again.
        const double MarginS = 60;
        var lines = recording.Orbit
            .Where(state => state.TimeS >= recording.TimesS[0] - MarginS && state.TimeS <= recording.TimesS[^1] + MarginS)
            .Select(Look).OrderBy(line => line.HeightM).ToList();
        _timeS = Polyline.Of(lines, line => line.HeightM, line => line.TimeS);
        _bendingRad = Polyline.Of(sounding.Bending, ray => ray.ImpactHeightM, ray => ray.BendingRad);
        LeverM = Polyline.Of(lines, line => line.HeightM, line => line.LeverM).Linear(0);
    }

    /// <summary>L G / (L + G), of the legs to receiver and transmitter: bending times this lifts a ray above the line.</summary>
    public double LeverM { get; }

    public double TimeS(double lineHeightM) => _timeS.Linear(lineHeightM);

    /// <summary>The line's height when a ray arrives.</summary>
    public double HeightM(double impactHeightM) => impactHeightM - LeverM * _bendingRad.Exponential(impactHeightM);
}
