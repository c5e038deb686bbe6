using System.CommandLine;
using Edge.Cli.Outputs;

namespace Edge.Cli.Options;

/// <summary><c>--format</c>, and the identifiers that go into BUFR.</summary>
internal sealed class FormatOptions
{
    private readonly Option<ProfileFormat[]> _formats = CommonOptions.Formats();
    private readonly BufrOptions _bufr = new();

    public IEnumerable<Option> All => [_formats, .. _bufr.All];

    /// <summary>Ask before any work is done: it fails if a format cannot be written.</summary>
    public ProfileFormat[] Chosen(ParseResult given)
    {
        ProfileFormat[] formats = given.GetValue(_formats).OrDefaults();
        return _bufr.Chosen(given, formats.Select(format => format.Name)) is { } identity
            ? Array.ConvertAll(formats, format => format.Name == ProfileFormat.BufrName ? ProfileFormat.Bufr(identity) : format)
            : formats;
    }
}
