namespace Edge.Ground;

/// <summary>The verdict of whoever retrieved a profile.</summary>
public enum ProfileQuality
{
    /// <summary>The source gives none.</summary>
    Unknown = 0,

    /// <summary>No check found fault with it.</summary>
    Good = 1,

    /// <summary>It has levels, but a check found fault with it.</summary>
    Degraded = 2,

    /// <summary>It has no levels.</summary>
    Rejected = 3,
}
