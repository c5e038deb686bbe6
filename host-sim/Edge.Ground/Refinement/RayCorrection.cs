using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Numerics;
using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;

namespace Edge.Ground.Refinement;

/// <summary>
/// The payload's Doppler error as a function of time, and what it did to each ray. A ray's bending and impact parameter tell
/// when it arrived, and both are linear in the Doppler (Feng and Herman 1999, 3.3 and 3.4), so no samples are needed.
/// </summary>
internal sealed class RayCorrection
{
    private readonly double _radiusM;
    private readonly Triangle[] _triangles;
    private readonly Polyline _dopplerErrorMPerS;
    private readonly Polyline _lineErrorM;

    /// <exception cref="InputException">A product lacks a satellite or the time.</exception>
    public RayCorrection(Profile profile, Provenance provenance, ReceiverPaths receiver, PreciseProducts products)
    {
        ReferenceTerm[] terms = provenance.Terms[..provenance.TermCount];
        int untilS = terms.Max(term => term.UntilS);
        int slot = Gnss.SlotOf(profile.Header.TransmitterSystem, profile.Header.TransmitterNumber);
        LinkError occulted = slot == Gnss.NoSlot
            ? throw new InputException("its transmitter is not known")
            : new(products, receiver, slot, provenance.Issue, 0, untilS);
        (int Weight, LinkError Link)[] references =
            Array.ConvertAll(terms, term =>
                (term.Weight, new LinkError(products, receiver, term.Slot, term.Issue, term.FromS, term.UntilS)));

        // A second with no reference gave no samples.
        double ErrorMPerS(int secondS)
        {
            var serving = references.Where(reference => reference.Link.Covers(secondS)).ToArray();
            return occulted.RateMPerS(secondS) - profile.Diagnostics.DriftMPerS
                - serving.Sum(each => each.Weight * each.Link.RateMPerS(secondS)) / serving.Sum(each => each.Weight);
        }

        int[] seconds = [.. Enumerable.Range(0, untilS).Where(secondS => references.Any(reference => reference.Link.Covers(secondS)))];
        _dopplerErrorMPerS = Polyline.Of(seconds, secondS => secondS + 0.5, ErrorMPerS);

        Horizon horizon = new();
        Vector centreM = new();
        _radiusM = profile.Place.RadiusOfCurvatureM;
        horizon.Set(profile.Place.LatitudeRad, profile.Place.LongitudeRad);
        Wgs84.FindCentre(horizon.Up, _radiusM, centreM);
        Triangle About(OrbitPoint point)
        {
            double turnRad = Wgs84.RotationRadPerS * (point.TimeS - receiver.ProfileS);
            return Triangle.Of(point.ReceiverM.TurnedAboutZ(turnRad) - Vector3D.Of(centreM),
                point.TransmitterM.TurnedAboutZ(turnRad) - Vector3D.Of(centreM));
        }

        _triangles = [.. occulted.Modelled.Select(About)];
        _lineErrorM =
            Polyline.Of(occulted.Precise, point => point.TimeS, point => _triangles[(int)point.TimeS].LineM - About(point).LineM);
    }

    /// <summary>By how much a ray, as the payload found it, is too high and too much bent.</summary>
    /// <param name="driftMPerS">A further, steady error of the Doppler.</param>
    public (double HeightM, double BendingRad) ErrorOf(double impactHeightM, double bendingRad, double driftMPerS)
    {
        double impactM = _radiusM + impactHeightM;
        double MissRad(Triangle triangle) => triangle.BendingRad(impactM) - bendingRad;
        bool setting = MissRad(_triangles[^1]) > MissRad(_triangles[0]);
        int second = Math.Clamp(
            Bisection.CountWhile(_triangles, triangle => MissRad(triangle) < 0 == setting) - 1, 0, _triangles.Length - 2);
        (Triangle before, Triangle after) = (_triangles[second], _triangles[second + 1]);
        double timeS = second + MissRad(before) / (MissRad(before) - MissRad(after));

        // The Doppler is a θ′ + L r′/r for each end, where L is that end's leg to the tangent point.
        (double nearM, double farM) = (Leg(before.ReceiverM, impactM), Leg(before.TransmitterM, impactM));
        double dopplerPerM = after.AngleRad - before.AngleRad
            - (after.ReceiverM / before.ReceiverM - 1) * impactM / nearM
            - (after.TransmitterM / before.TransmitterM - 1) * impactM / farM;
        double shiftM = (_dopplerErrorMPerS.Linear(timeS) + driftMPerS) / dopplerPerM;
        return (shiftM + _lineErrorM.Linear(timeS), shiftM / nearM + shiftM / farM);
    }

    private static double Leg(double radiusM, double impactM) => Math.Sqrt(radiusM * radiusM - impactM * impactM);

    /// <summary>The two satellites' distances from the centre of curvature, and the angle between them there.</summary>
    private readonly record struct Triangle(double ReceiverM, double TransmitterM, double AngleRad, double LineM)
    {
        public static Triangle Of(Vector3D receiverM, Vector3D transmitterM)
        {
            double areaM2 = receiverM.Cross(transmitterM).Length;
            return new(receiverM.Length, transmitterM.Length, Math.Atan2(areaM2, receiverM.Dot(transmitterM)),
                areaM2 / (receiverM - transmitterM).Length);
        }

        /// <summary>Of a ray with this impact parameter that joins them.</summary>
        public double BendingRad(double impactM) => AngleRad - Math.Acos(impactM / ReceiverM) - Math.Acos(impactM / TransmitterM);
    }
}
