namespace Edge.Physics.Profiles;

/// <summary>
/// One profile packet, decoded. It has all that an <see cref="ObservedProfile"/> may lack, and the board's own facts.
/// </summary>
internal sealed record Sounding
{
    /// <summary>When the straight line grazed the Earth; the start of tracking if <see cref="Place"/> is null.</summary>
    public required DateTime TimeUtc { get; init; }

    public required SatelliteId Transmitter { get; init; }

    /// <summary>The mission's own number for the receiving satellite; zero when it has none.</summary>
    public required int ReceiverId { get; init; }

    /// <summary>The receiver's count of occultations, which wraps at 65,536.</summary>
    public required int OccultationNumber { get; init; }

    /// <summary>The retrieval mode as the command line names it.</summary>
    public required string Mode { get; init; }

    public required SoundingQuality Quality { get; init; }

    public required IReadOnlyList<SoundingFlag> Flags { get; init; }

    /// <summary>Null when the occultation was rejected before its geometry was known.</summary>
    public required SoundingPlace? Place { get; init; }

    /// <summary>It came in a compact packet, so its bending is derived from its refractivity and is no measurement.</summary>
    public bool IsCompact { get; init; }

    /// <summary>Null when rejected or compact.</summary>
    public required SoundingDiagnostics? Diagnostics { get; init; }

    /// <summary>Rising; empty when rejected.</summary>
    public required IReadOnlyList<RefractivityLevel> Levels { get; init; }

    /// <summary>Rising; empty when rejected.</summary>
    public required IReadOnlyList<BendingLevel> Bending { get; init; }

    /// <summary>The whole frame as downlinked, marker and checksum included.</summary>
    public required byte[] Packet { get; init; }

    /// <summary>The compact packet that came as well as this full one. It is kept only to be acknowledged.</summary>
    public byte[]? CompactTwin { get; init; }
}

internal enum SoundingQuality
{
    Good,
    Degraded,
    Rejected,
}

/// <param name="Name">Stable, in snake_case.</param>
/// <param name="Meaning">One plain sentence.</param>
/// <param name="Effect">The best quality that a profile with this flag can have.</param>
internal sealed record SoundingFlag(string Name, string Meaning, SoundingQuality Effect);

/// <param name="LatitudeDeg">Geodetic, where the straight line grazes the ellipsoid.</param>
/// <param name="LongitudeDeg">East, −180 to 180.</param>
/// <param name="AzimuthDeg">From transmitter to receiver, clockwise from north, 0 to 360.</param>
/// <param name="Rising">False for a setting occultation.</param>
/// <param name="RadiusOfCurvatureM">Of the ellipsoid, along the azimuth.</param>
/// <param name="CentreOfCurvatureM">Earth-fixed.</param>
/// <param name="UndulationM">The geoid above the ellipsoid.</param>
/// <param name="Receiver">At the sounding's time.</param>
/// <param name="Transmitter">For the signal received at the sounding's time.</param>
internal sealed record SoundingPlace(
    double LatitudeDeg,
    double LongitudeDeg,
    double AzimuthDeg,
    bool Rising,
    double RadiusOfCurvatureM,
    Vector3D CentreOfCurvatureM,
    double UndulationM,
    SatelliteState Receiver,
    SatelliteState Transmitter);

/// <summary>As in WMO BUFR: the position is Earth-fixed, and the velocity inertial on the same axes.</summary>
internal readonly record struct SatelliteState(Vector3D PositionM, Vector3D VelocityMPerS)
{
    /// <summary>All NaN, for a packet that does not have it.</summary>
    public static SatelliteState Unknown { get; } =
        new(new(double.NaN, double.NaN, double.NaN), new(double.NaN, double.NaN, double.NaN));
}

/// <param name="FirstFrequencyHz">The first carrier.</param>
/// <param name="SecondFrequencyHz">The second carrier.</param>
/// <param name="FirstSnrVv">Above the atmosphere; zero when the receiver gave none.</param>
/// <param name="SecondSnrVv">The same for the second carrier.</param>
/// <param name="BendingNoiseRad">Scatter about the background at 60–80 km.</param>
/// <param name="DriftMPerS">The Doppler offset that self-calibration removed.</param>
/// <param name="SecondCarrierFloorM">Impact height below which the ionospheric correction is extended.</param>
/// <param name="BackgroundHeightM">Impact height above which the climatology outweighs the measurement.</param>
/// <param name="SlipsRepaired">On both carriers, in the part that was used.</param>
/// <param name="GapsBridged">On the first carrier, in the part that was used.</param>
internal sealed record SoundingDiagnostics(
    double FirstFrequencyHz,
    double SecondFrequencyHz,
    double FirstSnrVv,
    double SecondSnrVv,
    double BendingNoiseRad,
    double DriftMPerS,
    double SecondCarrierFloorM,
    double BackgroundHeightM,
    int SlipsRepaired,
    int GapsBridged)
{
    /// <summary>Null for a packet of the first release.</summary>
    public SoundingTrust? Trust { get; init; }
}

/// <param name="S4">The first carrier's scintillation index above the atmosphere; zero when the receiver gave no amplitude.</param>
/// <param name="PhaseScatterM">The standard deviation of the ionosphere's part of its phase there, at scales under 4 km.</param>
/// <param name="DuctAltitudeM">The top of the highest likely duct, above sea level; NaN if there is none.</param>
/// <param name="ReceiverVelocitySigmaMPerS">In three dimensions, from the orbit filter; zero if it is not known.</param>
/// <param name="ReferenceClockShare">The variance of the references' mean clock, in units of one satellite's.</param>
/// <param name="DriftSigmaMPerS">The Doppler error that orbits and clocks leave after self-calibration.</param>
internal sealed record SoundingTrust(
    double S4,
    double PhaseScatterM,
    double DuctAltitudeM,
    double ReceiverVelocitySigmaMPerS,
    double ReferenceClockShare,
    double DriftSigmaMPerS);
