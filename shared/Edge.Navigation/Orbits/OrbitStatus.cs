namespace Edge.Navigation.Orbits;

/// <summary>How far the orbit may be trusted. The numbers are those on the link.</summary>
internal enum OrbitStatus
{
    Unknown = 0,
    Settling = 1,

    /// <summary>The velocity is good to about 2 mm/s.</summary>
    Settled = 2,

    /// <summary>The receiver is on the ground, or does not move as a low satellite does.</summary>
    NotInOrbit = 3,
}
