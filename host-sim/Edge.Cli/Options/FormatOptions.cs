using System.CommandLine;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;

namespace Edge.Cli.Options;

/// <summary><c>--format</c>, and the identifiers that go into BUFR.</summary>
internal sealed class FormatOptions
{
    private readonly Option<ProfileFormat[]> _formats = CommonOptions.Formats();
    private readonly BufrOptions _bufr = new();

    public IEnumerable<Option> All => [_formats, .. _bufr.All];

    /// <summary>Ask before any work is done: it fails if a format cannot be written.</summary>
    public ProfileFormat[] Chosen(ParseResult given, Invocation run)
    {
        ProfileFormat[] formats = given.GetValue(_formats).OrDefaults();
        if (_bufr.Chosen(given, formats.Select(format => format.Name)) is not { } identity)
        {
            return formats;
        }

        if (identity.Satellite is null)
        {
            run.Warn(given.CommandResult.Command.Name, BufrOptions.NoSatellite);
        }

        return Array.ConvertAll(formats, format => format.Name == ProfileFormat.BufrName ? ProfileFormat.Bufr(identity) : format);
    }
}
