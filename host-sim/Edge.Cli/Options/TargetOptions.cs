using System.CommandLine;
using System.CommandLine.Parsing;
using Edge.Cli.Shell;
using Edge.Hil.Boards;
using Edge.Link.Control;
using Edge.Replay.Stations;

namespace Edge.Cli.Options;

/// <summary>The options that say how a target is reached.</summary>
internal sealed class TargetOptions
{
    private const string Flag = "--target";
    private const string Description = "Who runs the payload";

    private readonly Option<string> _firmware = new("--firmware")
    {
        Description = "The target's image, or a folder like artifacts/firmware",
        HelpName = "FILE|DIR",
    };

    private readonly Option<int?> _baud = Baud();

    private readonly Option<double?> _timeout = CommonOptions.Number(
        "--timeout", "S", $"The longest wait for a board [default: {StationSettings.UsualTimeoutS}]", 0.1, 86_400);

    public IEnumerable<Option> All => [_firmware, _baud, _timeout];

    public Option<bool> Paced { get; } =
        new("--paced") { Description = "Send at the receiver's pace, not as fast as the target takes it" };

    public Choice<Product> Product { get; } = CommonOptions.Products();

    public static Option<int?> Baud() =>
        CommonOptions.Number("--baud", "N", $"Of a serial port [default: {SerialBoard.UsualBaud}]", 50, 4_000_000);

    public static Option<string> One() => new(Flag)
    {
        Description = Description,
        HelpName = string.Join('|', TargetCatalogue.Names),
        CustomParser = result => Parse(result, result.Tokens[0].Value),
    };

    public static Option<string[]> Several() => new(Flag)
    {
        Description = $"{Description}. Repeat it, or list names with commas",
        HelpName = string.Join('|', TargetCatalogue.Names),
        Required = true,
        CustomParser = result =>
            [.. result.Tokens.SelectMany(token => token.Value.Split(',')).Select(name => Parse(result, name)).Distinct()],
    };

    /// <exception cref="UsageException">An option is for none of the targets.</exception>
    public TargetCatalogue Catalogue(ParseResult given, string[] targets, CancellationToken stop)
    {
        string? firmware = given.GetValue(_firmware);
        int takers = targets.Count(TargetCatalogue.NeedsFirmware);
        string? misuse = firmware is not null && takers == 0 ? "--firmware is for linux-x64, linux-arm64 and cortex-m7"
            : takers > 1 && File.Exists(firmware) ? "with several targets, --firmware must be a folder"
            : given.GetValue(_baud) is not null && !targets.Any(TargetCatalogue.IsSerial) ? "--baud is for serial:PORT"
            : null;
        StationSettings settings = new()
        {
            Timeout = TimeSpan.FromSeconds(given.GetValue(_timeout) ?? StationSettings.UsualTimeoutS),
            Paced = given.GetValue(Paced),
            Product = Product.IfGiven(given),
            Stop = stop,
        };
        return misuse is null
            ? new TargetCatalogue(settings, firmware, given.GetValue(_baud) ?? SerialBoard.UsualBaud)
            : throw new UsageException(misuse);
    }

    private static string Parse(ArgumentResult result, string name) => TargetCatalogue.IsSerial(name)
        ? name
        : TargetCatalogue.Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? CommonOptions.Refuse<string>(result, CommonOptions.Unknown(Flag, name, TargetCatalogue.Names));
}
