using Edge.Navigation.Ephemerides;
using Edge.Navigation.Finding;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;

namespace Edge.Replay.Inspection;

/// <summary>Where the receiver is, and how far down it follows the satellites.</summary>
internal sealed class FieldOfView(SkyTally satellites)
{
    private readonly TransmitterState _transmitter = new();
    private Sightline? _line;
    private PointFix? _fix;
    private double _fixDueS;

    /// <summary>The latest point fix while there was no orbit, or else the receiver's own solution.</summary>
    public Vector3D? PlaceM => PointFixM ?? OwnFixM;

    public Vector3D? OwnFixM { get; set; }

    public Vector3D? PointFixM { get; private set; }

    public double? HeightM => PlaceM is { } placeM ? Wgs84.RoughHeightM(placeM.ToFlight()) : null;

    /// <summary>In orbit: the least height of the straight line to a satellite whose phase was tracked.</summary>
    public double? LowestLineM { get; private set; }

    public double? LowestDeg => satellites.Satellites.Min(satellite => satellite.LowestDeg);

    /// <param name="sky">The latest epoch.</param>
    /// <param name="ephemerides">The payload's.</param>
    /// <param name="orbit">Null while it has no orbit.</param>
    public void Survey(Sky sky, EphemerisTable ephemerides, OrbitFilter? orbit)
    {
        // A fix takes as long as a hundred epochs, and a desk does not move.
        const double FixIntervalS = 10;
        if (orbit is null && (PointFixM is null || sky.ElapsedS >= _fixDueS))
        {
            _fixDueS = sky.ElapsedS + FixIntervalS;
            _fix ??= new PointFix(ephemerides);
            PointFixM = _fix.Solve(sky) ? Vector3D.Of(_fix.PositionM) : PointFixM;
        }

        foreach (TrackedSatellite satellite in sky.InView.AsSpan(0, sky.Count))
        {
            if (satellite.First.HasPhase && ephemerides.Find(satellite.Slot, sky.Week, sky.SecondS) is { } ephemeris
                && ElevationSine(sky, ephemeris, orbit) is double sine)
            {
                double elevationDeg = double.RadiansToDegrees(Math.Asin(Math.Clamp(sine, -1, 1)));
                SatelliteTally tally = satellites[satellite.Slot];
                tally.LowestDeg = Math.Min(tally.LowestDeg ?? elevationDeg, elevationDeg);
                tally.HighestDeg = Math.Max(tally.HighestDeg ?? elevationDeg, elevationDeg);
            }
        }
    }

    private double? ElevationSine(Sky sky, Ephemeris ephemeris, OrbitFilter? orbit)
    {
        if (orbit is not null)
        {
            _line ??= new Sightline(orbit);
            _line.Trace(ephemeris, sky.Week, sky.SecondS);
            LowestLineM = Scalar.Min(LowestLineM ?? _line.HeightM, _line.HeightM);
            return _line.ElevationSine;
        }

        ephemeris.Evaluate(sky.Week, sky.SecondS, _transmitter);
        return HeightM < PointFix.SpaceM && PlaceM is { } placeM
            ? placeM.Unit.Dot((Vector3D.Of(_transmitter.PositionM) - placeM).Unit) : null;
    }
}
