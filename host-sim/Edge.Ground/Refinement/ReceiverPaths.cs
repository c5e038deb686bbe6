using Edge.Link.Profiles;
using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;

namespace Edge.Ground.Refinement;

/// <summary>
/// The antenna's Earth-fixed path as the payload had it, and as it really was. Without a precise orbit they are the same.
/// </summary>
internal sealed class ReceiverPaths
{
    /// <summary>The profile's time is rounded to a millisecond, which is 4 m of the way.</summary>
    private const double FurthestM = 0.5 * ProvenanceBlock.FirstNodePeriodM - 5;

    private readonly Profile _profile;
    private readonly Provenance _provenance;
    private readonly PreciseOrbits? _orbits;
    private readonly SatelliteId _satellite;
    private readonly Polyline[] _errorsM = [];

    /// <exception cref="InputException">The precise orbits do not cover the occultation, or are another satellite's.</exception>
    public ReceiverPaths(Profile profile, Provenance provenance, PreciseOrbits? orbits)
    {
        (_profile, _provenance, _orbits) = (profile, provenance, orbits);
        Week = (int)(provenance.StartGpsS / GpsWeek.LengthS);
        StartS = Math.Round(provenance.StartGpsS - Week * GpsWeek.LengthS);
        ProfileS = profile.Header.StartGpsS - Week * GpsWeek.LengthS - StartS;
        if (orbits is null)
        {
            return;
        }

        double MissM(SatelliteId satellite) =>
            (orbits.At(satellite, Week, StartS + ProfileS)?.PositionM - Vector3D.Of(profile.Place.ReceiverM))?.Length
            ?? double.PositiveInfinity;
        _satellite = orbits.Satellites.MinBy(MissM);
        double missM = MissM(_satellite);
        if (!(missM < FurthestM))
        {
            throw double.IsFinite(missM)
                ? new InputException($"the receiver's precise orbit is {missM:N0} m from the payload's, so it is not this satellite's")
                : NotCovered();
        }

        // Each node is known only modulo a period. Of its values, the right one is nearest to what the node before leads one
        // to expect.
        List<(double TimeS, Vector3D ErrorM)> errors = [];
        for (int node = 0; node < provenance.NodeCount; node++)
        {
            double timeS = node * provenance.NodeSpacingS;
            double periodM = node == 0 ? ProvenanceBlock.FirstNodePeriodM : ProvenanceBlock.NodePeriodM;
            Vector3D beforeM = node == 0 ? default : errors[^1].ErrorM;
            (double x, double y, double z) = Vector3D.Of(provenance.NodesM[node]) - TrueM(timeS) - beforeM;
            errors.Add((timeS, beforeM
                + new Vector3D(Math.IEEERemainder(x, periodM), Math.IEEERemainder(y, periodM), Math.IEEERemainder(z, periodM))));
        }

        // The last velocity holds to the end.
        errors.Add((errors[^1].TimeS + provenance.NodeSpacingS, 2 * errors[^1].ErrorM - errors[^2].ErrorM));
        Func<Vector3D, double>[] axes = [error => error.X, error => error.Y, error => error.Z];
        _errorsM = Array.ConvertAll(axes, axis => Polyline.Of(errors, each => each.TimeS, each => axis(each.ErrorM)));
    }

    /// <summary>Times count from this second of this week.</summary>
    public int Week { get; }

    public double StartS { get; }

    /// <summary>When the straight line grazed the Earth.</summary>
    public double ProfileS { get; }

    public bool IsPrecise => _orbits is not null;

    public Vector3D OnboardM(double timeS) => _orbits is null
        ? TrueM(timeS)
        : TrueM(timeS) + new Vector3D(_errorsM[0].Linear(timeS), _errorsM[1].Linear(timeS), _errorsM[2].Linear(timeS));

    public Vector3D TrueM(double timeS)
    {
        if (_orbits is null)
        {
            // A circle is right to some tens of metres, which will do for a path that is on both sides of a difference.
            Vector3D placeM = Vector3D.Of(_profile.Place.ReceiverM);
            double sinceS = timeS - ProfileS, radPerS = Math.Sqrt(Wgs84.GravitationalParameterM3PerS2 / Math.Pow(placeM.Length, 3));
            return (Math.Cos(radPerS * sinceS) * placeM
                + Math.Sin(radPerS * sinceS) / radPerS * Vector3D.Of(_profile.Place.ReceiverMPerS))
                .TurnedAboutZ(-Wgs84.RotationRadPerS * sinceS);
        }

        (Vector3D centreM, Vector3D velocityMPerS) = _orbits.At(_satellite, Week, StartS + timeS) ?? throw NotCovered();
        Vector3D up = centreM.Unit;
        Vector3D across = up.Cross(velocityMPerS + new Vector3D(0, 0, Wgs84.RotationRadPerS).Cross(centreM)).Unit;
        (double upM, double alongM, double acrossM) = Vector3D.Of(_provenance.AntennaOffsetM);
        return centreM + upM * up + alongM * across.Cross(up) + acrossM * across;
    }

    private static InputException NotCovered() => new("the receiver's precise orbit does not cover its time");
}
