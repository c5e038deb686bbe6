using System.CommandLine;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Bufr;
using Edge.Formats.Wmo;

namespace Edge.Cli.Options;

/// <summary>The identifiers that go into BUFR.</summary>
internal sealed class BufrOptions
{
    public const string NoSatellite = $"{BufrIdentity.NoSatellite}; --bufr-satellite gives one";

    private readonly Option<int?> _centre =
        CommonOptions.Number("--bufr-centre", "N", "The originating centre, from WMO table C-11", 0, BufrIdentity.HighestCentre);

    private readonly Option<int?> _subCentre =
        CommonOptions.Number("--bufr-sub-centre", "N", "Its sub-centre, from table C-12", 0, BufrIdentity.HighestCentre);

    private readonly Option<int?> _satellite =
        CommonOptions.Number("--bufr-satellite", "N", "The receiving satellite, from table C-5", 0, BufrIdentity.HighestSatellite);

    private readonly Option<int?> _instrument =
        CommonOptions.Number("--bufr-instrument", "N", "The receiver, from table C-8", 0, BufrIdentity.HighestInstrument);

    public Option<int?>[] All => [_centre, _subCentre, _satellite, _instrument];

    /// <summary>Null unless BUFR is among the formats. Ask before any work is done: it fails if BUFR cannot be written.</summary>
    public BufrIdentity? Chosen(ParseResult given, IEnumerable<string> formats)
    {
        if (!formats.Contains(ProfileFormat.BufrName))
        {
            return Array.Find(All, option => given.GetValue(option) is not null) is { } stray
                ? throw new UsageException($"{stray.Name} needs --format {ProfileFormat.BufrName}")
                : null;
        }

        EcCodes.Require();
        return new(given.GetValue(_centre), given.GetValue(_subCentre), given.GetValue(_satellite), given.GetValue(_instrument));
    }
}
