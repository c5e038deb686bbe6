using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;

namespace Edge.Simulation.Passes;

/// <summary>An occultation that the receiver follows, and the truth that a retrieval should find in it.</summary>
internal sealed record PassOccultation
{
    public required SatelliteId Transmitter { get; init; }

    public required bool Rising { get; init; }

    /// <summary>When the straight line grazes WGS 84. The ray's impact height is then about 15 km.</summary>
    public required double GrazingTimeS { get; init; }

    public required DateTime GrazingUtc { get; init; }

    /// <summary>When the straight line is 30 km up: the place for a trap, since both carriers are tracked.</summary>
    public required double MiddleTimeS { get; init; }

    /// <summary>While it is logged at the high rate.</summary>
    public required Spell UnderWay { get; init; }

    /// <summary>That, and the satellite's way between the elevation mask and the atmosphere.</summary>
    public required Spell Followed { get; init; }

    public required GrazingPoint Place { get; init; }

    /// <summary>The lowest at which the first carrier is tracked.</summary>
    public required double FirstLossImpactHeightM { get; init; }

    public required double SecondLossImpactHeightM { get; init; }

    /// <summary>Decides the weather and the ionosphere.</summary>
    public required Scenario Media { get; init; }

    /// <summary>Above sea level, and below the receiver for as long as it follows the satellite.</summary>
    public required double MediaTopM { get; init; }

    /// <summary>Worked out at each call, so that a long pass need not hold them all.</summary>
    public ObservedProfile Truth() => Air(Levels.UpTo(MediaTopM)).Truth() with
    {
        TimeUtc = GrazingUtc,
        Place = new GeoPoint(Place.LatitudeDeg, Place.LongitudeDeg),
        AzimuthDeg = Place.AzimuthDeg,
        Rising = Rising,
        RadiusOfCurvatureM = Place.CurvatureRadiusM,
        UndulationM = Place.UndulationM,
        Transmitter = Transmitter,
    };

    public SimulatedAir Air(double[] levelsM) => SimulatedAir.Of(Media, levelsM, Place.LatitudeDeg, GrazingUtc.DayOfYear);
}
