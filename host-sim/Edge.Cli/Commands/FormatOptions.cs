using System.CommandLine;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Bufr;
using Edge.Formats.Wmo;

namespace Edge.Cli.Commands;

/// <summary><c>--format</c>, and the identifiers that go into BUFR.</summary>
internal sealed class FormatOptions
{
    private readonly Option<ProfileFormat[]> _formats = CommonOptions.Formats();

    private readonly Option<int?> _centre =
        CommonOptions.Number("--bufr-centre", "N", "The originating centre, from WMO table C-11", 0, BufrIdentity.HighestCentre);

    private readonly Option<int?> _subCentre =
        CommonOptions.Number("--bufr-sub-centre", "N", "Its sub-centre, from table C-12", 0, BufrIdentity.HighestCentre);

    private readonly Option<int?> _satellite =
        CommonOptions.Number("--bufr-satellite", "N", "The receiving satellite, from table C-5", 0, BufrIdentity.HighestSatellite);

    private readonly Option<int?> _instrument =
        CommonOptions.Number("--bufr-instrument", "N", "The receiver, from table C-8", 0, BufrIdentity.HighestInstrument);

    public IEnumerable<Option> All => [_formats, .. Identifiers];

    private Option<int?>[] Identifiers => [_centre, _subCentre, _satellite, _instrument];

    /// <summary>Ask before any work is done: it fails if a format cannot be written.</summary>
    public ProfileFormat[] Chosen(ParseResult given)
    {
        ProfileFormat[] formats = given.GetValue(_formats).OrDefaults();
        if (!formats.Any(format => format.Name == ProfileFormat.BufrName))
        {
            return Array.Find(Identifiers, option => given.GetValue(option) is not null) is { } stray
                ? throw new UsageException($"{stray.Name} needs --format {ProfileFormat.BufrName}")
                : formats;
        }

        EcCodes.Require();
        BufrIdentity identity =
            new(given.GetValue(_centre), given.GetValue(_subCentre) ?? 0, given.GetValue(_satellite), given.GetValue(_instrument));
        return Array.ConvertAll(formats, format => format.Name == ProfileFormat.BufrName ? ProfileFormat.Bufr(identity) : format);
    }
}
