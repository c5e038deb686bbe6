using Edge.Physics.Profiles;

namespace Edge.Formats.Bufr;

/// <summary>Who made a message and with what, by WMO's common code tables. Null leaves it to the profile.</summary>
/// <param name="Centre">Table C-11.</param>
/// <param name="SubCentre">Table C-12; zero for none.</param>
/// <param name="Satellite">Table C-5.</param>
/// <param name="Instrument">Table C-8.</param>
internal sealed record BufrIdentity(int? Centre = null, int? SubCentre = null, int? Satellite = null, int? Instrument = null)
{
    // With all its bits set, an element is missing.
    public const int HighestCentre = 65534;
    public const int HighestSatellite = 1022;
    public const int HighestInstrument = 2046;

    public const string NoSatellite = "the BUFR has no satellite identifier, so GSI and DART will skip it";

    /// <summary>A profile's provenance, with these numbers in place of its own.</summary>
    public CentreRecord Over(CentreRecord own) => own with
    {
        Centre = Centre ?? own.Centre,
        SubCentre = SubCentre ?? (Centre is null || Centre == own.Centre ? own.SubCentre : null),
        GeneratingCentre = Centre ?? own.GeneratingCentre ?? own.Centre,
        Satellite = Satellite ?? own.Satellite,
        Instrument = Instrument ?? own.Instrument,
    };
}
