using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using Edge.Cli.Outputs;
using Edge.Link.Control;
using Edge.Physics.Orbits;
using Edge.Retrieval;

namespace Edge.Cli.Options;

/// <summary>Arguments and options that several commands share, and the kinds of value that they take.</summary>
internal static class CommonOptions
{
    public const RetrievalMode DefaultMode = RetrievalMode.Wave;

    /// <summary>In place of a file: standard input or output.</summary>
    public const string StandardStream = "-";

    public static string Name(this RetrievalMode mode) => mode.ToString().ToLowerInvariant();

    public static string Name(this Product product) => product.ToString().ToLowerInvariant();

    public static Argument<string[]> Recordings() =>
        Files("FILE|DIR", "Recordings, folders of them, or .tar.gz archives");

    public static Argument<string[]> RecordingsOrLogs() =>
        Files("FILE|DIR", "Recordings, receivers' logs, folders of them, or .tar.gz archives");

    /// <summary>An option that takes every path up to the next option.</summary>
    public static Option<string[]> Several(string option, string helpName, string description) =>
        new(option)
        {
            Description = description,
            HelpName = helpName,
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        };

    public static Argument<string[]> Files(string name, string description)
    {
        Argument<string[]> files = new(name) { Description = description, Arity = ArgumentArity.OneOrMore };
        files.Validators.Add(result =>
        {
            // The parser takes a mistyped option for one more file.
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } unknown)
            {
                result.AddError($"'{unknown.Value}' is not an option here");
            }
        });
        return files;
    }

    public static Option<string> OutputFolder(bool required = true) => Output("DIR", "The folder to write into", required);

    public static Option<string> Output(string helpName, string description, bool required = true) => new("--out", "-o")
    {
        Description = description,
        HelpName = helpName,
        Required = required,
        CustomParser = result => result.Tokens[0].Value is { Length: > 0 } path && !path.StartsWith("--", StringComparison.Ordinal)
            ? path
            : Refuse<string>(result, "--out needs a path"),
    };

    public static Choice<RetrievalMode> Mode() =>
        new("--mode", "How the payload retrieves", Enum.GetValues<RetrievalMode>(), Name, DefaultMode);

    public static Choice<Product> Products() => new(
        "--product", "What the payload sends; compact is at most 340 bytes", Enum.GetValues<Product>(), Name, Product.Full);

    /// <summary>Null if the option is not given, as a payload then keeps its own parameter.</summary>
    public static Product? IfGiven(this Choice<Product> product, ParseResult given) =>
        given.GetResult(product) is { Implicit: false } ? product.Chosen(given) : null;

    public static Choice<TransmitterTiming?> TransmitterAxes() => new(
        "--transmitter-axes",
        "In AWS files: the moment whose Earth-fixed axes the transmitter is on",
        [null, TransmitterTiming.RetardedOnOwnAxes, TransmitterTiming.Retarded],
        axes => axes switch { null => "auto", TransmitterTiming.Retarded => "reception", _ => "sending" },
        null);

    public static Option<int?> ReceiverId() =>
        Number("--receiver-id", "N", "The mission's number for the satellite, sent in each packet", 0, (int)ushort.MaxValue);

    public static Option<ProfileFormat[]> Formats() =>
        Formats("What to write besides STEM.pkt and STEM.json", ProfileFormat.All, ProfileFormat.Defaults, format => format.Name);

    public static Option<T[]> Formats<T>(string description, T[] all, T[] defaults, Func<T, string> nameOf)
    {
        string[] known = [.. all.Select(nameOf)];
        return new("--format")
        {
            Description = $"{description} [default: {string.Join(',', defaults.Select(nameOf))}]",
            HelpName = string.Join(',', known),
            CustomParser = result =>
            {
                string[] names = [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))];
                return names.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is string unknown
                    ? Refuse<T[]>(result, Unknown("--format", unknown, known))
                    : [.. all.Where(format => names.Contains(nameOf(format), StringComparer.OrdinalIgnoreCase))];
            },
        };
    }

    /// <summary>The formats asked for, or the usual ones.</summary>
    public static ProfileFormat[] OrDefaults(this ProfileFormat[]? formats) =>
        formats is { Length: > 0 } ? formats : ProfileFormat.Defaults;

    /// <summary>A number within bounds; null when the option is not given.</summary>
    public static Option<T?> Number<T>(string option, string unit, string description, T lowest, T highest)
        where T : struct, INumber<T> => new(option)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result =>
                T.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out T value)
                && value >= lowest && value <= highest
                    ? value
                    : Refuse<T?>(result, $"{option} takes a number from {lowest} to {highest}, not '{result.Tokens[0].Value}'"),
        };

    public static Option<int?> Message() =>
        Number("--message", "N", "Which message or packet of a file with several; the first is 1", 1, int.MaxValue);

    public static string Unknown(string option, string value, string[] known) =>
        $"{option} has no value '{value}'; choose from {string.Join(", ", known)}";

    public static T Refuse<T>(ArgumentResult result, string message)
    {
        result.AddError(message);
        return default!;
    }
}
