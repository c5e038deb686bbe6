namespace Edge.Formats.Bufr;

/// <summary>Who made a message and with what, by WMO's common code tables. Null is written as missing.</summary>
/// <param name="Centre">Table C-11.</param>
/// <param name="SubCentre">Table C-12; zero for none.</param>
/// <param name="Satellite">Table C-5.</param>
/// <param name="Instrument">Table C-8.</param>
internal sealed record BufrIdentity(int? Centre = null, int SubCentre = 0, int? Satellite = null, int? Instrument = null)
{
    // With all its bits set, an element is missing.
    public const int HighestCentre = 65534;
    public const int HighestSatellite = 1022;
    public const int HighestInstrument = 2046;
}
