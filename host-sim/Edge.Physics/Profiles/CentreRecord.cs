namespace Edge.Physics.Profiles;

/// <summary>Who made a profile, and what they thought of it, in the terms of WMO's tables. Null is not known.</summary>
internal sealed record CentreRecord
{
    /// <summary>That sent the message: table C-11.</summary>
    public int? Centre { get; init; }

    /// <summary>Table C-12.</summary>
    public int? SubCentre { get; init; }

    /// <summary>That retrieved the profile, which another centre may have passed on: table C-1.</summary>
    public int? GeneratingCentre { get; init; }

    /// <summary>The receiving satellite: table C-5.</summary>
    public int? Satellite { get; init; }

    /// <summary>Table C-8.</summary>
    public int? Instrument { get; init; }

    /// <summary>Flag table 0-33-039.</summary>
    public int? QualityBits { get; init; }

    public int? ConfidencePercent { get; init; }
}
