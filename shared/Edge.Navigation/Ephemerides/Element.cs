namespace Edge.Navigation.Ephemerides;

/// <summary>
/// The numbers of a broadcast ephemeris (IS-GPS-200, table 20-III), in metres, seconds and radians, and in RINEX's order.
/// </summary>
internal enum Element
{
    /// <summary>af0, af1 and af2.</summary>
    ClockBiasS,
    ClockDrift,
    ClockDriftPerS,

    /// <summary>Crs, Δn and M0.</summary>
    RadiusSineM,
    MeanMotionChangeRadPerS,
    MeanAnomalyRad,

    /// <summary>Cuc, e, Cus and √A.</summary>
    LatitudeCosineRad,
    Eccentricity,
    LatitudeSineRad,
    RootOfAxis,

    /// <summary>Cic, Ω0 and Cis.</summary>
    InclinationCosineRad,
    NodeRad,
    InclinationSineRad,

    /// <summary>i0, Crc, ω and the rate of Ω.</summary>
    InclinationRad,
    RadiusCosineM,
    PerigeeRad,
    NodeRateRadPerS,

    /// <summary>IDOT.</summary>
    InclinationRateRadPerS,
}
